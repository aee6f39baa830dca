package dev.lamina.ir.syntax;

import dev.lamina.ir.CompileException;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Node;
import dev.lamina.ir.Position;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.Spelling;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import java.util.function.Supplier;

/**
 * A recursive-descent parser's place among the tokens of a file. A syntax error is a thrown {@link
 * CompileException}, and {@link #statements} goes on after one. A subclass can change what errors
 * say, and where parsing resumes.
 */
public class Tokens {
  /** Builds the node for a binary operator. */
  @FunctionalInterface
  public interface Combiner<T> {
    T combine(Token operator, T left, T right);
  }

  private static final int UNMATCHED = -1;

  private final Lexicon lexicon;
  private final Problems problems;
  private final Nesting nesting;
  private final Token[] tokens;

  /** For each bracket, the index of the one that it opens or closes. */
  private final int[] partners;

  private int index;
  private int statementStart;
  private int guessedStart = UNMATCHED;
  private boolean hasSkipped;

  public Tokens(SourceFile file, Lexicon lexicon, Problems problems) {
    this.lexicon = lexicon;
    this.problems = problems;
    this.nesting = new Nesting(problems, Nesting.USUAL);
    this.tokens = lexicon.scan(file, problems).toJavaArray(Token[]::new);
    this.partners = new int[tokens.length];
    Arrays.fill(partners, UNMATCHED);
    match("(", ")");
    match("{", "}");
    match("[", "]");
  }

