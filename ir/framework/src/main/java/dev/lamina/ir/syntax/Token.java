package dev.lamina.ir.syntax;

import dev.lamina.ir.Name;
import dev.lamina.ir.Position;

/**
 * A word, literal or symbol.
 *
 * @param text as written, but for a string its value
 * @param startsLine whether a line ends between this token and the one before
 */
public record Token(Kind kind, String text, Position position, boolean startsLine) {
  public enum Kind {
    NAME,
    KEYWORD,
    SYMBOL,
    NUMBER,
    STRING,
    /** Text about which the scanner has reported an error. */
    INVALID,
    END
  }

  /** Whether this is the given word or symbol. */
  public boolean is(String spelling) {
    return kind != Kind.STRING && text.equals(spelling);
  }

  /** What to switch on: the text of a word or symbol, and nothing for a string. */
  public String spelling() {
    return kind == Kind.STRING ? "" : text;
  }

  public Name name() {
    return Name.of(text);
  }

  /** The value of a decimal number. One that is not whole, or is too large, is an error. */
  public int intValue() {
    return new Datum.Numeral(text, position).intValue();
  }

  /** As {@link #intValue}, with 64 bits. */
  public long longValue() {
    return new Datum.Numeral(text, position).longValue();
  }

  /** As a message refers to it. */
  public String describe() {
    return switch (kind) {
      case END -> "the end of the file";
      case STRING -> "a string";
      default -> Problems.quote(text);
    };
  }
}
