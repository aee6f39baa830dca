package dev.lamina.frontend.source.internal.parsing;

import dev.lamina.ir.Down;
import dev.lamina.ir.Position;
import dev.lamina.ir.syntax.Problems;
import dev.lamina.languages.source.Origin;
import dev.lamina.languages.source.Origin.Blame;
import io.vavr.control.Option;
import java.util.function.Supplier;

/** Numbers the functions of one program, and keeps the text that each prints as. */
public final class FunctionOrigins {
  /** Each function holds a copy of those inside it, so deep nesting multiplies a file's size. */
  private static final long MOST_CHARACTERS = 200_000_000;

  private final Problems problems;
  private final Down<Blame> blame = new Down<>(Blame.SELF);
  private final Down<Option<String>> printed = new Down<>(Option.none());
  private int count;
  private long characters;

  public FunctionOrigins(Problems problems) {
    this.problems = problems;
  }

  /** A function that prints as the text at {@code position}. */
  Origin written(String name, Position position) {
    characters += position.end() - position.start();
    if (characters > MOST_CHARACTERS) {
      throw problems.fatal(position, "functions this long cannot be nested this deeply");
    }
    String text = position.file().text().substring(position.start(), position.end());
    return new Origin(count++, name, blame.get(), printed.get().getOrElse(text));
  }

  /** Parses the body of a library function, whose lambdas may all print as one {@code text}. */
  <T> T inLibrary(Option<String> text, Supplier<T> body) {
    return blame.with(Blame.CALLER, () -> printed.with(text, body));
  }

  /** A function of the library or the host. */
  Origin hidden(String name, String signature, Blame blame) {
    String text = "function " + name + "(" + signature + ") {\n\t[implementation hidden]\n}";
    return new Origin(count++, name, blame, text);
  }

  /** Gives a function that was parsed for all programs a number in this one. */
  public Origin adopt(Origin shared) {
    return new Origin(count++, shared.name(), shared.blame(), shared.text());
  }
}
