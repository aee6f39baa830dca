package dev.lamina.frontend.source.internal.tokens;

import dev.lamina.ir.CompileException;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.Position;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.syntax.Lexicon;
import dev.lamina.ir.syntax.Problems;
import dev.lamina.ir.syntax.Token;
import dev.lamina.ir.syntax.Tokens;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Set;
import java.util.function.Supplier;

/** Source's tokens, with what its parsers say about a syntax error and where they go on. */
public final class SourceTokens extends Tokens {
  /** How deep each of statements, expressions and types may be nested. */
  public static final int DEEPEST = 20_000;

  /** It has all of JavaScript's operators, so that the parser can say which one Source lacks. */
  private static final Lexicon LEXICON =
      Lexicon.of(
              NameSyntax.RESTRICTED.mkString(" ")
                  + " ( ) { } [ ] , ; : ~ ? . ... => = == === ! != !== ++ -- + += - -= * *= / /= % %="
                  + " < <= > >= & &= | |= ^ ^= && &&= || ||= ?? ??= ** **= << <<= >> >>= >>> >>>=")
          .withNames(NameSyntax::canStart, NameSyntax::canContinue)
          .withLineEnds(NameSyntax::endsLine)
          .withComments("//")
          .withComments("/*", "*/")
          .with(Token.Kind.STRING, StringLiteral::scan)
          .with(Token.Kind.NUMBER, (input, problems) -> NumberLiteral.scan(input))
          .withStrays(JavaScriptSlips::stray);

  private static final Set<String> STATEMENT_WORDS =
      Set.of("const", "let", "var", "function", "return", "if", "import", "export", "__attributes");
  private static final List<String> OFTEN_MISSPELT =
      List.of("const", "function", "return", "else", "import", "export");

  private final boolean hasState;

  /** {@code hasState} says whether the dialect has the constructs of Source §3. */
  public SourceTokens(SourceFile file, boolean hasState, Problems problems) {
    super(file, LEXICON, problems);
    this.hasState = hasState;
  }

  /** Takes one {@code >}, which the lexer may have joined to what follows: {@code List<T>>=}. */
  public boolean acceptClosingAngle() {
    Token token = peek();
    if (token.is(">") || !token.spelling().startsWith(">")) {
      return accept(">");
    }
    Position whole = token.position();
    Position rest = whole.file().span(whole.start() + 1, whole.end());
    if (token.is(">=") && peek(1).is(">")) {
      next();
      replace(new Token(token.kind(), "=>", rest.through(peek().position()), false));
    } else {
      replace(new Token(token.kind(), token.text().substring(1), rest, false));
    }
    return true;
  }

  @Override
  public Token name() {
    if (at(Token.Kind.KEYWORD)) {
      throw error(peek().describe() + " is a restricted word", "choose another name");
    }
    return super.name();
  }

  /** The name of a constant or parameter. */
  public Token declaredName() {
    if (at("{") || at("[")) {
      throw error(JavaScriptSlips.destructuring(this));
    }
    return name();
  }

  public void semicolon() {
    if (accept(";")) {
      return;
    }
    boolean seemsComplete = (peek().startsLine() && !at(".")) || at("}") || atEnd();
    if (!seemsComplete) {
      throw expected("';'");
    }
    Position last = peek(-1).position();
    problems()
        .report(
            last.file().span(last.end(), last.end()),
            "missing semicolon at the end of this statement",
            "add ';' here");
  }

  /** The items between brackets, separated by commas. */
  public <T> List<T> parenthesized(Supplier<T> item) {
    return bracketed("(", ")", item);
  }

  public <T> List<T> bracketed(String open, String close, Supplier<T> item) {
    List<T> items = list(open, close, item);
    if (peek(-2).is(",")) {
      problems().report(peek(-2).position(), "Source does not allow a trailing comma", "remove it");
    }
    return items;
  }

  @Override
  public CompileException expected(String what) {
    Option<String> hint =
        at("=>")
            ? Option.some(
                "a lambda needs names before '=>', and parentheses around it if it is an operand")
            : misspelt(OFTEN_MISSPELT);
    Diagnostic plain =
        new Diagnostic(
            peek().position(), "expected " + what + ", but found " + peek().describe(), hint);
    return error(JavaScriptSlips.explain(this, hasState).getOrElse(plain));
  }

  /** Reads one statement. After an error, it moves to where the next one seems to start. */
  public <T> Option<T> statement(Supplier<Option<T>> parser) {
    return recovering(parser, this::atStatement).flatMap(parsed -> parsed);
  }

  /** Whether the semicolon just passed is one of the two between the parentheses of a 'for'. */
  private boolean inLoopHeader() {
    int distance = 0;
    for (int semicolons = 0; hasState && semicolons < 2; distance = past(distance)) {
      Token token = peek(distance);
      if (token.is(")") || token.is("}") || token.kind() == Token.Kind.END) {
        return token.is(")") && peek(partner(distance) - 1).is("for");
      }
      semicolons += token.is(";") ? 1 : 0;
    }
    return false;
  }

  private boolean atStatement(int taken) {
    boolean closesOuterBlock = at("}") && (partner(0) == 0 || partner(0) < -taken);
    boolean startsStatement =
        STATEMENT_WORDS.contains(peek().spelling())
            || (hasState && (at("while") || at("for")))
            || (peek(-1).is("}") && at(Token.Kind.NAME));
    return !at("else")
        && ((peek(-1).is(";") && !inLoopHeader())
            || closesOuterBlock
            || (peek().startsLine() && startsStatement));
  }
}
