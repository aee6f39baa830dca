package dev.lamina.ir.internal.notation;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A value in its notation, with what its surroundings need to know of it.
 *
 * @param open the text, not yet grouped, so that it can break along with the phrase around it
 * @param source the template that gave it its shape
 */
record Phrase(Doc open, Tightness tightness, Shape shape, @Nullable Template source) {
  enum Shape {
    /** No lines at all. */
    EMPTY,
    /** A name, a number or the like. */
    TERMINAL,
    /** A constant of an enum, which may be an operator. */
    CONSTANT,
    PLAIN,
    /** It ends in a colon, and the lines after it are indented. */
    LABEL,
    /** Just a pair of braces with something between them. */
    BLOCK,
    EMPTY_BLOCK,
    /** A heading and one block, as a lambda has. */
    HEADED,
    /** Any other phrase with blocks. */
    BRANCHING,
    /** It starts with the definition of something that has a block, and so stands apart. */
    DEFINITION
  }

  static final Phrase EMPTY = new Phrase(Doc.NOTHING, Tightness.LINES, Shape.EMPTY, null);

  /** A statement with blocks is easier to read on several lines, unless it is this short. */
  private static final int WIDEST_STATEMENT = 48;

  static Phrase terminal(String text, Shape shape) {
    boolean isNegative = shape == Shape.TERMINAL && text.startsWith("-");
    return new Phrase(
        Doc.text(text), isNegative ? Tightness.PREFIX : Tightness.CLOSED, shape, null);
  }

  static Phrase closed(Doc doc) {
    return new Phrase(doc, Tightness.CLOSED, Shape.PLAIN, null);
  }

  Phrase map(UnaryOperator<Doc> change) {
    return new Phrase(change.apply(open), tightness, shape, source);
  }

  /** This, in parentheses or braces if it is looser than {@code needed}. */
  Phrase atLeast(Tightness needed) {
    if (tightness.isAtLeast(needed)) {
      return this;
    }
    return tightness == Tightness.LINES
        ? inBraces(false)
        : closed(Doc.join(Doc.bracket('('), doc(), Doc.bracket(')')));
  }

  /** A block needs no second pair of braces. */
  Phrase inBraces(boolean breaks) {
    if (shape == Shape.EMPTY) {
      Doc braces = Doc.join(Doc.text("{"), open, Doc.text("}"));
      return new Phrase(braces, Tightness.CLOSED, Shape.EMPTY_BLOCK, null);
    } else if (shape == Shape.BLOCK || shape == Shape.EMPTY_BLOCK) {
      return breaks ? map(Doc::broken) : this;
    }
    Doc line = breaks ? Doc.LINE : Doc.SPACE_OR_LINE;
    Doc braces =
        Doc.join(Doc.text("{"), Doc.join(line, statement()).indented(2), line, Doc.text("}"));
    return new Phrase(braces, Tightness.CLOSED, Shape.BLOCK, null);
  }

  boolean isEmpty() {
    return shape == Shape.EMPTY || shape == Shape.EMPTY_BLOCK;
  }

  boolean hasBlock() {
    return shape.compareTo(Shape.BLOCK) >= 0;
  }

  Doc doc() {
    return open.grouped();
  }

  Doc statement() {
    return hasBlock() ? open.grouped(WIDEST_STATEMENT) : doc();
  }
}
