package dev.lamina.passes.source.optimize.internal;

import dev.lamina.languages.source.Core;
import dev.lamina.languages.source.Limits;
import io.vavr.Lazy;

/**
 * How many more lambdas a pass may make by copying code. A program can have only so many, and no
 * optimization may take it past that; the share leaves room for the passes that copy a function
 * once or twice.
 */
public final class LambdaBudget implements Core {
  private final Lazy<Integer> allowed;
  private int made;

  public LambdaBudget(Program p) {
    allowed = Lazy.of(() -> Limits.CLOSURES / 4 - p.descendants(Lambda.class).size());
  }

  /** Whether {@code copy} may be made, which is then counted. */
  public boolean affords(Expr copy) {
    int lambdas = copy.descendants(Lambda.class).size();
    made += lambdas;
    return lambdas == 0 || made <= allowed.get();
  }
}
