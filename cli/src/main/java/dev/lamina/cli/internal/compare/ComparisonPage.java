package dev.lamina.cli.internal.compare;

import dev.lamina.cli.internal.terminal.Columns;
import dev.lamina.engine.Html;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;

/**
 * Writes measurements as a page: for each file, bars of time with their spread, beside its figures.
 */
final class ComparisonPage {
  private static final String HEAD =
      """
      <!doctype html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>Lamina: pipelines compared</title>
      <style>
        :root { color-scheme: light dark; font: 16px/1.4 system-ui, sans-serif; }
        body { max-width: 95rem; margin: 2rem auto; padding: 0 1rem; }
        table { border-collapse: collapse; width: 100%; font-variant-numeric: tabular-nums; }
        th, td { padding: .25rem .6rem; text-align: right; border-bottom: 1px solid #8884; }
        th:first-child, td:first-child { text-align: left; }
        td:last-child { width: 20%; }
        svg { display: block; width: 100%; height: 1.1rem; }
        rect { fill: #4a86d0; }
        line { stroke: currentColor; stroke-width: 2; }
        .differs { color: #d33; font-weight: bold; }
        .differs rect { fill: #d33; }
      </style>
      <h1>Pipelines compared</h1>
      <p>Relative figures are to the first row. A bar of time is the median, and the line across it
      runs from the quickest run to the slowest.</p>
      """;

  private ComparisonPage() {}

  static String of(List<Measurement> all, boolean isAblation) {
    Map<String, List<Measurement>> files = all.groupBy(Measurement::file);
    boolean isTimed = all.exists(Measurement::isTimed);
    return HEAD
        + (isTimed ? "<p>" + Comparison.INTERVALS + "</p>\n" : "")
        + (files.size() > 1 || isAblation ? means(Summary.of(all), isAblation, isTimed) : "")
        + files.toList().map(file -> section(file._1(), file._2(), isTimed)).mkString()
        + "</html>\n";
  }

  private static String means(List<Summary> all, boolean isAblation, boolean isTimed) {
    double longest = all.flatMap(Summary::instructions).max().getOrElse(1.0);
    return table(
        Comparison.SUMMARY,
        Summary.headings(isAblation, isTimed).append("instructions"),
        all.map(
            each -> row("", each.cells(isAblation, isTimed), bar(longest, each.instructions()))));
  }

  private static String section(String file, List<Measurement> group, boolean isTimed) {
    double longest =
        group
            .flatMap(each -> isTimed ? each.trial().runMs() : each.relativeInstructions())
            .max()
            .getOrElse(1.0);
    return table(
        file,
        Comparison.headings(isTimed).append(isTimed ? "time" : "instructions"),
        group.map(
            each ->
                row(
                    each.differs() ? "differs" : "",
                    Comparison.cells(each),
                    isTimed
                        ? bar(
                            longest,
                            each.medianMs(),
                            each.trial().runMs().min().get(),
                            each.trial().runMs().max().get())
                        : bar(longest, each.relativeInstructions()))));
  }

  private static String table(String title, List<String> headings, List<String> rows) {
    return "<h2>"
        + Html.escape(title)
        + "</h2>\n<table>\n<tr>"
        + headings.map(each -> "<th>" + each).mkString()
        + "\n"
        + rows.mkString()
        + "</table>\n";
  }

  private static String row(String style, List<String> cells, String chart) {
    return "<tr class=\""
        + style
        + "\">"
        + cells.map(cell -> "<td>" + Html.escape(cell)).mkString()
        + "<td>"
        + chart
        + "\n";
  }

  private static String bar(double longest, Option<Double> exact) {
    return exact.map(each -> bar(longest, each, each, each)).getOrElse("");
  }

  private static String bar(double longest, double median, double least, double most) {
    return Columns.format(
        "<svg aria-hidden=\"true\"><rect width=\"%.1f%%\" height=\"100%%\"/><line x1=\"%.1f%%\" x2=\"%.1f%%\" y1=\"50%%\" y2=\"50%%\"/></svg>",
        100 * median / longest, 100 * least / longest, 100 * most / longest);
  }
}
