package dev.lamina.frontend.wrought;

import dev.lamina.frontend.wrought.Token.Kind;
import dev.lamina.ir.CompileException;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.internal.LookAlikes;
import dev.lamina.languages.wrought.Scalar;
import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a text into tokens, the longest first. */
final class Lexer {
  private static final Set<String> KEYWORDS =
      HashSet.of(
          ("export import from fn table mem struct let mut const if else for in loop break continue"
                  + " return as and or true false Ptr Slice")
              .split(" "));
  private static final List<String> SYMBOLS =
      List.of(
          ">>> :: .. -> << >> |= &= ^= += -= *= /= <= >= == != ( ) ; , { } = . : [ ] + - * / % ! | & ^ < > @"
              .split(" "));
  private static final Pattern NUMBER =
      Pattern.compile("0x[0-9a-fA-F]+|0b[01]+|[0-9]+(\\.[0-9]+)?");

  /** The end of a block comment, and what could hide or mimic it. */
  private static final Pattern COMMENT_END = Pattern.compile("\\*/|/\\*|\"|//.*");

  private static final Pattern CODE_UNIT = Pattern.compile("u\\p{XDigit}{4}");

  private static final Pattern CHARACTER = Pattern.compile("'\\\\?.'");

  /** Enough to write any f64 exactly. Longer numbers would take quadratic time to read. */
  private static final int MOST_DIGITS = 1100;

  private final SourceFile file;
  private final String text;
  private int start;
  private int next;

  Lexer(SourceFile file) {
    this.file = file;
    this.text = file.text();
    this.next = file.start();
  }

  /**
   * The next token; at the end of the text, {@link Kind#END} for ever. Before it throws, it moves
   * past the mistake.
   */
  Token next() {
    skipSpace();
    start = next;
    if (next == text.length()) {
      return token(Kind.END, "");
    }
    char first = peek(0);
    if (first == '"') {
      return string();
    } else if (first == 'r' && (peek(1) == '"' || peek(1) == '#')) {
      return rawString();
    } else if (text.startsWith("/*", next)) {
      rejectBlockComment();
    } else if (isDigit(first)) {
      return number();
    } else if (isWordPart(first)) {
      skipWord();
      String word = text.substring(start, next);
      boolean isReserved = KEYWORDS.contains(word) || Scalar.named(word).isDefined();
      return token(isReserved ? Kind.RESERVED : Kind.NAME, word);
    }
    return symbol();
  }

  /** {@code a /*p} divides by what {@code p} points at, but no program has a comment's end. */
  private void rejectBlockComment() {
    Matcher stop = COMMENT_END.matcher(text).region(start + 2, text.length());
    while (stop.find() && !stop.group().equals("/*") && !stop.group().equals("\"")) {
      if (stop.group().equals("*/")) {
        next = stop.end();
        throw ForeignSyntax.around(file.span(start, next), "").get();
      }
    }
  }

  private void skipSpace() {
    while (true) {
      if (" \n\r\t\f".indexOf(peek(0)) >= 0 || Character.isSpaceChar(peek(0))) {
        next++;
      } else if (text.startsWith("//", next)) {
        while (!atLineEnd()) {
          next++;
        }
      } else {
        return;
      }
    }
  }

  private boolean atLineEnd() {
    return next == text.length() || peek(0) == '\n' || peek(0) == '\r';
  }

  private void skipWord() {
    while (isWordPart(peek(0))) {
      next++;
    }
  }

  private Token number() {
    skipWord();
    if (peek(0) == '.' && isDigit(peek(1))) {
      next++;
      skipWord();
    }
    String digits = text.substring(start, next);
    if (digits.length() > MOST_DIGITS) {
      throw error(start, "this number has too many digits");
    } else if (!NUMBER.matcher(digits).matches()) {
      throw Errors.withHint(file.span(start, next), "this is not a number", numberHint(digits));
    } else if (peek(0) == '.' && peek(1) != '.' && digits.matches("[0-9]+")) {
      next++;
      throw Errors.withHint(
          file.span(start, next),
          "a number needs a digit after its point",
          "write " + digits + ".0");
    }
    return token(Kind.NUMBER, digits);
  }

  private static String numberHint(String digits) {
    String forms = "numbers look like 42, 1.5, 0xFF or 0b101";
    if (digits.matches("[0-9.]+[eE][0-9]*")) {
      return forms + ", without an exponent";
    } else if (digits.matches("[0-9.]+(_?[iusf][0-9]+|[uUlLfFn]+)")) {
      return forms + ", without a suffix; '1 as u32' chooses a type";
    }
    return digits.contains("_") ? forms + ", without '_'" : forms;
  }

  private Token symbol() {
    for (String symbol : SYMBOLS) {
      if (text.startsWith(symbol, next)) {
        next += symbol.length();
        return token(Kind.RESERVED, symbol);
      }
    }
    next = LookAlikes.endOfStray(text, start);
    Matcher character = CHARACTER.matcher(text).region(start, text.length());
    if (character.lookingAt()) {
      next = character.end();
    }
    throw ForeignSyntax.around(file.span(start, next), "")
        .getOrElse(() -> new CompileException(LookAlikes.unexpected(file, start)));
  }

  private Token string() {
    next++;
    while (!atLineEnd() && peek(0) != '"') {
      next += peek(0) == '\\' && (peek(1) == '"' || peek(1) == '\\') ? 2 : 1;
    }
    if (atLineEnd()) {
      throw error(start, "this string is not closed");
    }
    int end = next++;
    StringBuilder content = new StringBuilder();
    for (int at = start + 1; at < end; ) {
      at = unescape(at, content);
    }
    return token(Kind.STRING, content.toString());
  }

  /** Appends the character that is spelt at {@code at}, and gives the offset after it. */
  private int unescape(int at, StringBuilder content) {
    if (text.charAt(at) < ' ') {
      throw error(at, "a control character in a string must be escaped");
    } else if (text.charAt(at) != '\\') {
      content.append(text.charAt(at));
      return at + 1;
    }
    int simple = "\"\\/bfnrt".indexOf(text.charAt(at + 1));
    if (simple >= 0) {
      content.append("\"\\/\b\f\n\r\t".charAt(simple));
      return at + 2;
    } else if (CODE_UNIT.matcher(text).region(at + 1, next).lookingAt()) {
      content.append((char) HexFormat.fromHexDigits(text, at + 2, at + 6));
      return at + 6;
    }
    throw error(at, "this is not one of JSON's escapes");
  }

  private Token rawString() {
    int hashes = 0;
    while (peek(1 + hashes) == '#') {
      hashes++;
    }
    if (peek(1 + hashes) != '"') {
      next += 1 + hashes;
      throw error(start, "expected '\"' after the '#' of a raw string");
    }
    int contentStart = start + hashes + 2;
    int end = text.indexOf('"' + "#".repeat(hashes), contentStart);
    if (end < 0) {
      next = text.length();
      throw error(start, "this string is not closed");
    }
    next = end + 1 + hashes;
    return token(Kind.STRING, text.substring(contentStart, end));
  }

  private char peek(int ahead) {
    return next + ahead < text.length() ? text.charAt(next + ahead) : '\0';
  }

  private Token token(Kind kind, String content) {
    return new Token(kind, content, file.span(start, next));
  }

  private CompileException error(int offset, String message) {
    return new CompileException(file.span(offset, offset + 1), message);
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isWordPart(char c) {
    return isDigit(c) || c == '_' || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }
}
