package dev.lamina.passes.source.integers;

import dev.lamina.ir.Down;
import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.languages.wasm.Opcode;
import dev.lamina.languages.wasm.Slot;
import dev.lamina.languages.wasm.ValueType;
import dev.lamina.languages.wasm.WasmRewriter;
import dev.lamina.passes.source.integers.internal.Guards;
import dev.lamina.passes.source.integers.internal.Integers;
import dev.lamina.passes.source.integers.internal.RangeAnalysis;
import dev.lamina.passes.wasm.internal.Effort;
import io.vavr.collection.List;
import java.util.function.Supplier;

/**
 * Keeps a number in an {@code i64} where range analysis shows that it is always whole and small
 * enough, as the counter of {@code for (let i = 0; i < 10; i = i + 1)} is. Such a number needs no
 * conversion to be an index, often no check either, and has a quick remainder.
 */
@Register
public class UseIntegers extends WasmRewriter {
  private final Down<Name> function = new Down<>(Name.of(""));
  private final Supplier<RangeAnalysis> ranges = analysis(RangeAnalysis::new);
  private final Supplier<Integers> integers =
      analysis(p -> new Integers(ranges.get(), function::get, this::expr));

  @Override
  protected Program program(Program p) {
    return Effort.isWorthwhile(p) || declined(p, Effort.TOO_LARGE) ? super.program(p) : p;
  }

  @Override
  protected Item function(Function f) {
    for (Slot x : f.parameters().filter(each -> each.type() == ValueType.F64)) {
      if (ranges.get().isWhole(f.name(), x.name())) {
        did(f, "keeps %s in an integer", x.name());
      } else if (!f.name().text().endsWith(Guards.FALLBACK)) {
        declined(f, "%s stays a float: it may have a fraction, or be too large", x.name());
      }
    }
    return function.with(
        f.name(),
        () ->
            super.function(f.withParameters(slots(f.parameters())).withLocals(slots(f.locals()))));
  }

  private List<Slot> slots(List<Slot> all) {
    return all.map(slot -> isInteger(slot.name()) ? new Slot(slot.name(), ValueType.I64) : slot);
  }

  @Override
  protected Expr expr(Expr e) {
    return integers.get().quicker(e).getOrElse(() -> super.expr(e));
  }

  @Override
  protected Expr ifExpr(If e) {
    return integers.get().choose(e, this::expr);
  }

  @Override
  protected Expr localGet(LocalGet e) {
    return isInteger(e.name()) ? Op.of(Opcode.F64_CONVERT_I64_S, e) : e;
  }

  @Override
  protected Expr localSet(LocalSet e) {
    return isInteger(e.name()) ? e.withValue(integers.get().of(e.value())) : super.localSet(e);
  }

  @Override
  protected Expr call(Call e) {
    return e.withArguments(arguments(e.function(), e.arguments()));
  }

  @Override
  protected Expr tailCall(TailCall e) {
    return e.withArguments(arguments(e.function(), e.arguments()));
  }

  private List<Expr> arguments(Name callee, List<Expr> given) {
    return definition(Function.class, callee)
        .map(
            f ->
                f.parameters()
                    .zipWith(
                        given,
                        (x, value) ->
                            ranges.get().isWhole(callee, x.name())
                                ? integers.get().of(value)
                                : expr(value)))
        .getOrElse(() -> exprs(given));
  }

  private boolean isInteger(Name local) {
    return ranges.get().isWhole(function.get(), local);
  }
}
