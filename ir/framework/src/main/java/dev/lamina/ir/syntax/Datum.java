package dev.lamina.ir.syntax;

import dev.lamina.ir.CompileException;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.Name;
import dev.lamina.ir.Position;
import io.vavr.collection.List;
import io.vavr.control.Option;
import io.vavr.control.Try;

/**
 * An S-expression as it is read. Each method that takes one apart throws a {@link CompileException}
 * at it if it has another shape.
 */
public sealed interface Datum {
  Position position();

  record Symbol(String text, Position position) implements Datum {}

  /** Its range is checked only when it is used, so that a mistake does not stop the reading. */
  record Numeral(String text, Position position) implements Datum {
    public int intValue() {
      return (int) whole(Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    public long longValue() {
      return whole(Long.MIN_VALUE, Long.MAX_VALUE);
    }

    private long whole(long least, long most) {
      return Try.of(() -> Long.parseLong(text))
          .filter(value -> value >= least && value <= most)
          .getOrElseThrow(() -> error("expected a whole number from " + least + " to " + most));
    }
  }

  /** A string, as lines that each know where in the file they are. */
  record Text(List<Line> lines, Position position) implements Datum {
    public record Line(String text, Position position) {}

    public String value() {
      return lines.map(Line::text).mkString("\n");
    }
  }

  /** Something in round or square brackets. */
  record Form(List<Datum> items, Position position) implements Datum {
    public static final int MANY = Integer.MAX_VALUE;

    /** All items but the first, of which there must be as many as {@code shape} shows. */
    public List<Datum> operands(int least, int most, String shape) {
      int count = items.size() - 1;
      if (count < least || count > most) {
        throw error("expected " + shape);
      }
      return items.tail();
    }
  }

  /** Whether this is the symbol {@code word}. */
  default boolean is(String word) {
    return this instanceof Symbol symbol && symbol.text().equals(word);
  }

  /** What to switch on: the symbol that this form starts with, or else the empty text. */
  default String keyword() {
    return this instanceof Form form
            && form.items().headOption().getOrNull() instanceof Symbol first
        ? first.text()
        : "";
  }

  default boolean startsWith(String word) {
    return keyword().equals(word);
  }

  /**
   * The parts that stand where {@code shape} has words in capitals. So {@code (let ([NAME VALUE])
   * BODY)} gives three. A word that ends in {@code ...} gives a form of any number of items, and
   * all other words must be there as written.
   */
  default List<Datum> match(String shape) {
    return Shapes.match(shape, this);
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

  default Name name() {
    return Name.of(asName().text());
  }

  /** This as a form, which should look like {@code shape}. */
  default Form asForm(String shape) {
    if (this instanceof Form form) {
      return form;
    }
    throw error("expected " + shape);
  }

  /** The items of this form. */
  default List<Datum> items() {
    throw error("expected something in brackets");
  }

  /** The error for what is none of the forms that start with the {@code known} words. */
  default CompileException unknownForm(Iterable<String> known) {
    return keyword().isEmpty()
        ? error("expected a form that starts with one of " + List.ofAll(known).mkString(" "))
        : Problems.unknown(items().head().position(), "form", keyword(), known);
  }

  default CompileException error(String message) {
    return new CompileException(position(), message);
  }

  default CompileException error(String message, Option<String> hint) {
    return new CompileException(new Diagnostic(position(), message, hint));
  }
}
