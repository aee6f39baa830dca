package dev.lamina.frontend.source.internal.jsslang;

/** js-slang's checker ends at some errors, and reports nothing after them. */
final class CheckerStops extends RuntimeException {
  private static final long serialVersionUID = 1;

  CheckerStops() {
    super(null, null, false, false);
  }
}
