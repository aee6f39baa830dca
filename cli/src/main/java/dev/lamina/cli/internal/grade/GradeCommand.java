package dev.lamina.cli.internal.grade;

import static java.util.Objects.requireNonNull;

import dev.lamina.check.Subject;
import dev.lamina.cli.internal.check.FuzzCommand;
import dev.lamina.cli.internal.check.SubjectOptions;
import dev.lamina.cli.internal.grade.Report.Status;
import dev.lamina.cli.internal.options.HostOptions;
import dev.lamina.cli.internal.options.InputOptions;
import dev.lamina.cli.internal.terminal.ExitStatus;
import dev.lamina.cli.internal.terminal.JsonLine;
import dev.lamina.cli.internal.terminal.Streams;
import dev.lamina.ir.CompileException;
import dev.lamina.ir.PassException;
import dev.lamina.ir.Registry;
import dev.lamina.ir.UsageException;
import io.vavr.collection.List;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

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

  @Option(names = "--json", description = "Print each result as one line of JSON.")
  boolean isJson;

  @Spec @Nullable CommandSpec spec;

  @Mixin final ClassGrading everyone = new ClassGrading();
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
    ParseResult given = requireNonNull(spec).commandLine().getParseResult();
    everyone.check(given);
    if (everyone.folder != null) {
      gradeClass(everyone.folder, given);
      return ExitStatus.SUCCESS;
    }
    Report report = gradeOne();
    streams.print(isJson ? JsonLine.of(report.json()) : report.text());
    return report.exitStatus();
  }

  Report gradeOne() {
    Lab opened = Lab.open(lab, input);
    Subject.Options options = surroundings.with(Subject.Options.DEFAULT.backEnd(), host);
    Registry registry;
    try {
      registry = opened.withSubmission();
    } catch (CompileException | UsageException | PassException rejected) {
      Status status =
          rejected instanceof CompileException ? Status.DOES_NOT_COMPILE : Status.FAILED;
      return Report.stopped(opened.pass(), status, String.valueOf(rejected.getMessage()));
    }
    return Report.of(opened.pass(), new Grader(opened, registry, options).marks(seed, tries));
  }

  /** A mistake in the lab is the teacher's, so it is reported once and costs nobody a mark. */
  private void gradeClass(Path submissions, ParseResult given) {
    Lab opened = Lab.open(lab, input);
    if (!input.filters.isEmpty() || !opened.submission().equals(List.of(lab))) {
      throw new UsageException(
          "with --submissions there is no --filter, and --plugin names only the lab's compiler");
    }
    Subject.Options options = surroundings.with(Subject.Options.DEFAULT.backEnd(), host);
    MarkSheet sheet = new Grader(opened, opened.reference(), options).sheet(tries);
    everyone.grade(submissions, opened, sheet, given, isJson, streams);
  }
}
