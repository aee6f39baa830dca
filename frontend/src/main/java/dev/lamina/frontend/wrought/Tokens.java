package dev.lamina.frontend.wrought;

import dev.lamina.frontend.internal.Problems;
import dev.lamina.ir.CompileException;
import dev.lamina.ir.Position;
import dev.lamina.ir.SourceFile;
import dev.lamina.languages.wrought.Scalar;
import io.vavr.collection.List;
import java.util.ArrayList;
import java.util.function.Supplier;

/** The parsers' place in the text. */
final class Tokens {
  private static final int DEEPEST = 10_000;

  private final SourceFile file;
  private final Lexer lexer;
  private final Problems problems;
  private final ArrayList<Token> read = new ArrayList<>();
  private int index;
  private int depth;

  /** The index of the first token of the statement or item in hand. */
  private int opening;

  private int openBraces;

  Tokens(SourceFile file, Problems problems) {
    this.file = file;
    this.problems = problems;
    this.lexer = new Lexer(file);
  }

  Token peek() {
    return peek(0);
  }

  Token peek(int ahead) {
    while (read.size() <= index + ahead) {
      if (problems.isFull()) {
        throw Problems.alreadyReported();
      }
      read.add(
          problems
              .attempt(lexer::next)
              .getOrElse(() -> new Token(Token.Kind.INVALID, "", file.span(0, 0))));
    }
    return read.get(index + ahead);
  }

  Token next() {
    Token token = peek();
    openBraces += token.is("{") ? 1 : token.is("}") ? -1 : 0;
    index++;
    return token;
  }

  boolean at(String reserved) {
    return peek().is(reserved);
  }

  boolean accept(String reserved) {
    boolean isThere = at(reserved);
    if (isThere) {
      next();
    }
    return isThere;
  }

  void expect(String reserved) {
    if (!accept(reserved)) {
      throw expected("'" + reserved + "'");
    }
  }

  Token name() {
    if (peek().kind() != Token.Kind.NAME) {
      throw expected("a name");
    }
    return next();
  }

  /** A whole number from 0 to {@code limit}, which {@code what} describes. */
  long count(String what, long limit) {
    if (peek().kind() == Token.Kind.NUMBER) {
      Numeral numeral = Numeral.of(peek().text());
      if (numeral.fits(Scalar.S64) && numeral.bits() <= limit) {
        index++;
        return numeral.bits();
      }
    }
    throw expected(what + " from 0 to " + limit);
  }

  /** Items between two brackets, with commas between them and perhaps one after the last. */
  <T> List<T> list(String open, String close, Supplier<T> item) {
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

  /** From {@code start} through the last token taken. */
  Position since(Position start) {
    return start.through(read.get(index - 1).position());
  }

  /** Whether an item comes next that no statement could be taken for. */
  boolean atItem() {
    Token second = peek(1);
    return at("export")
        ? second.is("fn") || second.is("let")
        : List.of("fn", "struct", "from", "table", "mem").exists(this::at)
            && second.kind() == Token.Kind.NAME;
  }

  /** Notes that a statement or an item starts here. */
  void markOpening() {
    opening = index;
  }

  /** Parses one statement of a block. After an error, it goes on at the next. */
  void statement(Runnable parse) {
    int level = openBraces;
    int outer = depth;
    int outerOpening = opening;
    // The semicolons in the header of C's for end no statement.
    boolean inHeader = at("for") && peek(1).is("(");
    markOpening();
    boolean isParsed = problems.run(parse);
    opening = outerOpening;
    if (isParsed) {
      return;
    }
    depth = outer;
    while (!problems.isFull() && peek().kind() != Token.Kind.END && !atItem()) {
      inHeader &= !at("{");
      if (openBraces <= level && (at("}") || (!inHeader && accept(";")))) {
        return;
      }
      next();
    }
    throw Problems.alreadyReported();
  }

  /** Goes one level down the tree, and gives the depth for {@link #ascendTo}. */
  int descend() {
    if (depth == DEEPEST) {
      throw problems.fatal(
          peek().position(), "this is nested more than " + DEEPEST + " levels deep");
    }
    return depth++;
  }

  void ascendTo(int outer) {
    depth = outer;
  }

  CompileException expected(String what) {
    if (peek().kind() == Token.Kind.INVALID) {
      return Problems.alreadyReported();
    }
    Position here = peek().position();
    return ForeignSyntax.opening(read.get(opening).position())
        .orElse(() -> ForeignSyntax.around(here, what))
        .getOrElse(
            () ->
                new CompileException(
                    here, "expected " + what + ", but found " + peek().describe()));
  }
}
