package dev.lamina.check.internal.grammar;

/** Ends an edit whose random choices have led nowhere. It is too common to have a stack trace. */
final class DeadEnd extends RuntimeException {
  private static final long serialVersionUID = 1;

  DeadEnd() {
    super(null, null, false, false);
  }
}
