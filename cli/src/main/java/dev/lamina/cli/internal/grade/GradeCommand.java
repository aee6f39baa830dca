package dev.lamina.cli.internal.grade;

import dev.lamina.check.Subject;
import dev.lamina.cli.internal.check.FuzzCommand;
import dev.lamina.cli.internal.check.SubjectOptions;
import dev.lamina.cli.internal.grade.Grader.Mark;
import dev.lamina.cli.internal.options.HostOptions;
import dev.lamina.cli.internal.options.InputOptions;
import dev.lamina.cli.internal.terminal.ExitStatus;
import dev.lamina.cli.internal.terminal.JsonLine;
import dev.lamina.cli.internal.terminal.Streams;
import dev.lamina.ir.CompileException;
import dev.lamina.ir.PassException;
import dev.lamina.ir.Registry;
import dev.lamina.ir.UsageException;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Grade a lab: try a pass in the place of the compiler's own, on the lab's programs and on generated ones.",
    sortOptions = false)
public final class GradeCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "LAB",
      description =
          "A folder named after a pass. Its Java files are graded, unless --plugin names others.")
  Path lab = Path.of("");

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of the first generated program. The default is ${DEFAULT-VALUE}.")
  long seed = 1;

  @Option(
      names = "--tries",
      paramLabel = "N",
      description =
          "How many programs to generate; a search of mutants follows. The default is ${DEFAULT-VALUE}.")
  int tries = 300;

  @Option(names = "--json", description = "Print the result as one line of JSON.")
  boolean isJson;

  @Mixin final InputOptions input = new InputOptions();

  @Mixin final HostOptions host = new HostOptions();
  @Mixin final SubjectOptions surroundings = new SubjectOptions();

  private final Streams streams;

  public GradeCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() {
    FuzzCommand.requireTries(tries);
    Lab opened = Lab.open(lab, input);
    Subject.Options options = surroundings.with(Subject.Options.DEFAULT.backEnd(), host);
    Registry registry;
    try {
      registry = opened.withSubmission();
    } catch (CompileException | UsageException | PassException rejected) {
      Mark mark =
          new Mark("replaces " + opened.pass(), io.vavr.control.Option.of(rejected.getMessage()));
      report(opened.pass(), List.of(mark));
      return rejected instanceof CompileException
          ? ExitStatus.COMPILE_ERROR
          : ExitStatus.PASS_AT_FAULT;
    }
    List<Mark> marks = new Grader(opened, registry, options).marks(seed, tries);
    report(opened.pass(), marks);
    return marks.forAll(Mark::isPassed) ? ExitStatus.SUCCESS : ExitStatus.PASS_AT_FAULT;
  }

  private void report(String pass, List<Mark> marks) {
    int passed = marks.count(Mark::isPassed);
    String status = passed == marks.size() ? "passed" : "failed";
    if (isJson) {
      streams.print(
          JsonLine.of(
              LinkedHashMap.of(
                  "lab",
                  pass,
                  "status",
                  status,
                  "passed",
                  passed,
                  "total",
                  marks.size(),
                  "checks",
                  marks.map(GradeCommand::json))));
      return;
    }
    // One fault in full is enough to work on.
    streams.print(
        marks.flatMap(Mark::fault).take(1).map(fault -> fault.strip() + "\n\n").mkString());
    for (Mark mark : marks) {
      streams.print(
          mark.fault()
                  .map(
                      fault ->
                          "FAILED  " + mark.name() + ": " + fault.lines().findFirst().orElse(""))
                  .getOrElse("ok      " + mark.name())
              + "\n");
    }
    streams.print(pass + ": " + status + ", " + passed + " of " + marks.size() + " checks hold\n");
  }

  private static Map<String, Object> json(Mark mark) {
    Map<String, Object> fields =
        LinkedHashMap.<String, Object>of("name", mark.name(), "passed", mark.isPassed())
            .merge(mark.figures());
    return mark.fault().map(fault -> fields.put("message", fault)).getOrElse(fields);
  }
}
