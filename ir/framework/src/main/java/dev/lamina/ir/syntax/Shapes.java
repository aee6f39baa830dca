package dev.lamina.ir.syntax;

import dev.lamina.ir.SourceFile;
import dev.lamina.ir.Spelling;
import io.vavr.collection.List;
import io.vavr.control.Option;
import io.vavr.control.Try;
import java.util.regex.Pattern;

/** Takes a datum apart by a shape such as {@code (if TEST THEN ELSE)}. */
final class Shapes {
  private static final Pattern HOLE = Pattern.compile("[A-Z][A-Z0-9_-]*");
  private static final String REPEATED = "...";

  private Shapes() {}

  static List<Datum> match(String shape, Datum datum) {
    Datum pattern =
        Try.of(() -> new DatumReader(SourceFile.of("shape", shape), new Problems()).all().single())
            .getOrElseThrow(
                cause -> new IllegalArgumentException(shape + " is not one S-expression", cause));
    return parts(pattern, datum, shape);
  }

  private static List<Datum> parts(Datum pattern, Datum datum, String shape) {
    if (pattern instanceof Datum.Symbol word) {
      if (HOLE.matcher(word.text()).matches()) {
        return List.of(datum);
      } else if (datum.is(word.text())) {
        return List.empty();
      }
      throw datum.error(
          "expected " + Problems.quote(word.text()) + ", as in " + shape,
          datum instanceof Datum.Symbol written
              ? Spelling.suggestion(written.text(), List.of(word.text()))
              : Option.none());
    }
    List<Datum> patterns = pattern.items();
    List<Datum> items = datum.asForm(shape).items();
    int repeated =
        patterns.indexWhere(
            each -> each instanceof Datum.Symbol word && word.text().endsWith(REPEATED));
    int spare = items.size() - patterns.size();
    if (repeated < 0 ? spare != 0 : spare < -1) {
      throw datum.error("expected " + shape);
    }
    if (repeated >= 0) {
      int end = repeated + spare + 1;
      items =
          items.patch(
              repeated,
              List.of(new Datum.Form(items.slice(repeated, end), datum.position())),
              end - repeated);
    }
    return patterns
        .zip(items)
        .zipWithIndex()
        .flatMap(
            each ->
                each._2() == repeated
                    ? List.of(each._1()._2())
                    : parts(each._1()._1(), each._1()._2(), shape));
  }
}
