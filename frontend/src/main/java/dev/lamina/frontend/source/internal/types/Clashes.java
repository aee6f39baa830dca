package dev.lamina.frontend.source.internal.types;

import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.Down;
import dev.lamina.ir.syntax.Problems;

/**
 * Where the type checker reports. A clash is an error, except for those that js-slang overlooks and
 * that need not stop a program, which are warnings.
 */
public final class Clashes {
  private final Problems problems;
  private final Down<Boolean> isTolerated = new Down<>(false);

  public Clashes(Problems problems) {
    this.problems = problems;
  }

  void report(Diagnostic clash) {
    if (isTolerated.get()) {
      problems.warn(clash);
    } else {
      problems.reportBeyondLimit(clash);
    }
  }

  /** Makes warnings of the clashes that {@code check} finds. */
  void tolerate(Runnable check) {
    isTolerated.with(
        true,
        () -> {
          check.run();
          return true;
        });
  }
}
