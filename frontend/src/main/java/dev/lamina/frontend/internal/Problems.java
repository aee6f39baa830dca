package dev.lamina.frontend.internal;

import dev.lamina.ir.CompileException;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.Position;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.Supplier;

/** The errors found so far. Work that fails is given up, and what follows it is still tried. */
public final class Problems {
  /** Later errors tend to be echoes, and each costs a search for a better spelling. */
  private static final int MOST = 50;

  private List<Diagnostic> reversed = List.empty();
  private int failures;
  private boolean isGivenUp;

  /** To be thrown by work that depends on something whose error has been reported. */
  public static CompileException alreadyReported() {
    return new CompileException(List.empty());
  }

  /** Notes an error that the work can go on from. Once there are enough, it gives that work up. */
  public void add(Diagnostic error) {
    reversed = reversed.prepend(error);
    failures++;
    if (isFull()) {
      throw alreadyReported();
    }
  }

  /** None if {@code work} finds a mistake, which is then noted. */
  public <T> Option<T> attempt(Supplier<T> work) {
    if (!isFull()) {
      try {
        return Option.some(work.get());
      } catch (CompileException error) {
        reversed = reversed.prependAll(error.diagnostics().reverse());
      }
    }
    failures++;
    return Option.none();
  }

  /** Tells whether {@code work} succeeded. */
  public boolean run(Runnable work) {
    return attempt(
            () -> {
              work.run();
              return true;
            })
        .isDefined();
  }

  /** Checks every item, even if an earlier one is wrong, and fails if any is. */
  public <T, R> List<R> all(List<T> items, java.util.function.Function<T, R> check) {
    return items
        .map(item -> attempt(() -> check.apply(item)))
        .map(each -> each.getOrElseThrow(Problems::alreadyReported));
  }

  /** The exception for an error after which nothing more is tried. */
  public CompileException fatal(Position position, String message) {
    isGivenUp = true;
    return new CompileException(position, message);
  }

  public boolean isFull() {
    return isGivenUp || reversed.size() >= MOST;
  }

  /** Grows with each error, and each attempt that fails. */
  public int failures() {
    return failures;
  }

  /** Throws the errors, if there are any, in the order of the text. */
  public void throwIfAny() {
    if (!reversed.isEmpty()) {
      throw new CompileException(
          reversed.reverse().distinct().sortBy(error -> error.position().start()));
    }
  }
}
