package dev.lamina.cli.internal.grade;

import dev.lamina.cli.internal.grade.Grader.Mark;
import dev.lamina.cli.internal.terminal.ExitStatus;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.util.Locale;

/** What came of grading one submission. */
record Report(String pass, Status status, List<Mark> marks) {
  enum Status {
    PASSED,
    FAILED,
    DOES_NOT_COMPILE,
    TIMEOUT,
    OUT_OF_MEMORY,
    CRASHED,
    UNREADABLE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  static Report of(String pass, List<Mark> marks) {
    return new Report(pass, marks.forAll(Mark::isPassed) ? Status.PASSED : Status.FAILED, marks);
  }

  /** For a submission that did not get through the checks. */
  static Report stopped(String pass, Status status, String reason) {
    return new Report(pass, status, List.of(new Mark("replaces " + pass, Option.some(reason))));
  }

  int passed() {
    return marks.count(Mark::isPassed);
  }

  Option<String> firstFault() {
    return marks.flatMap(Mark::fault).headOption();
  }

  int exitStatus() {
    return switch (status) {
      case PASSED -> ExitStatus.SUCCESS;
      case DOES_NOT_COMPILE -> ExitStatus.COMPILE_ERROR;
      default -> ExitStatus.PASS_AT_FAULT;
    };
  }

  Map<String, Object> json() {
    return LinkedHashMap.of(
        "lab", pass,
        "status", verdict(),
        "passed", passed(),
        "total", marks.size(),
        "checks", marks.map(Report::json));
  }

  /** One fault in full is enough to work on. */
  String text() {
    return firstFault().map(fault -> fault.strip() + "\n\n").getOrElse("")
        + marks.map(Report::line).mkString()
        + (pass + ": " + verdict() + ", " + passed() + " of " + marks.size() + " checks hold\n");
  }

  private String verdict() {
    return status == Status.PASSED ? "passed" : "failed";
  }

  private static String line(Mark mark) {
    return mark.fault()
            .map(fault -> "FAILED  " + mark.name() + ": " + fault.lines().findFirst().orElse(""))
            .getOrElse("ok      " + mark.name())
        + "\n";
  }

  private static Map<String, Object> json(Mark mark) {
    Map<String, Object> fields =
        LinkedHashMap.<String, Object>of("name", mark.name(), "passed", mark.isPassed())
            .merge(mark.figures());
    return mark.fault().map(fault -> fields.put("message", fault)).getOrElse(fields);
  }
}
