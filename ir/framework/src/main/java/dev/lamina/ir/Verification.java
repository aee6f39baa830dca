package dev.lamina.ir;

import dev.lamina.ir.internal.Meanings;
import io.vavr.collection.List;

/** Collects the rules that a program breaks. */
public final class Verification {
  private final Meanings meanings;
  private List<Diagnostic> reversed = List.empty();

  Verification(Meanings meanings) {
    this.meanings = meanings;
  }

  /** Reports a problem at {@code culprit}, one of the declaration's records in this program. */
  public void report(Object culprit, String problem) {
    reversed = reversed.prepend(new Diagnostic(meanings.positionOf(culprit), problem));
  }

  /** The exception for a program that is too large for its language, which is no pass's fault. */
  public CompileException tooLarge(Object culprit, String problem) {
    return new CompileException(meanings.positionOf(culprit), problem);
  }

  List<Diagnostic> problems() {
    return reversed.reverse();
  }
}
