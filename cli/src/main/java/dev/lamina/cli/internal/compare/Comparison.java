package dev.lamina.cli.internal.compare;

import io.vavr.collection.List;
import io.vavr.collection.Map;
import java.util.Locale;

/** Writes measurements as a table or as CSV. Each file's first configuration is its baseline. */
final class Comparison {
  private static final List<String> COLUMNS =
      List.of(
          "file",
          "config",
          "status",
          "differs",
          "medianMs",
          "minMs",
          "maxMs",
          "compileMs",
          "wasmBytes",
          "allocatedBytes",
          "peakHeapBytes",
          "operations");

  private Comparison() {}

  /** How many times as long as its baseline a measurement took. */
  static double relativeTime(List<Measurement> all, Measurement one) {
    return one.medianMs() / all.find(each -> each.file().equals(one.file())).get().medianMs();
  }

  /** The geometric mean of each configuration's relative times. */
  static Map<String, Double> means(List<Measurement> all) {
    return all.groupBy(Measurement::configuration)
        .mapValues(
            group ->
                Math.exp(group.map(each -> Math.log(relativeTime(all, each))).average().get()));
  }

  static List<String> headings() {
    return List.of(
        "config",
        "behaviour",
        "median ms",
        "min..max ms",
        "relative",
        "Wasm bytes",
        "allocated",
        "operations");
  }

  static List<String> cells(List<Measurement> all, Measurement one) {
    return List.of(
        one.configuration(),
        one.differs() ? "DIFFERS" : one.status(),
        format("%.2f", one.medianMs()),
        format("%.2f..%.2f", one.runMs().head(), one.runMs().last()),
        format("%.2f", relativeTime(all, one)),
        format("%,d", one.wasmBytes()),
        format("%,d", one.allocatedBytes()),
        one.operations().map(count -> format("%,d", count)).getOrElse("-"));
  }

  static String table(List<Measurement> all) {
    Map<String, List<Measurement>> files = all.groupBy(Measurement::file);
    String tables =
        files
            .toList()
            .map(
                file ->
                    file._1()
                        + "\n"
                        + aligned(file._2().map(each -> cells(all, each)).prepend(headings())))
            .mkString("\n");
    return files.size() == 1
        ? tables
        : tables
            + "\nGeometric mean of the relative times\n"
            + aligned(
                means(all).toList().map(mean -> List.of(mean._1(), format("%.2f", mean._2()))));
  }

  static String csv(List<Measurement> all) {
    return all.map(
            each ->
                COLUMNS.map(
                    column -> each.fields().get(column).map(Comparison::csvCell).getOrElse("")))
        .prepend(COLUMNS)
        .map(row -> row.mkString(",") + "\n")
        .mkString();
  }

  static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  /** A spreadsheet would run a cell that starts like a formula, so an apostrophe keeps it text. */
  private static String csvCell(Object value) {
    if (!(value instanceof String text)) {
      return value.toString();
    }
    String plain = text.matches("(?s)[-+=@\t\r].*") ? "'" + text : text;
    return plain.matches("(?s).*[\",\r\n].*") ? "\"" + plain.replace("\"", "\"\"") + "\"" : plain;
  }

  /** The first column to the left, and the others to the right. */
  private static String aligned(List<List<String>> rows) {
    List<Integer> widths =
        List.transpose(rows).map(column -> column.map(String::length).max().get());
    return rows.map(
            row ->
                row.zipWithIndex(
                        (cell, i) ->
                            format(
                                "%" + (i == 0 ? "-" : "") + Math.max(1, widths.get(i)) + "s", cell))
                    .mkString("  ", "  ", "\n"))
        .mkString();
  }
}
