package dev.lamina.frontend.source.internal.parsing;

import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.Position;
import dev.lamina.ir.syntax.Problems;

/**
 * Warns where js-slang 1.0.94 refuses what the definition allows, since a student may have to hand
 * the program in there.
 */
public record JsSlangWarnings(Problems problems) {
  private static final String REFUSES = "js-slang (Source Academy) refuses this: ";

  public void refuses(Position position, String reason) {
    problems.warn(new Diagnostic(position, REFUSES + reason));
  }

  public void refuses(Position position, String reason, String hint) {
    problems.warn(new Diagnostic(position, REFUSES + reason).withHint(hint));
  }

  void cannotRead(Position position, String construct, String hint) {
    refuses(position, "it cannot read " + construct, hint);
  }
}
