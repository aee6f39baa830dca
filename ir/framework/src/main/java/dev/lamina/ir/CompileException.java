package dev.lamina.ir;

import dev.lamina.ir.internal.text.LookAlikes;
import io.vavr.collection.List;

/**
 * Says that a user's program is wrong. It carries no stack trace: the fault is not the compiler's.
 */
public final class CompileException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Diagnostic> diagnostics;

  public CompileException(List<Diagnostic> diagnostics) {
    super(null, null, false, false);
    this.diagnostics = diagnostics.map(LookAlikes::named);
  }

  public CompileException(Diagnostic diagnostic) {
    this(List.of(diagnostic));
  }

  public CompileException(Position position, String message) {
    this(new Diagnostic(position, message));
  }

  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** Every diagnostic, rendered. */
  @Override
  public String getMessage() {
    return diagnostics.map(Diagnostic::render).mkString();
  }
}
