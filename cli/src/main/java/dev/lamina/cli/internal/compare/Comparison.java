package dev.lamina.cli.internal.compare;

import static dev.lamina.cli.internal.terminal.Columns.format;

import dev.lamina.cli.internal.terminal.Columns;
import io.vavr.collection.List;
import io.vavr.control.Option;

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
          "operations",
          "instructions",
          "identical",
          "lowMs",
          "highMs",
          "relativeTime",
          "relativeTimeLow",
          "relativeTimeHigh",
          "verdict");

  static final String SUMMARY = "Geometric means, relative to the baseline";
  static final String INTERVALS =
      "Intervals have " + Estimate.CONFIDENCE_PERCENT + "% confidence. More --runs narrow them.";

  private Comparison() {}

  static List<String> headings(boolean isTimed) {
    return List.of("config", "behaviour", "instructions", "relative")
        .appendAll(isTimed ? List.of("median ms", "interval", "relative time") : List.empty())
        .appendAll(List.of("verdict", "Wasm bytes", "allocated", "operations"));
  }

  static List<String> cells(Measurement one) {
    Trial trial = one.trial();
    return List.of(
            one.configuration(),
            one.differs() ? "DIFFERS" : one.status(),
            count(trial.instructions()),
            one.relativeInstructions().map(ratio -> format("%.4f", ratio)).getOrElse("-"))
        .appendAll(
            one.isTimed()
                ? List.of(
                    format("%.2f", one.medianMs()),
                    Estimate.of(trial.runMs()).intervalText(),
                    one.relativeTime().map(Estimate::toString).getOrElse(""))
                : List.empty())
        .append(one.verdict().getOrElse(""))
        .append(format("%,d", trial.wasmBytes()))
        .append(format("%,d", trial.heap().allocatedBytes()))
        .append(count(one.operations()));
  }

  private static String count(Option<Long> count) {
    return count.map(each -> format("%,d", each)).getOrElse("-");
  }

  static String table(List<Measurement> all, boolean isAblation) {
    boolean isTimed = all.exists(Measurement::isTimed);
    List<String> parts =
        all.groupBy(Measurement::file)
            .toList()
            .map(file -> part(file._1(), headings(isTimed), file._2().map(Comparison::cells)));
    if (parts.size() > 1 || isAblation) {
      List<List<String>> rows = Summary.of(all).map(each -> each.cells(isAblation, isTimed));
      parts = parts.append(part(SUMMARY, Summary.headings(isAblation, isTimed), rows));
    }
    return (isTimed ? parts.append(INTERVALS + "\n") : parts).mkString("\n");
  }

  private static String part(String title, List<String> headings, List<List<String>> rows) {
    return title
        + "\n"
        + Columns.aligned(rows.prepend(headings), List.of(0, headings.indexOf("verdict")));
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

  /** A spreadsheet would run a cell that starts like a formula, so an apostrophe keeps it text. */
  private static String csvCell(Object value) {
    if (!(value instanceof String text)) {
      return value.toString();
    }
    String plain = text.matches("(?s)[-+=@\t\r].*") ? "'" + text : text;
    return plain.matches("(?s).*[\",\r\n].*") ? "\"" + plain.replace("\"", "\"\"") + "\"" : plain;
  }
}
