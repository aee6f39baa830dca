package dev.lamina.passes.source.integers;

import dev.lamina.ir.Down;
import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.ir.Up;
import dev.lamina.languages.wasm.Hints;
import dev.lamina.languages.wasm.Slot;
import dev.lamina.languages.wasm.WasmRewriter;
import dev.lamina.passes.source.integers.internal.Guards;
import dev.lamina.passes.source.lowering.internal.Idioms;
import dev.lamina.passes.wasm.internal.Effort;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/**
 * Rewrites {@code f(i)} to {@code is_small(i) ? f(i) : f2(i)}, where {@code f} uses {@code i} as an
 * index or for a remainder, and range analysis cannot tell that it is a small whole number. {@code
 * f2} is a copy of {@code f} that calls only other such copies. So the original gets nothing but
 * integers, which {@code use-integers} then finds. This is function versioning.
 */
@Register
public class GuardIntegers extends WasmRewriter {
  private final Supplier<Guards> guards = analysis(Guards::new);
  private final Supplier<Map<Name, Name>> copies =
      analysis(
          p ->
              guards
                  .get()
                  .fallbacks()
                  .toList()
                  .sorted()
                  .toMap(f -> f, f -> fresh(f.text() + Guards.FALLBACK)));
  private final Down<Boolean> isCopy = new Down<>(false);
  private final Up<Slot> locals = new Up<>();

  @Override
  protected Program program(Program p) {
    if (!Effort.isWorthwhile(p) || copies.get().isEmpty()) {
      return p;
    }
    List<Item> fallbacks =
        p.descendants(Function.class)
            .flatMap(
                f ->
                    copies
                        .get()
                        .get(f.name())
                        .map(name -> isCopy.with(true, () -> function(f.withName(name)))));
    return Program.of(super.program(p).items().appendAll(fallbacks));
  }

  @Override
  protected Item function(Function f) {
    var body = locals.collect(() -> expr(f.body()));
    return f.withBody(body.value()).withLocals(f.locals().appendAll(body.results()));
  }

  @Override
  protected Expr call(Call e) {
    return guarded(e, e.function(), exprs(e.arguments()), Call::of);
  }

  @Override
  protected Expr tailCall(TailCall e) {
    return guarded(e, e.function(), exprs(e.arguments()), TailCall::of);
  }

  private Expr guarded(
      Expr e, Name f, List<Expr> arguments, BiFunction<Name, List<Expr>, Expr> call) {
    Name copy = copies.get().getOrElse(f, f);
    if (isCopy.get() || guards.get().of(e).isEmpty()) {
      return call.apply(isCopy.get() ? copy : f, arguments);
    }
    List<Expr> steps = List.empty();
    List<Expr> given = List.empty();
    Expr test = I32.of(1);
    for (var each : definition(Function.class, f).get().parameters().zip(arguments)) {
      boolean isTested = guards.get().of(e).contains(each._1().name());
      Expr value = each._2();
      if (!(value instanceof LocalGet)) {
        Slot held = new Slot(fresh(each._1().name()), each._1().type());
        locals.add(held);
        steps = steps.append(LocalSet.of(held.name(), value));
        value = LocalGet.of(held.name());
      }
      given = given.append(value);
      if (isTested && did(e, "tests that %s is a small whole number", each._1().name())) {
        test =
            test instanceof I32
                ? Idioms.isSmall(value)
                : If.of(test, Idioms.isSmall(value), I32.of(0));
      }
    }
    return Block.of(
        steps.append(
            If.of(
                test,
                call.apply(f, given).at(e.position()),
                Hints.rarely(call.apply(copy, given).at(e.position())))));
  }
}
