package dev.lamina.passes.blocks.internal;

import dev.lamina.ir.Name;
import dev.lamina.languages.blocks.Blocks;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** Puts a tail call's arguments in the parameters, with as few copies as it can. */
public final class Passing implements Blocks {
  private Passing() {}

  /** {@code before} and then the copies; none if they go round in a circle, as a swap's do. */
  public static Option<List<Instr>> of(List<Instr> before, Call call, List<Parameter> parameters) {
    List<Assign> moves =
        parameters
            .zipWith(
                call.arguments(),
                (p, argument) -> Assign.of(p.name(), p.type(), argument).at(call.position()))
            .reject(move -> move.used().contains(move.target()));
    List<Instr> instrs = before;
    for (Assign move : moves) {
      int index = instrs.lastIndexWhere(i -> i.assigned().containsAll(move.used()));
      if (index >= 0 && mayAssignAt(instrs.drop(index), move, call, parameters)) {
        instrs = instrs.update(index, ((Assign) instrs.get(index)).withTarget(move.target()));
        moves = moves.remove(move);
      }
    }
    while (!moves.isEmpty()) {
      List<Name> needed = moves.flatMap(Assign::used);
      Option<Assign> free = moves.find(move -> !needed.contains(move.target()));
      if (free.isEmpty()) {
        return Option.none();
      }
      instrs = instrs.append(free.get());
      moves = moves.remove(free.get());
    }
    return Option.some(instrs);
  }

  /** Whether the first of {@code rest}, which computes the argument, can assign the parameter. */
  private static boolean mayAssignAt(
      List<Instr> rest, Assign move, Call call, List<Parameter> parameters) {
    Name argument = move.used().head();
    List<Name> mentioned =
        rest.tail()
            .flatMap(i -> i.used().appendAll(i.assigned()))
            .appendAll(call.used().remove(argument));
    return ((Assign) rest.head()).type().equals(move.type())
        && !parameters.exists(each -> each.name().equals(argument))
        && !mentioned.contains(argument)
        && !mentioned.contains(move.target());
  }
}
