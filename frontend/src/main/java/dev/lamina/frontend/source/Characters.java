package dev.lamina.frontend.source;

import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.Position;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.internal.LookAlikes;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A cursor over the characters of a file. */
final class Characters {
  static final int END = -1;

  private final SourceFile file;
  private final String text;
  private int offset;

  Characters(SourceFile file) {
    this.file = file;
    this.text = file.text();
    this.offset = file.start();
  }

  static boolean endsLine(int c) {
    return c == '\n' || c == '\r' || c == 0x2028 || c == 0x2029;
  }

  int offset() {
    return offset;
  }

  int peek() {
    return offset < text.length() ? text.codePointAt(offset) : END;
  }

  int next() {
    int c = peek();
    offset += c == END ? 0 : Character.charCount(c);
    return c;
  }

  boolean accept(String expected) {
    boolean isThere = text.startsWith(expected, offset);
    offset += isThere ? expected.length() : 0;
    return isThere;
  }

  /** Moves past what {@code pattern} matches here, if it does. */
  boolean accept(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(offset, text.length());
    boolean isThere = matcher.lookingAt();
    offset = isThere ? matcher.end() : offset;
    return isThere;
  }

  void skipWhile(IntPredicate test) {
    while (peek() != END && test.test(peek())) {
      next();
    }
  }

  /** Moves past a character that nothing starts with, and says what it is. */
  Diagnostic skipStray() {
    Diagnostic error = LookAlikes.unexpected(file, offset);
    offset = LookAlikes.endOfStray(text, offset);
    return error;
  }

  String textFrom(int start) {
    return text.substring(start, offset);
  }

  Position spanFrom(int start) {
    return file.span(start, offset);
  }
}
