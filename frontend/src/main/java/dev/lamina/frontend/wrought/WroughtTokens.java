package dev.lamina.frontend.wrought;

import dev.lamina.ir.CompileException;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.syntax.Problems;
import dev.lamina.ir.syntax.Token;
import dev.lamina.ir.syntax.Tokens;
import dev.lamina.languages.wrought.Scalar;
import io.vavr.collection.List;
import java.util.function.Supplier;

/** Wrought's tokens, with what its parsers say about a syntax error and where they go on. */
final class WroughtTokens extends Tokens {
  /** The first token of the statement or item in hand. */
  private Token opening;

  private int openBraces;

  WroughtTokens(SourceFile file, Problems problems) {
    super(file, WroughtLexicon.LEXICON, problems);
    this.opening = peek();
  }

  @Override
  public Token next() {
    openBraces += at("{") ? 1 : at("}") ? -1 : 0;
    return super.next();
  }

  /** A whole number from 0 to {@code limit}, which {@code what} describes. */
  long count(String what, long limit) {
    if (at(Token.Kind.NUMBER)) {
      Numeral numeral = Numeral.of(peek().text());
      if (numeral.fits(Scalar.S64) && numeral.bits() <= limit) {
        next();
        return numeral.bits();
      }
    }
    throw expected(what + " from 0 to " + limit);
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
    opening = peek();
  }

  /** Parses one statement of a block. After an error, it goes on at the next. */
  void statement(Runnable parse) {
    int level = openBraces;
    Token outerOpening = opening;
    // The semicolons in the header of C's for end no statement.
    boolean inHeader = at("for") && peek(1).is("(");
    markOpening();
    boolean isParsed = problems().run(parse);
    opening = outerOpening;
    if (isParsed) {
      return;
    }
    while (!atEnd() && !atItem()) {
      inHeader &= !at("{");
      if (openBraces <= level && (at("}") || (!inHeader && accept(";")))) {
        return;
      }
      next();
    }
    throw Problems.alreadyReported();
  }

  <T> T deeper(Supplier<T> parser) {
    return nesting().deeper(peek().position(), parser);
  }

  void descend() {
    nesting().descend(peek().position());
  }

  @Override
  public CompileException expected(String what) {
    return ForeignSyntax.opening(opening.position())
        .orElse(() -> ForeignSyntax.around(peek().position(), what))
        .map(this::error)
        .getOrElse(() -> super.expected(what));
  }
}
