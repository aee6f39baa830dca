package dev.lamina.frontend.source;

import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.Position;
import dev.lamina.ir.syntax.Problems;

/**
 * Warns where js-slang 1.0.94 refuses what the definition allows, since a student may have to hand
 * the program in there.
 */
record JsSlang(Problems problems) {
  /** js-slang's checker ends at some errors, and reports nothing after them. */
  static final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1;

    Stop() {
      super(null, null, false, false);
    }
  }

  private static final String REFUSES = "js-slang (Source Academy) refuses this: ";

  void refuses(Position position, String reason) {
    problems.warn(new Diagnostic(position, REFUSES + reason));
  }

  void refuses(Position position, String reason, String hint) {
    problems.warn(new Diagnostic(position, REFUSES + reason).withHint(hint));
  }

  void cannotRead(Position position, String construct, String hint) {
    refuses(position, "it cannot read " + construct, hint);
  }
}