  /**
   * Gives the tree that {@code parser} builds from the whole of {@code file}, or throws every
   * error. This is all that a simple {@link FrontEnd#read} need do.
   */
  public static <N extends Node> N parse(
      SourceFile file, FrontEnd.Options options, Lexicon lexicon, Function<Tokens, N> parser) {
    return Problems.gather(
        options,
        problems -> {
          Tokens tokens = new Tokens(file, lexicon, problems);
          N tree = Nesting.tree(file, problems, () -> parser.apply(tokens));
          tokens.expect(Token.Kind.END, "the end of the file");
          return tree;
        });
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

  public final Problems problems() {
    return problems;
  }

  /** The count that {@link #node}, {@link #infix} and {@link #statements} keep. */
  public final Nesting nesting() {
    return nesting;
  }

  // Looking

  public final Token peek() {
    return tokens[index];
  }

  /** The token that far from the next one; -1 is the last one taken. */
  public final Token peek(int distance) {
    return tokens[clamped(distance)];
  }

  /** The distance to the partner of the bracket at {@code distance}; the same if it has none. */
  public final int partner(int distance) {
    int other = partners[clamped(distance)];
    return other == UNMATCHED ? distance : other - index;
  }

  /** The distance to what follows the token at {@code distance}, and all that it brackets. */
  public final int past(int distance) {
    return Math.max(distance, partner(distance)) + 1;
  }

  public final boolean at(String spelling) {
    return peek().is(spelling);
  }

  public final boolean at(Token.Kind kind) {
    return peek().kind() == kind;
  }

  public final boolean atEnd() {
    return at(Token.Kind.END);
  }

  /** From {@code start} through the last token taken. */
  public final Position since(Position start) {
    return start.through(peek(-1).position());
  }

  public final Position since(Token first) {
    return since(first.position());
  }

  private int clamped(int distance) {
    return Math.max(0, Math.min(index + distance, tokens.length - 1));
  }

  // Taking

  public Token next() {
    return atEnd() ? peek() : tokens[index++];
  }

  /** Passes the next token, and all that it brackets. */
  public final void skip() {
    index = clamped(past(0));
  }

  /** Takes the next token if it is {@code spelling}, and tells whether it was. */
  public final boolean accept(String spelling) {
    boolean isThere = at(spelling);
    if (isThere) {
      next();
    }
    return isThere;
  }

  public final Token expect(String spelling) {
    if (!at(spelling)) {
      throw expected("'" + spelling + "'");
    }
    return next();
  }

  /** {@code what} is how an error calls the token, such as "a number". */
  public final Token expect(Token.Kind kind, String what) {
    if (!at(kind)) {
      throw expected(what);
    }
    return next();
  }

  public Token name() {
    return expect(Token.Kind.NAME, "a name");
  }

  /** Puts another token in place of the next, as when {@code >>} is to close two brackets. */
  protected final void replace(Token token) {
    tokens[index] = token;
  }

  // Phrases

  /** Gives what {@code parser} builds, at the position of the tokens that it took. */
  public final <T> T node(Supplier<T> parser) {
    Position start = peek().position();
    T built = nesting.deeper(start, parser);
    return Nesting.placed(built, peek(-1).position().end() > start.start() ? since(start) : start);
  }

  /** Items between two brackets, with commas between them and perhaps one after the last. */
  public final <T> List<T> list(String open, String close, Supplier<T> item) {
    expect(open);
    List<T> reversed = List.empty();
    while (!accept(close)) {
      reversed = reversed.prepend(item.get());
      if (!accept(",") && !at(close)) {
        throw expected("',' or '" + close + "'");
      }
    }
    return reversed.reverse();
  }

  /**
   * Operands with binary operators between them, which group to the left.
   *
   * @param levels the operators of each precedence, the loosest first, such as {@code "+ -", "* /"}
   */
  public final <T> T infix(Supplier<T> operand, Combiner<T> combiner, String... levels) {
    List<String> spaced = List.of(levels).map(level -> " " + level + " ");
    IntSupplier precedence =
        () ->
            peek().spelling().isEmpty()
                ? -1
                : spaced.indexWhere(level -> level.contains(" " + peek().text() + " "));
    return climb(operand, combiner, precedence, 0);
  }

  private <T> T climb(
      Supplier<T> operand, Combiner<T> combiner, IntSupplier precedence, int loosest) {
    Position start = peek().position();
    return nesting.deeper(
        start,
        () -> {
          T left = Nesting.placed(operand.get(), since(start));
          for (int level = precedence.getAsInt(); level >= loosest; level = precedence.getAsInt()) {
            nesting.descend(peek().position());
            Token operator = next();
            T right = climb(operand, combiner, precedence, level + 1);
            left = Nesting.placed(combiner.combine(operator, left, right), since(start));
          }
          return left;
        });
  }

  /**
   * Statements up to the end of the file, or up to a keyword or symbol among {@code closers}, which
   * is left to be taken. One with an error is left out.
   */
  public final <T> List<T> statements(Supplier<T> statement, String... closers) {
    List<String> ends = List.of(closers);
    List<T> reversed = List.empty();
    while (!atEnd() && !ends.exists(this::at)) {
      int start = index;
      Supplier<T> advancing =
          () -> {
            T parsed = node(statement);
            if (index == start) {
              throw expected("a statement");
            }
            return parsed;
          };
      Option<T> parsed =
          recovering(
              advancing, taken -> atStatement(taken) || (partner(0) == 0 && ends.exists(this::at)));
      guessedStart = parsed.isEmpty() && !peek(-1).is(";") ? index : UNMATCHED;
      reversed = reversed.prependAll(parsed);
    }
    return reversed.reverse();
  }

  private boolean atStatement(int taken) {
    boolean hasSemicolons = lexicon.reserved.contains(";");
    return peek(-1).is(";")
        || partner(0) < -taken
        || (peek().startsLine() && (!hasSemicolons || at(Token.Kind.KEYWORD) || peek(-1).is("}")));
  }

  /**
   * Parses one statement. After an error it gives none, and skips tokens and whole brackets until
   * {@code resumes}, which is told how many tokens have passed since the statement began.
   */
  public final <T> Option<T> recovering(Supplier<T> statement, IntPredicate resumes) {
    int start = index;
    int outer = statementStart;
    statementStart = start;
    Option<T> parsed = problems.attempt(statement);
    statementStart = outer;
    hasSkipped |= parsed.isEmpty();
    while (parsed.isEmpty() && !atEnd() && (index == start || !resumes.test(index - start))) {
      skip();
    }
    return parsed;
  }

  /** Whether some of the text is missing from the tree. */
  public final boolean hasSkipped() {
    return hasSkipped;
  }

  // Errors

  /** The error for a next token that is not {@code what}, such as "an expression". */
  public CompileException expected(String what) {
    List<String> keywords = lexicon.symbols.filter(word -> lexicon.startsName.test(word.charAt(0)));
    return error(
        new Diagnostic(
            peek().position(),
            "expected " + what + ", but found " + peek().describe(),
            misspelt(keywords)));
  }

  /**
   * Suggests a keyword, if the next token, the last one or the statement's first is nearly that.
   */
  protected final Option<String> misspelt(Iterable<String> keywords) {
    return List.of(0, index > statementStart ? -1 : 0, statementStart - index)
        .filter(this::standsLikeKeyword)
        .map(distance -> peek(distance))
        .flatMap(
            name ->
                Spelling.nearest(name.text(), keywords)
                    .map(keyword -> "did you mean '" + keyword + "' for " + name.describe() + "?"))
        .headOption();
  }

  /** The {@code len} of {@code len = 1} is no misspelt {@code let}. */
  private boolean standsLikeKeyword(int distance) {
    Token after = peek(distance + 1);
    return peek(distance).kind() == Token.Kind.NAME
        && (after.kind() != Token.Kind.SYMBOL || after.is("(") || after.is("{"));
  }

  /** To be thrown at the next token. It says nothing if it would only echo an earlier error. */
  public final CompileException error(Diagnostic error) {
    boolean isEcho = at(Token.Kind.INVALID) || index == guessedStart || (atEnd() && hasSkipped);
    return isEcho ? Problems.alreadyReported() : new CompileException(error);
  }

  public final CompileException error(String message, String hint) {
    return error(new Diagnostic(peek().position(), message).withHint(hint));
  }
}
