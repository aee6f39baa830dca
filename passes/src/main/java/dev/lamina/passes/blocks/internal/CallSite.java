package dev.lamina.passes.blocks.internal;

import dev.lamina.ir.Name;
import dev.lamina.languages.blocks.Blocks;
import dev.lamina.languages.blocks.Type;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import java.util.HashMap;
import java.util.function.UnaryOperator;

/**
 * A call that may be inlined.
 *
 * @param types those of the caller's variables
 */
public record CallSite(
    Blocks.Instr instr, Blocks.Call call, Blocks.Function callee, Map<Name, Type> types)
    implements Blocks {
  /**
   * Whether, on every path, the copies and jumps that come cost at most the call and return that
   * go.
   */
  public boolean costsNoMore() {
    int copies = bindings().count(this::needsCopy);
    Block last = callee.blocks().last();
    return callee
        .blocks()
        .filter(b -> b.exit() instanceof Return)
        .forAll(
            b -> {
              int jump = b.label().equals(last.label()) ? 0 : 1;
              int added = instr instanceof Assign ? jump + (endsWithResult(b) ? 0 : 1) - 1 : 0;
              return copies + added <= 1;
            });
  }

  /**
   * The blocks that stand for the call: the first has {@code label}, and they go on to {@code
   * after}.
   */
  public List<Block> expand(Name label, List<Instr> before, Name after, UnaryOperator<Name> fresh) {
    HashMap<Name, Name> variables = new HashMap<>();
    HashMap<Name, Name> labels = new HashMap<>();
    labels.put(callee.blocks().head().label(), fresh.apply(callee.name()));
    UnaryOperator<Name> variable = name -> variables.computeIfAbsent(name, fresh);
    bindings()
        .reject(this::needsCopy)
        .forEach(each -> variables.put(each._1().name(), each._2().name()));
    List<Instr> copies =
        bindings()
            .filter(this::needsCopy)
            .map(
                each ->
                    Assign.of(variable.apply(each._1().name()), each._1().type(), each._2())
                        .at(instr.position()));
    Renaming renaming = Renaming.of(variable, name -> labels.computeIfAbsent(name, fresh));
    List<Block> body =
        callee.blocks().map(b -> returningTo(after, renaming.block(b), endsWithResult(b)));
    return body.prepend(Block.of(label, before.appendAll(copies), Jump.of(body.head().label())));
  }

  private Block returningTo(Name after, Block b, boolean endsWithResult) {
    if (!(b.exit() instanceof Return exit)) {
      return b;
    }
    List<Instr> instrs = b.instrs();
    if (instr instanceof Assign result) {
      instrs =
          endsWithResult
              ? instrs.init().append(((Assign) instrs.last()).withTarget(result.target()))
              : instrs.append(result.withValue(exit.value().get()));
    }
    return b.withInstrs(instrs).withExit(Jump.of(after).at(exit.position()));
  }

  private List<Tuple2<Parameter, Variable>> bindings() {
    return callee.parameters().zip(call.arguments());
  }

  /** A parameter that the callee leaves alone can simply be the argument. */
  private boolean needsCopy(Tuple2<Parameter, Variable> binding) {
    Parameter parameter = binding._1();
    return !types.get(binding._2().name()).contains(parameter.type())
        || callee
            .blocks()
            .exists(
                b ->
                    b.instrs()
                        .exists(i -> i instanceof Assign a && a.target().equals(parameter.name())));
  }

  /**
   * Whether the last instruction computes what is returned, and so can assign it for the caller.
   */
  private boolean endsWithResult(Block b) {
    return instr instanceof Assign result
        && b.instrs().lastOption().getOrNull() instanceof Assign last
        && last.type().equals(result.type())
        && b.exit().used().contains(last.target());
  }
}
