package dev.lamina.passes.source.optimize;

import dev.lamina.ir.Down;
import dev.lamina.ir.Register;
import dev.lamina.languages.source.CoreRewriter;
import dev.lamina.passes.source.optimize.internal.Results;
import dev.lamina.passes.source.optimize.internal.Trees;
import io.vavr.control.Option;

/**
 * Inlines a small procedure into itself once, where it invokes itself and waits for the result.
 * Most calls in a tree recursion are leaves, which then cost a test and no call.
 */
@Register
public class UnrollRecursion extends CoreRewriter {
  private static final int SMALL = 24;

  private final Down<Option<Procedure>> unrolling = new Down<>(Option.none());

  @Override
  protected Procedure procedure(Procedure p) {
    boolean isWorthIt =
        Trees.size(p.body(), SMALL) <= SMALL && Trees.invocations(p.name(), p).size() > 1;
    if (areRemarksWanted()
        && !isWorthIt
        && Trees.invocations(p.name(), p).count(e -> !isResult(e, p.body())) > 1) {
      declined(p, "did not unroll %s: it has over %s operations", p.name(), SMALL);
    }
    return unrolling.with(Option.when(isWorthIt, p), () -> super.procedure(p));
  }

  @Override
  protected Expr invoke(Invoke e) {
    return unrolling
        .get()
        .filter(self -> self.name().equals(e.procedure()) && !isResult(e, self.body()))
        .peek(self -> did(e, "inlined %s into itself once", self.name()))
        .map(this::freshCopy)
        .map(self -> Trees.letAll(self.parameters(), exprs(e.arguments()), self.body()))
        .getOrElse(() -> super.invoke(e));
  }

  /** An invocation in tail position is better left to become a loop. */
  private static boolean isResult(Invoke e, Expr body) {
    return Results.of(body).exists(result -> result.equals(e));
  }
}
