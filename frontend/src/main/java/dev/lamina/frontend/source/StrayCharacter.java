package dev.lamina.frontend.source;

import dev.lamina.ir.Diagnostic;

/** Explains a character that no token starts with, such as a look-alike pasted from a slide. */
final class StrayCharacter {
  private StrayCharacter() {}

  /** Moves past the next character, and past the string or comment that it was meant to open. */
  static Diagnostic skip(Characters input) {
    int c = input.peek();
    Diagnostic error = input.skipStray();
    if (c == '#') {
      input.skipWhile(next -> !Characters.endsLine(next));
    }
    return switch (c) {
      case '#' -> error.withHint("a comment starts with //");
      case '≠' -> error.withHint("type !== instead");
      case '≡' -> error.withHint("type === instead");
      case '→' -> error.withHint("type => instead");
      default -> error;
    };
  }
}
