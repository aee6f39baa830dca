package dev.lamina.passes.source.optimize;

import dev.lamina.languages.source.Core;
import dev.lamina.languages.source.Limits;

/**
 * How many more lambdas a pass may make by copying code. A program can have only so many, and no
 * optimization may take it past that; the share leaves room for the passes that copy a function
 * once or twice.
 */
final class LambdaBudget implements Core {
  private int left = Limits.CLOSURES / 4;

  /** Counts the lambdas that the program has already. */
  void charge(Program p) {
    left -= p.descendants(Lambda.class).size();
  }

  boolean affords(Expr copy) {
    int lambdas = copy.descendants(Lambda.class).size();
    left -= lambdas;
    return lambdas == 0 || left >= 0;
  }
}
