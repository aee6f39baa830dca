package dev.lamina.ir.internal.dump;

import dev.lamina.ir.CompileException;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.internal.text.LookAlikes;
import io.vavr.collection.List;

/** Splits a dump into words and bracketed groups. A semicolon starts a comment. */
final class DumpScanner {
  private static final int DEEPEST = 500_000;

  private final SourceFile file;
  private final String text;
  private int offset;
  private int depth;

  DumpScanner(SourceFile file) {
    this.file = file;
    this.text = file.text();
    this.offset = file.start();
  }

  boolean hasNext() {
    while (offset < text.length()) {
      if (text.charAt(offset) == ';') {
        while (offset < text.length() && "\n\r".indexOf(text.charAt(offset)) < 0) {
          offset++;
        }
      } else if (isSpace(text.charAt(offset))) {
        offset++;
      } else {
        return true;
      }
    }
    return false;
  }

  DumpItem next() {
    if (!hasNext()) {
      throw new CompileException(file.span(offset, offset), "the dump ends too early");
    }
    int start = offset;
    char first = text.charAt(offset++);
    switch (first) {
      case '(', '[' -> {
        return group(start, first == '(' ? ')' : ']');
      }
      case ')', ']' ->
          throw new CompileException(
              file.span(start, offset), "this '" + first + "' closes nothing");
      case '"', '\'' -> skipQuoted(start, first);
      default -> offset = start;
    }
    while (offset < text.length() && !endsWord(text.charAt(offset))) {
      // A name with such a character is printed in quotes.
      if (text.charAt(offset) > '~' && LookAlikes.breaksWord(text.codePointAt(offset))) {
        throw new CompileException(LookAlikes.unexpected(file, offset));
      }
      offset += Character.charCount(text.codePointAt(offset));
    }
    return new DumpItem(text.substring(start, offset), List.empty(), file.span(start, offset));
  }

  private static boolean isSpace(char next) {
    return next == ' ' || Character.isWhitespace(next) || Character.isSpaceChar(next);
  }

  private static boolean endsWord(char next) {
    return (next < 'a' || next > 'z') && (isSpace(next) || Terminals.DELIMITERS.indexOf(next) >= 0);
  }

  private DumpItem group(int start, char close) {
    if (++depth > DEEPEST) {
      throw new CompileException(
          file.span(start, offset), "this is nested more than " + DEEPEST + " levels deep");
    }
    List<DumpItem> reversed = List.empty();
    while (hasNext()) {
      if (text.charAt(offset) == close) {
        depth--;
        return new DumpItem(
            text.substring(start, start + 1), reversed.reverse(), file.span(start, ++offset));
      }
      reversed = reversed.prepend(next());
    }
    throw new CompileException(file.span(start, start + 1), "this bracket is never closed");
  }

  private void skipQuoted(int start, char mark) {
    while (offset < text.length() && text.charAt(offset) != mark) {
      offset += text.charAt(offset) == '\\' ? 2 : 1;
    }
    if (offset++ >= text.length()) {
      throw new CompileException(
          file.span(start, start + 1), "this quotation mark is never closed");
    }
  }
}
