package dev.lamina.ir.syntax;

import dev.lamina.ir.CompileException;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.Position;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.internal.text.LookAlikes;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A cursor over the characters of a file, which are Unicode code points. */
public final class Characters {
  /** What follows the last character. */
  public static final int END = -1;

  private final SourceFile file;
  private final String text;
  private int offset;

  public Characters(SourceFile file) {
    this.file = file;
    this.text = file.text();
    this.offset = file.start();
  }

  public int offset() {
    return offset;
  }

  public int peek() {
    return offset < text.length() ? text.codePointAt(offset) : END;
  }

  public int next() {
    int c = peek();
    offset += c == END ? 0 : Character.charCount(c);
    return c;
  }

  public boolean at(String expected) {
    return text.startsWith(expected, offset);
  }

  /** Moves past {@code expected}, if it comes next. */
  public boolean accept(String expected) {
    boolean isThere = at(expected);
    offset += isThere ? expected.length() : 0;
    return isThere;
  }

  /** Moves past what {@code pattern} matches here, if it does. */
  public boolean accept(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(offset, text.length());
    boolean isThere = matcher.lookingAt();
    offset = isThere ? matcher.end() : offset;
    return isThere;
  }

  public void skipWhile(IntPredicate test) {
    while (peek() != END && test.test(peek())) {
      next();
    }
  }

  /** Moves past the next {@code closer}, and tells whether there is one; if not, to the end. */
  public boolean skipPast(String closer) {
    int found = text.indexOf(closer, offset);
    offset = found < 0 ? text.length() : found + closer.length();
    return found >= 0;
  }

  /**
   * Moves past a character that nothing starts with, and says what it is and what was probably
   * meant. A curly quote takes with it the string that it was meant to open.
   */
  public Diagnostic skipStray() {
    Diagnostic error = LookAlikes.unexpected(file, offset);
    offset = LookAlikes.endOfStray(text, offset);
    return error;
  }

  /**
   * The name of the last curly quote since {@code start}, which may have been meant to close a
   * string.
   */
  public Option<String> curlyQuoteFrom(int start) {
    return List.ofAll(textFrom(start).codePoints().boxed())
        .findLast(LookAlikes::isQuote)
        .map(LookAlikes::describe);
  }

  public String textFrom(int start) {
    return text.substring(start, offset);
  }

  public Position spanFrom(int start) {
    return file.span(start, offset);
  }

  /** An error at the one character at offset {@code at}. */
  public CompileException error(int at, String message) {
    return new CompileException(file.span(at, at + 1), message);
  }
}
