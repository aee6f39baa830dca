package dev.lamina.passes.source.integers.internal;

import dev.lamina.ir.FixedPoint;
import dev.lamina.ir.Name;
import dev.lamina.languages.wasm.Wasm;
import dev.lamina.passes.source.lowering.internal.Idioms;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Set;
import java.util.ArrayList;

/**
 * Finds the locals that had better be integers: indices, operands of a remainder, and what those
 * are computed from or compared with. It is a guess, on which nothing but speed depends.
 */
public final class Counters implements Wasm {
  private record Local(Name function, Name name) {}

  private final java.util.Map<Local, List<Local>> sources = new java.util.HashMap<>();
  private final Set<Local> wanted;

  public Counters(Program p) {
    Map<Name, Function> functions = p.descendants(Function.class).toMap(Function::name, f -> f);
    ArrayList<Local> seeds = new ArrayList<>();
    for (Function f : functions.values()) {
      for (Expr e : f.descendants(Expr.class)) {
        Idioms.asRemainder(e)
            .getOrElse(Idioms.asIndex(e).toList())
            .flatMap(it -> partsOf(f, it))
            .forEach(seeds::add);
        if (e instanceof LocalSet set) {
          link(new Local(f.name(), set.name()), partsOf(f, set.value()));
        } else if (e instanceof Op op && Integers.COMPARISONS.containsKey(op.opcode())) {
          List<Local> both = op.operands().flatMap(it -> partsOf(f, it));
          both.forEach(each -> link(each, both));
        } else if (e instanceof Call call) {
          functions.get(call.function()).forEach(callee -> pass(f, call.arguments(), callee));
        } else if (e instanceof TailCall call) {
          functions.get(call.function()).forEach(callee -> pass(f, call.arguments(), callee));
        }
      }
    }
    wanted = FixedPoint.reachable(seeds, x -> sources.getOrDefault(x, List.empty()));
  }

  public boolean includes(Name function, Name local) {
    return wanted.contains(new Local(function, local));
  }

  public boolean isEmpty() {
    return wanted.isEmpty();
  }

  private void pass(Function caller, List<Expr> arguments, Function callee) {
    callee
        .parameters()
        .zip(arguments)
        .forEach(
            each -> link(new Local(callee.name(), each._1().name()), partsOf(caller, each._2())));
  }

  private void link(Local x, List<Local> from) {
    sources.merge(x, from, List::prependAll);
  }

  /** The locals that make {@code e} whole if they are. */
  private static List<Local> partsOf(Function f, Expr e) {
    List<Expr> parts = List.empty();
    if (e instanceof LocalGet x) {
      return List.of(new Local(f.name(), x.name()));
    } else if (e instanceof Block block) {
      parts = block.steps().takeRight(1);
    } else if (e instanceof If choice) {
      parts = Idioms.asRemainder(e).getOrElse(List.of(choice.then(), choice.otherwise()));
    } else if (e instanceof Op op
        && op.operands()
            .forAll(it -> !(it instanceof F64 k) || Range.exactly(k.value()).isWhole())) {
      parts =
          switch (op.opcode()) {
            case F64_ADD, F64_SUB, F64_MUL, F64_MIN, F64_MAX, F64_ABS, F64_FLOOR, F64_TRUNC ->
                op.operands();
            case F64_DIV -> op.operands().last() instanceof F64 ? op.operands() : List.empty();
            default -> List.empty();
          };
    }
    return parts.flatMap(part -> partsOf(f, part));
  }
}
