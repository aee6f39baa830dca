package dev.lamina.frontend.wrought;

import dev.lamina.frontend.wrought.Syntax.Annotation;
import dev.lamina.ir.syntax.Token;
import dev.lamina.languages.wrought.Scalar;
import dev.lamina.languages.wrought.Type;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** Parses types. */
final class AnnotationParser {
  private static final long LARGEST_OFFSET = 0xFFFF_FFFFL;

  private final WroughtTokens tokens;

  AnnotationParser(WroughtTokens tokens) {
    this.tokens = tokens;
  }

  /** Whether a type that is not a struct starts here. */
  boolean atKeyword() {
    Token first = tokens.peek();
    return first.is("Ptr")
        || first.is("Slice")
        || (first.kind() == Token.Kind.KEYWORD && Scalar.named(first.text()).isDefined());
  }

  Annotation type() {
    if (tokens.at("Ptr") || tokens.at("Slice")) {
      return reference(tokens.next().is("Slice"));
    } else if (!atKeyword() && tokens.peek().kind() != Token.Kind.NAME) {
      throw tokens.expected("a type");
    }
    Token name = tokens.next();
    return new Annotation(Type.named(name.text()), name.position());
  }

  /**
   * The alignment is only a hint, and there is only one memory, so both are checked and dropped.
   */
  private Annotation reference(boolean isSlice) {
    tokens.expect("[");
    Annotation element = tokens.deeper(this::type);
    long offset = tokens.accept(",") ? tokens.count("an offset", LARGEST_OFFSET) : 0;
    if (tokens.accept(",")) {
      int bytes =
          element.type().isAggregate() ? Long.BYTES : element.type().scalar().access().bytes();
      tokens.count("an alignment exponent", Integer.numberOfTrailingZeros(bytes));
    }
    if (tokens.accept(",")) {
      tokens.count("a memory index", 0);
    }
    tokens.expect("]");
    Type type = element.type();
    return new Annotation(
        isSlice ? type.slice((int) offset) : type.pointer((int) offset), element.position());
  }

  Option<Annotation> annotation() {
    return tokens.accept(":") ? Option.some(type()) : Option.none();
  }

  /** Types in parentheses. The commas are optional. */
  List<Annotation> list() {
    tokens.expect("(");
    List<Annotation> reversed = List.empty();
    while (!tokens.accept(")")) {
      reversed = reversed.prepend(type());
      tokens.accept(",");
    }
    return reversed.reverse();
  }

  /** What follows a function's parameters. */
  List<Annotation> results() {
    if (!tokens.accept("->")) {
      return List.empty();
    }
    return tokens.at("(") ? list() : List.of(type());
  }
}
