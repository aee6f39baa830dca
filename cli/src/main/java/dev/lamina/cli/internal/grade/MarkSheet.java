package dev.lamina.cli.internal.grade;

import dev.lamina.cli.internal.grade.Grader.Mark;
import dev.lamina.cli.internal.terminal.JsonLine;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.regex.Pattern;

/**
 * The marks of a class. Everyone is marked out of the same checks, however far they got.
 *
 * @param checks the names of those
 * @param hasGoal whether the last of them is about how much the pass saves
 */
record MarkSheet(List<String> checks, boolean hasGoal) {
  private static final int LONGEST_MESSAGE = 300;

  /** Where a spreadsheet would start a formula. In some countries it splits cells at semicolons. */
  private static final Pattern FORMULA =
      Pattern.compile("(^|;)(?=[\\s\\p{Z}\"]*[-=+@\\uFF0D\\uFF1D\\uFF0B\\uFF20])");

  private static final Pattern INVISIBLE =
      Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\p{Cs}\\uFEFF\\u202A-\\u202E\\u2066-\\u2069]");

  record Row(Submission submission, Report report) {}

  /** As RFC 4180 has it. */
  String csv(List<Row> rows) {
    List<Object> heading =
        List.<Object>of("student", "status", "passed", "total")
            .appendAll(checks)
            .appendAll(Option.when(hasGoal, "percent saved"))
            .appendAll(List.of("submission", "message"));
    return rows.map(this::cells)
        .prepend(heading)
        .map(cells -> cells.map(MarkSheet::cell).mkString("", ",", "\r\n"))
        .mkString();
  }

  String json(Row row) {
    return JsonLine.of(
        LinkedHashMap.<String, Object>of(
                "student", row.submission.student(),
                "submission", row.submission.name(),
                "status", row.report.status().toString(),
                "passed", row.report.passed(),
                "total", checks.size())
            .merge(row.report.json()));
  }

  /** For a terminal. */
  String summary(Row row) {
    return oneLine(row.submission.student())
        + (": " + row.report.status() + ", " + row.report.passed() + " of " + checks.size());
  }

  private List<Object> cells(Row row) {
    List<Mark> marks = row.report.marks();
    String fault = row.report.firstFault().getOrElse("").strip().lines().findFirst().orElse("");
    Object saved = marks.flatMap(mark -> mark.figures().get("percent")).getOrElse("");
    return List.<Object>of(
            row.submission.student(), row.report.status(), row.report.passed(), checks.size())
        .appendAll(marks.map(mark -> mark.isPassed() ? 1 : 0).padTo(checks.size(), 0))
        .appendAll(Option.when(hasGoal, saved))
        .append(row.submission.name())
        .append(
            fault.length() > LONGEST_MESSAGE ? fault.substring(0, LONGEST_MESSAGE) + "..." : fault);
  }

  private static String cell(Object value) {
    if (value instanceof Number) {
      return value.toString();
    }
    String text = FORMULA.matcher(oneLine(value.toString())).replaceAll("$1'");
    return text.matches("[\\w.-]*") ? text : '"' + text.replace("\"", "\"\"") + '"';
  }

  /** Without the characters that would start a line, or steer a terminal. */
  static String oneLine(String text) {
    return INVISIBLE.matcher(text).replaceAll(" ");
  }
}
