package dev.lamina.frontend.swat;

import dev.lamina.ir.CompileException;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.Position;
import dev.lamina.languages.swat.Swat;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** A piece of Scheme's notation, as it is read. */
sealed interface Datum {
  Position position();

  record Symbol(String text, Position position) implements Datum {}

  /** Its range is checked only when it is used, so that a mistake does not stop the reading. */
  record Numeral(String text, Position position) implements Datum {}

  /** A string, as the lines of JavaScript that it stands for. */
  record Text(List<Swat.Line> lines, Position position) implements Datum {}

  /** Something in parentheses. */
  record Form(List<Datum> items, Position position) implements Datum {
    static final int MANY = Integer.MAX_VALUE;

    boolean startsWith(String word) {
      return items.headOption().exists(head -> head.is(word));
    }

    /** What Swat has instead, if this starts with a word of another language. */
    Option<String> advice() {
      return items
          .headOption()
          .flatMap(
              head -> head instanceof Symbol word ? Habits.advice(word.text()) : Option.none());
    }

    /** All items but the first, of which there must be as many as {@code shape} shows. */
    List<Datum> operands(int least, int most, String shape) {
      int count = items.size() - 1;
      if (count < least || count > most) {
        throw error("expected " + shape);
      }
      return items.tail();
    }
  }

  default boolean is(String word) {
    return this instanceof Symbol symbol && symbol.text().equals(word);
  }

  default Symbol asName() {
    if (this instanceof Symbol symbol) {
      return symbol;
    }
    throw error(
        this instanceof Numeral
            ? "expected a name, but this is written as a number"
            : "expected a name");
  }

  /** This as a form, which should look like {@code shape}. */
  default Form asForm(String shape) {
    if (this instanceof Form form) {
      return form;
    }
    throw error("expected " + shape);
  }

  default CompileException error(String message) {
    return new CompileException(position(), message);
  }

  default CompileException error(String message, Option<String> hint) {
    return new CompileException(new Diagnostic(position(), message, hint));
  }
}
