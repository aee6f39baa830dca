package dev.lamina.frontend.source;

import dev.lamina.ir.SourceFile;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.regex.Pattern;

/**
 * Splits a file into tokens. It knows all of JavaScript's operators, so that the parser can say
 * which one Source lacks.
 */
final class Lexer {
  private static final String SINGLE_SYMBOLS = "(){}[],;:~";
  private static final Pattern OPERATOR =
      Pattern.compile(
          "=>|[=!]={0,2}|\\+\\+|--|\\.\\.\\.|\\.|(?:&&|\\|\\||\\?\\?|\\*\\*|<<|>>>?|[-+*/%<>&|^])=?|\\?");

  private final Characters input;
  private final Problems problems;
  private boolean startsLine;

  private Lexer(SourceFile file, Problems problems) {
    this.input = new Characters(file);
    this.problems = problems;
  }

  /** The last token is the end of the file. */
  static Token[] tokenize(SourceFile file, Problems problems) {
    return new Lexer(file, problems).tokens();
  }

  private Token[] tokens() {

    ArrayList<Token> tokens = new ArrayList<>();
    Token token;
    do {
      token = next();
      tokens.add(token);
      startsLine = false;
    } while (token.kind() != Token.Kind.END);
    return tokens.toArray(new Token[0]);
  }

  private Token next() {
    while (true) {
      int start = input.offset();
      int c = input.peek();
      if (isSpace(c)) {
        startsLine |= Characters.endsLine(input.next());
      } else if (input.accept("//")) {
        skipLine();
      } else if (!input.accept("/*")) {
        return token(start, c);
      } else if (!skipComment()) {
        problems.report(input.spanFrom(start), "this comment never ends", "close it with */");
        return token(Token.Kind.INVALID, "", start);
      }
    }
  }

  private static boolean isSpace(int c) {
    return (c >= '\t' && c <= '\r') || c == 0xFEFF || Character.isSpaceChar(c);
  }

  private void skipLine() {
    input.skipWhile(c -> !Characters.endsLine(c));
  }

  private boolean skipComment() {
    while (!input.accept("*/")) {
      int c = input.next();
      if (c == Characters.END) {
        return false;
      }
      startsLine |= Characters.endsLine(c);
    }
    return true;
  }

  private Token token(int start, int c) {
    if (c == Characters.END) {
      return token(Token.Kind.END, "", start);
    }
    if (Words.canStart(c)) {
      input.skipWhile(Words::canContinue);
      String word = input.textFrom(start);
      return token(Words.isRestricted(word) ? Token.Kind.KEYWORD : Token.Kind.NAME, word, start);
    }
    if (SINGLE_SYMBOLS.indexOf(c) >= 0) {
      return token(Token.Kind.SYMBOL, Character.toString(input.next()), start);
    }
    if (c == '"' || c == '\'' || c == '`') {
      return literal(Token.Kind.STRING, StringLiteral.scan(input, problems), start);
    }
    if (input.accept(NumberLiteral.SYNTAX)) {
      return literal(Token.Kind.NUMBER, NumberLiteral.finish(input, start, problems), start);
    }
    if (input.accept(OPERATOR)) {
      return token(Token.Kind.SYMBOL, input.textFrom(start), start);
    }
    problems.report(StrayCharacter.skip(input));
    return token(Token.Kind.INVALID, "", start);
  }

  private Token literal(Token.Kind kind, Option<String> text, int start) {
    return token(text.isDefined() ? kind : Token.Kind.INVALID, text.getOrElse(""), start);
  }

  private Token token(Token.Kind kind, String text, int start) {
    return new Token(kind, text, input.spanFrom(start), startsLine);
  }
}
