package dev.lamina.frontend.source;

import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.Position;
import dev.lamina.ir.SourceFile;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.Set;
import java.util.function.Supplier;

/** The parser's cursor over a file's tokens, which also finds its way on after a syntax error. */
final class Tokens {
  /** Abandons a statement, once its error is reported. */
  static final class Abandon extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Abandon() {
      super(null, null, false, false);
    }
  }

  private static final int UNMATCHED = -1;
  private static final Set<String> STATEMENT_WORDS =
      Set.of("const", "let", "var", "function", "return", "if", "import", "export", "__attributes");

  private final Token[] tokens;
  private final int[] partners;
  private final Problems problems;
  private int index;
  private boolean hasSkipped;

  Tokens(SourceFile file, Problems problems) {
    this.tokens = Lexer.tokenize(file, problems);
    this.problems = problems;
    this.partners = new int[tokens.length];
    Arrays.fill(partners, UNMATCHED);
    match("(", ")");
    match("{", "}");
    match("[", "]");
  }

  private void match(String opener, String closer) {
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < tokens.length; i++) {
      if (tokens[i].is(opener)) {
        open.push(i);
      } else if (tokens[i].is(closer) && !open.isEmpty()) {
        partners[i] = open.pop();
        partners[partners[i]] = i;
      }
    }
  }

  Token peek() {
    return tokens[index];
  }

  Token peekSecond() {
    return ahead(1);
  }

  Token ahead(int distance) {
    return tokens[Math.max(0, Math.min(index + distance, tokens.length - 1))];
  }

  /** The distance to what follows the token at {@code distance}, or its partner if it opens one. */
  int past(int distance) {
    int at = Math.min(index + distance, tokens.length - 1);
    return Math.max(at, partners[at]) + 1 - index;
  }

  /** How many tokens the brackets that have just closed hold, with themselves. */
  int bracketedBefore() {
    return index == 0 || partners[index - 1] == UNMATCHED ? 0 : index - partners[index - 1];
  }

  /** Passes the next token, or all that it brackets. */
  void skip() {
    index = Math.min(index + past(0), tokens.length - 1);
  }

  Token previous() {
    return tokens[Math.max(index - 1, 0)];
  }

  /** The token after the partner of the opening bracket that is next; without one, the bracket. */
  Token afterBrackets() {
    return partners[index] > index ? tokens[partners[index] + 1] : peek();
  }

  Token next() {
    return atEnd() ? peek() : tokens[index++];
  }

  boolean at(String spelling) {
    return peek().is(spelling);
  }

  boolean atEnd() {
    return peek().kind() == Token.Kind.END;
  }

  boolean accept(String spelling) {
    boolean isThere = at(spelling);
    index += isThere ? 1 : 0;
    return isThere;
  }

  /** Takes one {@code >}, which the lexer may have joined to what follows: {@code List<T>>=}. */
  boolean acceptClosingAngle() {
    Token token = peek();
    if (token.is(">") || !token.spelling().startsWith(">")) {
      return accept(">");
    }
    Position whole = token.position();
    Position rest = whole.file().span(whole.start() + 1, whole.end());
    if (token.is(">=") && peekSecond().is(">")) {
      index++;
      tokens[index] = new Token(token.kind(), "=>", rest.through(peek().position()), false);
    } else {
      tokens[index] = new Token(token.kind(), token.text().substring(1), rest, false);
    }
    return true;
  }

  void expect(String spelling) {
    if (!accept(spelling)) {
      throw unexpected("'" + spelling + "'");
    }
  }

  Token expect(Token.Kind kind, String expected) {
    if (peek().kind() != kind) {
      throw unexpected(expected);
    }
    return next();
  }

  Token name() {
    if (peek().kind() == Token.Kind.KEYWORD) {
      throw abandon(peek().describe() + " is a restricted word", "choose another name");
    }
    return expect(Token.Kind.NAME, "a name");
  }

  /** The name of a constant or parameter. */
  Token declaredName() {
    if (at("{") || at("[")) {
      throw abandon(Slips.destructuring(this));
    }
    return name();
  }

  void semicolon() {
    if (accept(";")) {
      return;
    }
    boolean seemsComplete = (peek().startsLine() && !at(".")) || at("}") || atEnd();
    if (!seemsComplete) {
      throw unexpected("';'");
    }
    Position last = previous().position();
    problems.report(
        last.file().span(last.end(), last.end()),
        "missing semicolon at the end of this statement",
        "add ';' here");
  }

  /** The items between brackets, separated by commas. */
  <T> List<T> parenthesized(Supplier<T> item) {
    expect("(");
    ArrayList<T> items = new ArrayList<>();
    while (!accept(")")) {
      if (!items.isEmpty() && !accept(",")) {
        throw unexpected("',' or ')'");
      }
      if (at(")")) {
        problems.report(
            previous().position(), "Source does not allow a trailing comma", "remove it");
      } else {
        items.add(item.get());
      }
    }
    return List.ofAll(items);
  }

  /** From the start of {@code first} to the end of the last token taken. */
  Position from(Token first) {
    return first.position().through(previous().position());
  }

  Abandon unexpected(String expected) {
    String message = "expected " + expected + ", but found " + peek().describe();
    Option<String> hint =
        Option.when(
            at("=>"),
            "a lambda needs names before '=>', and parentheses around it if it is an operand");
    return abandon(Slips.explain(this).getOrElse(new Diagnostic(peek().position(), message, hint)));
  }

  Abandon abandon(String message, String hint) {
    return abandon(new Diagnostic(peek().position(), message).withHint(hint));
  }

  Abandon abandon(Diagnostic error) {
    if (peek().kind() != Token.Kind.INVALID && !(atEnd() && hasSkipped)) {
      problems.report(error);
    }
    return new Abandon();
  }

  /** Reads one statement. If it is abandoned, moves to where the next one seems to start. */
  <T> Option<T> recovering(Supplier<Option<T>> statement) {
    int start = index;
    try {
      return statement.get();
    } catch (Abandon abandoned) {
      hasSkipped = true;
      while (!atEnd() && (index == start || !atBoundary(start))) {
        skip();
      }
      return Option.none();
    }
  }

  private boolean atBoundary(int statementStart) {
    if (at("else")) {
      return false;
    }
    boolean closesOuterBlock = at("}") && partners[index] < statementStart;
    boolean startsStatement =
        STATEMENT_WORDS.contains(peek().spelling())
            || (previous().is("}") && peek().kind() == Token.Kind.NAME);
    return previous().is(";") || closesOuterBlock || (peek().startsLine() && startsStatement);
  }

  /** Whether some of the text is missing from the tree. */
  boolean hasSkipped() {
    return hasSkipped;
  }
}
