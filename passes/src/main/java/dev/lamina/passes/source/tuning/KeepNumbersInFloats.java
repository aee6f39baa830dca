package dev.lamina.passes.source.tuning;

import dev.lamina.ir.Down;
import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.languages.source.Representation;
import dev.lamina.languages.source.Type;
import dev.lamina.languages.wasm.Access;
import dev.lamina.languages.wasm.Hints;
import dev.lamina.languages.wasm.Opcode;
import dev.lamina.languages.wasm.Slot;
import dev.lamina.languages.wasm.ValueType;
import dev.lamina.languages.wasm.WasmRewriter;
import dev.lamina.passes.source.lowering.internal.Entry;
import dev.lamina.passes.source.lowering.internal.Words;
import dev.lamina.passes.source.tuning.internal.LoadedNumbers;
import dev.lamina.passes.wasm.internal.Effort;
import io.vavr.collection.HashSet;
import io.vavr.collection.Set;

/**
 * Keeps a dynamic value in a float, if it comes from memory and is used as a number. It is then
 * loaded straight into a floating-point register. Any other value reads as NaN there, so {@code x
 * >= x} shows that it is a number, and only a NaN needs a look at its tag.
 */
@Register
public class KeepNumbersInFloats extends WasmRewriter {
  private final Down<Set<Name>> floats = new Down<>(HashSet.empty());

  @Override
  protected Program program(Program p) {
    return Effort.isWorthwhile(p) || declined(p, Effort.TOO_LARGE) ? super.program(p) : p;
  }

  @Override
  protected Item function(Function f) {
    if (!Entry.isLowered(f)) {
      return f;
    }
    Set<Name> chosen = LoadedNumbers.of(f);
    if (chosen.nonEmpty()) {
      did(f, "loads %s values of this function as floats", chosen.size());
    }
    return f.withLocals(
            f.locals().map(x -> chosen.contains(x.name()) ? new Slot(x.name(), ValueType.F64) : x))
        .withBody(floats.with(chosen, () -> expr(f.body())));
  }

  @Override
  protected Expr localGet(LocalGet e) {
    return floats.get().contains(e.name()) ? Op.of(Opcode.I64_REINTERPRET_F64, e) : e;
  }

  @Override
  protected Expr localSet(LocalSet e) {
    return floats.get().contains(e.name())
        ? e.withValue(asFloat(expr(e.value())))
        : super.localSet(e);
  }

  @Override
  protected Expr op(Op e) {
    for (LocalGet x :
        LoadedNumbers.tested(Type.NUMBER, e).filter(it -> floats.get().contains(it.name()))) {
      return If.of(Op.of(Opcode.F64_GE, x, x), I32.of(1), Hints.rarely(super.op(e)));
    }
    return e.opcode() == Opcode.F64_REINTERPRET_I64
        ? asFloat(expr(e.operands().head()))
        : super.op(e);
  }

  @Override
  protected Expr store(Store e) {
    Store done = (Store) super.store(e);
    return done.value() instanceof Op bits && bits.opcode() == Opcode.I64_REINTERPRET_F64
        ? done.withAccess(Access.F64).withValue(bits.operands().head())
        : done;
  }

  private static Expr asFloat(Expr bits) {
    if (bits instanceof Load load) {
      return load.withAccess(Access.F64);
    } else if (bits instanceof If choice) {
      return choice.withThen(asFloat(choice.then())).withOtherwise(asFloat(choice.otherwise()));
    } else if (bits instanceof Block block) {
      return block.withSteps(block.steps().init().append(asFloat(block.steps().last())));
    } else if (Hints.isRare(bits)) {
      return Hints.rarely(asFloat(((Labelled) bits).body()));
    }
    return bits instanceof Unreachable ? bits : Words.unbox(Representation.NUMBER, bits);
  }
}
