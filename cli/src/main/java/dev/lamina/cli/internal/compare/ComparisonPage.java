package dev.lamina.cli.internal.compare;

import dev.lamina.engine.Html;
import io.vavr.collection.List;
import io.vavr.collection.Map;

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
        body { max-width: 75rem; margin: 2rem auto; padding: 0 1rem; }
        table { border-collapse: collapse; width: 100%; font-variant-numeric: tabular-nums; }
        th, td { padding: .25rem .6rem; text-align: right; border-bottom: 1px solid #8884; }
        th:first-child, td:first-child { text-align: left; }
        td:last-child { width: 30%; }
        svg { display: block; width: 100%; height: 1.1rem; }
        rect { fill: #4a86d0; }
        line { stroke: currentColor; stroke-width: 2; }
        .differs { color: #d33; font-weight: bold; }
        .differs rect { fill: #d33; }
      </style>
      <h1>Pipelines compared</h1>
      <p>A bar is the median time, and the line across it runs from the quickest run to the slowest.
      Relative times are to the first row.</p>
      """;

  private ComparisonPage() {}

  static String of(List<Measurement> all) {
    Map<String, List<Measurement>> files = all.groupBy(Measurement::file);
    return HEAD
        + (files.size() > 1 ? means(all) : "")
        + files.toList().map(file -> section(all, file._1(), file._2())).mkString()
        + "</html>\n";
  }

  private static String means(List<Measurement> all) {
    Map<String, Double> means = Comparison.means(all);
    double longest = means.values().max().get();
    return table(
        "Geometric mean",
        List.of("config", "relative"),
        means
            .toList()
            .map(
                mean ->
                    row(
                        "",
                        List.of(mean._1(), Comparison.format("%.2f", mean._2())),
                        bar(longest, mean._2(), mean._2(), mean._2()))));
  }

  private static String section(List<Measurement> all, String file, List<Measurement> group) {
    double longest = group.map(each -> each.runMs().last()).max().get();
    return table(
        file,
        Comparison.headings(),
        group.map(
            each ->
                row(
                    each.differs() ? "differs" : "",
                    Comparison.cells(all, each),
                    bar(longest, each.medianMs(), each.runMs().head(), each.runMs().last()))));
  }

  private static String table(String title, List<String> headings, List<String> rows) {
    return "<h2>"
        + Html.escape(title)
        + "</h2>\n<table>\n<tr>"
        + headings.append("time").map(each -> "<th>" + each).mkString()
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

  private static String bar(double longest, double median, double least, double most) {
    return Comparison.format(
        "<svg aria-hidden=\"true\"><rect width=\"%.1f%%\" height=\"100%%\"/><line x1=\"%.1f%%\" x2=\"%.1f%%\" y1=\"50%%\" y2=\"50%%\"/></svg>",
        100 * median / longest, 100 * least / longest, 100 * most / longest);
  }
}
