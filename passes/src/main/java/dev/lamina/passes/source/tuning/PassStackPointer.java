package dev.lamina.passes.source.tuning;

import dev.lamina.ir.Binders;
import dev.lamina.ir.Down;
import dev.lamina.ir.FixedPoint;
import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.languages.source.Limits;
import dev.lamina.languages.wasm.Signature;
import dev.lamina.languages.wasm.Slot;
import dev.lamina.languages.wasm.ValueType;
import dev.lamina.languages.wasm.WasmRewriter;
import dev.lamina.passes.source.lowering.internal.Entry;
import dev.lamina.passes.source.lowering.internal.Heap;
import dev.lamina.passes.source.lowering.internal.SourceRuntime;
import dev.lamina.passes.wasm.internal.Effort;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import java.util.function.Supplier;

/**
 * Hands the pointer of the shadow stack to each function that needs it, as a first argument. It
 * then stays in a register, and saving roots around a call no longer reads and writes a global
 * twice. Every function leaves the pointer as it found it, so none need give it back.
 */
@Register
public class PassStackPointer extends WasmRewriter {
  private static final Slot POINTER = new Slot(Name.of("source/stack"), ValueType.I32);
  private static final Name COLLECT = SourceRuntime.name("collect");

  private final Supplier<Set<Name>> closures =
      analysis(p -> p.descendants(Elements.class).flatMap(Elements::functions).toSet());
  private final FixedPoint<Name, Boolean> needsIt =
      FixedPoint.of(false, Boolean::logicalOr, (f, unused) -> needs(f));
  private final Down<Expr> pointer = new Down<>(GlobalGet.of(Heap.STACK));

  @Override
  protected Program program(Program p) {
    boolean pays =
        Effort.isWorthwhile(p)
            && p.descendants(GlobalSet.class).exists(e -> e.name().equals(Heap.STACK))
            && p.descendants(Function.class)
                .map(Function::parameters)
                .forAll(all -> all.size() <= Limits.PARAMETERS && !all.contains(POINTER));
    return pays && did(p, "passes the shadow stack's pointer as an argument")
        ? super.program(p)
        : p;
  }

  private boolean needs(Name name) {
    return closures.get().contains(name)
        || definition(Function.class, name)
            .filter(Entry::isLowered)
            .exists(
                f ->
                    Binders.free(f, "global").contains(Heap.STACK)
                        || Binders.free(f, "table").nonEmpty()
                        || Binders.free(f, "function")
                            .exists(callee -> callee.equals(COLLECT) || needsIt.get(callee)));
  }

  @Override
  protected Item function(Function f) {
    return needsIt.get(f.name())
        ? pointer.with(
            LocalGet.of(POINTER.name()),
            () -> super.function(f.withParameters(f.parameters().prepend(POINTER))))
        : SourceRuntime.has(f.name()) ? f : super.function(f);
  }

  @Override
  protected Expr globalGet(GlobalGet e) {
    return e.name().equals(Heap.STACK) ? pointer.get() : e;
  }

  @Override
  protected Expr globalSet(GlobalSet e) {
    return e.name().equals(Heap.STACK)
        ? LocalSet.of(POINTER.name(), expr(e.value()))
        : super.globalSet(e);
  }

  @Override
  protected Expr call(Call e) {
    return e.function().equals(COLLECT)
        ? Block.of(GlobalSet.of(Heap.STACK, pointer.get()), e)
        : e.withArguments(arguments(needsIt.get(e.function()), e.arguments()));
  }

  @Override
  protected Expr tailCall(TailCall e) {
    return e.withArguments(arguments(needsIt.get(e.function()), e.arguments()));
  }

  @Override
  protected Expr callIndirect(CallIndirect e) {
    return e.withSignature(widened(e.signature())).withArguments(arguments(true, e.arguments()));
  }

  @Override
  protected Expr tailCallIndirect(TailCallIndirect e) {
    return e.withSignature(widened(e.signature())).withArguments(arguments(true, e.arguments()));
  }

  private List<Expr> arguments(boolean withPointer, List<Expr> given) {
    return withPointer ? exprs(given).prepend(pointer.get()) : exprs(given);
  }

  private static Signature widened(Signature signature) {
    return new Signature(signature.parameters().prepend(POINTER.type()), signature.results());
  }
}
