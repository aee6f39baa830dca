package dev.lamina.frontend.swat;

import dev.lamina.ir.CompileException;
import dev.lamina.ir.Diagnostic;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.function.Supplier;

/** Gathers the mistakes in a file, so that one run reports many. */
final class Problems {
  private static final int MOST_REPORTED = 50;

  private final ArrayList<Diagnostic> found = new ArrayList<>();
  private int failures;

  /** To be thrown where a check cannot go on because of a mistake that is already reported. */
  static CompileException reported() {
    return new CompileException(List.empty());
  }

  void add(Diagnostic diagnostic) {
    found.add(diagnostic);
    failures++;
  }

  /** None if {@code check} finds a mistake, which is then noted. */
  <T> Option<T> attempt(Supplier<T> check) {
    try {
      return Option.some(check.get());
    } catch (CompileException mistake) {
      mistake.diagnostics().forEach(found::add);
      failures++;
      return Option.none();
    }
  }

  /** Checks every item, even if an earlier one is wrong, and fails if any is. */
  <T, R> List<R> all(List<T> items, java.util.function.Function<T, R> check) {
    return items
        .map(item -> attempt(() -> check.apply(item)))
        .map(each -> each.getOrElseThrow(Problems::reported));
  }

  /** Grows with each attempt that fails. */
  int failures() {
    return failures;
  }

  void throwIfAny() {
    if (!found.isEmpty()) {
      throw new CompileException(
          List.ofAll(found).distinct().sortBy(each -> each.position().start()).take(MOST_REPORTED));
    }
  }
}
