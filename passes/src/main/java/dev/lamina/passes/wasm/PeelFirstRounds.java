package dev.lamina.passes.wasm;

import dev.lamina.ir.Register;
import dev.lamina.languages.wasm.WasmRewriter;
import dev.lamina.passes.wasm.internal.Effort;
import io.vavr.collection.List;
import io.vavr.control.Option;

/**
 * Loop peeling: puts a copy of the first round before each small innermost loop: {@code loop { a;
 * again }} becomes {@code a; loop { a; again }}. Whatever the loop tests or computes of values that
 * do not change has then been seen before, so the engine leaves it out of the later rounds.
 */
@Register
public class PeelFirstRounds extends WasmRewriter {
  private static final int LARGEST = 900;

  @Override
  protected Program program(Program p) {
    return Effort.isWorthwhile(p) || declined(p, Effort.TOO_LARGE) ? super.program(p) : p;
  }

  @Override
  protected Item function(Function f) {
    return f.results().size() == 1 ? f.withBody(result(expr(f.body()))) : f;
  }

  @Override
  protected Expr returnExpr(Return e) {
    return e.withValue(e.value().map(value -> result(expr(value))));
  }

  /** The loops that tail calls become all give their function's result. */
  private Expr result(Expr e) {
    if (e instanceof Block block && block.steps().nonEmpty()) {
      return block.withSteps(block.steps().init().append(result(block.steps().last())));
    } else if (e instanceof Loop loop && isSmallAndInnermost(loop)) {
      did(e, "put a copy of this loop's first round before it");
      return Block.of(Labelled.of(loop.label(), Return.of(Option.some(loop.body()))), loop);
    }
    return e;
  }

  private static boolean isSmallAndInnermost(Loop e) {
    List<Expr> body = e.body().descendants(Expr.class);
    return body.size() <= LARGEST && !body.exists(Loop.class::isInstance);
  }
}
