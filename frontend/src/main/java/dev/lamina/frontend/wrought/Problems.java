package dev.lamina.frontend.wrought;

import dev.lamina.ir.CompileException;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.Position;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.Supplier;

/** The errors found so far. Work that fails is given up, and what follows it is still tried. */
final class Problems {
  /** Later errors tend to be echoes, and each costs a search for a better spelling. */
  private static final int MOST = 50;

  private List<Diagnostic> reversed = List.empty();
  private int failures;
  private boolean isGivenUp;

  /** To be thrown by work that depends on something whose error has been reported. */
  static CompileException alreadyReported() {
    return new CompileException(List.empty());
  }

  <T> Option<T> attempt(Supplier<T> work) {
    if (!isFull()) {
      try {
        return Option.some(work.get());
      } catch (CompileException error) {
        reversed = reversed.prependAll(error.diagnostics());
      }
    }
    failures++;
    return Option.none();
  }

  /** Tells whether {@code work} succeeded. */
  boolean run(Runnable work) {
    return attempt(
            () -> {
              work.run();
              return true;
            })
        .isDefined();
  }

  /** The exception for an error after which nothing more is tried. */
  CompileException fatal(Position position, String message) {
    isGivenUp = true;
    return new CompileException(position, message);
  }

  boolean isFull() {
    return isGivenUp || reversed.size() >= MOST;
  }

  /** How many attempts have failed. */
  int failures() {
    return failures;
  }

  /** Throws the errors, if there are any, in the order of the text. */
  void stopIfAny() {
    if (!reversed.isEmpty()) {
      throw new CompileException(
          reversed.reverse().distinct().sortBy(error -> error.position().start()));
    }
  }
}
