package dev.lamina.frontend.wrought;

import dev.lamina.ir.CompileException;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.Position;
import dev.lamina.ir.Spelling;
import io.vavr.control.Option;

/** The diagnostics that several parts of the front end raise. */
final class Errors {
  private Errors() {}

  static CompileException withHint(Position position, String message, String hint) {
    return new CompileException(new Diagnostic(position, message).withHint(hint));
  }

  static CompileException unknown(
      Position position, String kind, String name, Iterable<String> known) {
    Option<String> hint = Spelling.suggestion(name, known);
    return new CompileException(
        new Diagnostic(position, "there is no " + kind + " '" + name + "'", hint));
  }

  static CompileException duplicate(String kind, Token name) {
    return new CompileException(
        name.position(), "there is already " + kind + " '" + name.text() + "'");
  }
}
