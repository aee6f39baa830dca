package dev.lamina.passes.source.tuning.internal;

import dev.lamina.ir.Name;
import dev.lamina.languages.source.Type;
import dev.lamina.languages.wasm.Opcode;
import dev.lamina.languages.wasm.Slot;
import dev.lamina.languages.wasm.Wasm;
import dev.lamina.passes.source.lowering.internal.Words;
import io.vavr.collection.Set;
import io.vavr.control.Option;

/** Finds the locals that hold a dynamic value from memory, and probably a number. */
public final class LoadedNumbers implements Wasm {
  private LoadedNumbers() {}

  /** Those that are used as a number, and are asked no more than whether they are a string. */
  public static Set<Name> of(Function f) {
    java.util.Set<Name> loaded = new java.util.HashSet<>();
    java.util.Set<Name> numbers = new java.util.HashSet<>();
    java.util.Map<Name, Integer> otherUses = new java.util.HashMap<>();
    for (Expr e : f.descendants(Expr.class)) {
      if (e instanceof LocalSet set && isLoaded(set.value())) {
        loaded.add(set.name());
      } else if (e instanceof Op op) {
        tested(Type.NUMBER, op)
            .orElse(tested(Type.STRING, op))
            .forEach(x -> otherUses.merge(x.name(), -1, Integer::sum));
        for (Expr operand : op.operands()) {
          if (operand instanceof LocalGet x && op.opcode() == Opcode.F64_REINTERPRET_I64) {
            numbers.add(x.name());
          } else if (operand instanceof LocalGet x) {
            otherUses.merge(x.name(), 1, Integer::sum);
          }
        }
      }
    }
    return f.locals()
        .map(Slot::name)
        .filter(x -> loaded.contains(x) && numbers.contains(x) && otherUses.getOrDefault(x, 0) == 0)
        .toSet();
  }

  /** The local, if {@code e} asks whether it has this type. */
  public static Option<LocalGet> tested(Type type, Op e) {
    Expr inner = e;
    while (inner instanceof Op op) {
      inner = op.operands().head();
    }
    return inner instanceof LocalGet x
            && e.operands().last() instanceof I32
            && e.equals(Words.hasType(type, x))
        ? Option.some(x)
        : Option.none();
  }

  private static boolean isLoaded(Expr e) {
    return e instanceof Load
        || (e instanceof If choice && (isLoaded(choice.then()) || isLoaded(choice.otherwise())))
        || (e instanceof Block block && block.steps().lastOption().exists(LoadedNumbers::isLoaded));
  }
}
