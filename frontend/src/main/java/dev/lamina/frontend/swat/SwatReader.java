package dev.lamina.frontend.swat;

import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.Position;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.syntax.Datum;
import dev.lamina.ir.syntax.DatumReader;
import dev.lamina.ir.syntax.Problems;
import io.vavr.control.Option;

/** Reads the part of Scheme's notation that Swat uses. */
final class SwatReader extends DatumReader {
  private final Problems problems;

  SwatReader(SourceFile file, Problems problems) {
    super(file, problems);
    this.problems = problems;
  }

  @Override
  protected Datum word(String text, Position position) {
    if (Numerals.isMeantAsNumber(text)) {
      return new Datum.Numeral(text, position);
    } else if (text.startsWith("#") || text.equals(".")) {
      problems.report(
          new Diagnostic(
              position,
              "Swat has no " + text + "; its only literals are numbers",
              Habits.advice(text)));
    }
    return new Datum.Symbol(text, position);
  }

  @Override
  protected Option<Diagnostic> mark(char mark, Position position) {
    String hint =
        switch (mark) {
          case '|' -> "the operators are or and bitor";
          case ',' -> "only spaces separate operands";
          default -> "nothing can be quoted, since Swat's only values are numbers";
        };
    return Option.some(new Diagnostic(position, "Swat has no use for " + mark).withHint(hint));
  }

  @Override
  protected Diagnostic badEscape(Position position) {
    return super.badEscape(position)
        .withHint("write \\\\ for a backslash that JavaScript is to see");
  }
}
