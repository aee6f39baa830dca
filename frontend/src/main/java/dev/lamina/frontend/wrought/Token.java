package dev.lamina.frontend.wrought;

import dev.lamina.ir.Name;
import dev.lamina.ir.Position;

/** A word or sign of the text. A string's {@code text} is its content, with escapes decoded. */
record Token(Kind kind, String text, Position position) {
  enum Kind {
    NAME,
    /** A keyword or a symbol. */
    RESERVED,
    NUMBER,
    STRING,
    /** Where the lexer has reported a mistake. */
    INVALID,
    END
  }

  boolean is(String reserved) {
    return kind == Kind.RESERVED && text.equals(reserved);
  }

  Name name() {
    return Name.of(text);
  }

  String describe() {
    return switch (kind) {
      case STRING -> "a string";
      case END -> "the end of the file";
      default -> "'" + text + "'";
    };
  }
}
