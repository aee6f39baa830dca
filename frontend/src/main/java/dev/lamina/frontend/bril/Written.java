package dev.lamina.frontend.bril;

import dev.lamina.ir.CompileException;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.Position;
import dev.lamina.ir.syntax.Problems;
import dev.lamina.languages.blocks.Type;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.math.BigInteger;

/** A program in the shape that Bril's text and its JSON share, before anything is checked. */
record Written(Position position, List<String> arguments, List<Function> functions) {
  record Function(
      Word name,
      List<Parameter> parameters,
      Option<Type> result,
      List<Line> lines,
      Position position) {}

  record Parameter(Word name, Type type) {}

  record Word(String text, Position position) {
    static Word of(String text) {
      return new Word(text, Position.NONE);
    }
  }

  sealed interface Line {}

  record Label(Word name) implements Line {}

  /**
   * @param literal a {@code const}'s: a BigInteger or Double, a Boolean, or a String
   */
  record Instruction(
      Option<Word> dest,
      Type type,
      Word op,
      List<Word> args,
      List<Word> funcs,
      List<Word> labels,
      Option<Object> literal,
      Position position)
      implements Line {}

  /** The characters that the text has escapes for, and the letters of those. */
  static final String ESCAPED = "\0\007\b\t\n\013\f\r";

  static final String ESCAPES = "0abtnvfr";

  /** A whole number is kept exactly. Any other is a double, as is a zero with a sign. */
  static Object number(String text) {
    return text.matches("[+-]?\\d+") && !text.matches("-0+")
        ? new BigInteger(text)
        : (Object) Double.valueOf(text);
  }

  static CompileException unsupported(Position position, String what, String extension) {
    return new CompileException(
        new Diagnostic(
                position,
                what + " belongs to Bril's " + extension + " extension, which is not supported")
            .withHint(
                "Lamina has the core language, with floats, memory, characters, bit casts and set/get"));
  }

  static Type type(Word name, Option<Type> element) {
    Type type = Type.of(name.text() + element.map(each -> "<" + each + ">").getOrElse(""));
    if (name.text().equals("any")) {
      throw unsupported(name.position(), "the type 'any'", "dynamic");
    } else if (!type.isKnown()) {
      throw Problems.unknown(
          name.position(),
          "type",
          type.toString(),
          List.of("int", "bool", "float", "char", "ptr<int>"));
    }
    return type;
  }
}
