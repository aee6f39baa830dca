package dev.lamina.frontend.wrought;

import dev.lamina.ir.CompileException;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.Position;
import dev.lamina.ir.Spelling;
import dev.lamina.ir.syntax.Token;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** The diagnostics that several parts of the front end raise. */
final class CommonErrors {
  private CommonErrors() {}

  static CompileException withHint(Position position, String message, String hint) {
    return new CompileException(new Diagnostic(position, message).withHint(hint));
  }

  static CompileException unknown(
      Position position, String kind, String name, Iterable<String> known) {
    // Only a slice's fields are built in.
    boolean isBuiltIn = !kind.equals("field") || List.ofAll(known).contains("length");
    Option<String> hint =
        ForeignNames.advice(kind, name)
            .filter(unused -> isBuiltIn)
            .orElse(() -> Spelling.suggestion(name, known));
    return new CompileException(
        new Diagnostic(position, "there is no " + kind + " '" + name + "'", hint));
  }

  static CompileException duplicate(String kind, Token name) {
    return new CompileException(
        name.position(), "there is already " + kind + " '" + name.text() + "'");
  }
}
