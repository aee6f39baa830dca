package dev.lamina.cli.internal.check;

import static java.util.Objects.requireNonNull;

import dev.lamina.check.Checker;
import dev.lamina.check.Subject;
import dev.lamina.check.Verdict;
import dev.lamina.cli.internal.faults.Rejection;
import dev.lamina.cli.internal.options.HostOptions;
import dev.lamina.cli.internal.options.InputOptions;
import dev.lamina.cli.internal.options.InvokeOption;
import dev.lamina.cli.internal.options.PipelineOptions;
import dev.lamina.cli.internal.run.RunReport;
import dev.lamina.cli.internal.terminal.CommandText;
import dev.lamina.cli.internal.terminal.ExitStatus;
import dev.lamina.cli.internal.terminal.JsonLine;
import dev.lamina.cli.internal.terminal.Progress;
import dev.lamina.cli.internal.terminal.Prompter;
import dev.lamina.cli.internal.terminal.Streams;
import dev.lamina.ir.Dump;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Node;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.Registry;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.UsageException;
import dev.lamina.languages.bril.Bril;
import io.vavr.Tuple;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import java.util.ArrayList;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    description =
        "Verify and interpret after every pass, run the Wasm, and name the first pass that changes behaviour.",
    sortOptions = false)
public final class CheckCommand implements Callable<Integer> {
  @Spec @Nullable CommandSpec spec;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "A program or a dump; - is standard input.")
  java.util.List<String> files = new ArrayList<>();

  @Option(
      names = "--budget",
      paramLabel = "STEPS",
      description =
          "Call a program inconclusive after this many steps of its source. The default is ${DEFAULT-VALUE}.")
  long budget = Subjects.BUDGET;

  @Option(names = "--json", description = "Print one line of JSON a file.")
  boolean isJson;

  @Mixin final InputOptions input = new InputOptions();
  @Mixin final PipelineOptions passes = new PipelineOptions();
  @Mixin final HostOptions host = new HostOptions();

  @Mixin final InvokeOption invocation = new InvokeOption();
  @Mixin final SubjectOptions surroundings = new SubjectOptions();

  private final Streams streams;

  public CheckCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() {
    Registry registry = input.registry();
    Subject.Options options = surroundings.with(passes.backEndOptions(), host);
    try (Subjects subjects = new Subjects(registry, options)) {
      int highest = ExitStatus.SUCCESS;
      for (String file : files) {
        highest = Math.max(highest, check(registry, subjects, file));
      }
      return highest;
    }
  }

  private int check(Registry registry, Subjects subjects, String file) {
    try {
      SourceFile source = InputOptions.open(file, streams);
      Node program = invocation.appliedTo(input.read(registry, source));
      if (!invocation.words().isEmpty() && !(program instanceof Bril.Program)) {
        throw new UsageException(
            "check takes --invoke only for Bril, and calls other exports itself");
      }
      FrontEnd frontEnd = input.frontEnd(registry, file);
      Subject subject = subjects.of(program, frontEnd);
      Pipeline<?, ?> pipeline = passes.pipeline(registry, program.grammar());
      Progress progress = new Progress(streams);
      Verdict verdict =
          new Checker(subject, pipeline, budget)
              .check(program, stage -> progress.report(() -> file + ": checking " + stage.step()));
      if (verdict instanceof Verdict.Inconclusive doubt && doubt.isSkipped()) {
        throw new UsageException(doubt.reason());
      }
      Subjects.blameProgram(verdict, source, frontEnd);
      streams.print(
          isJson
              ? JsonLine.of(json(file, verdict))
              : file + ": " + describe(file, verdict, pipeline));
      return verdict instanceof Verdict.Broken ? ExitStatus.PASS_AT_FAULT : ExitStatus.SUCCESS;
    } catch (UsageException | Streams.Closed general) {
      throw general;
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
      Rejection rejection =
          Rejection.of(failure, SourceFile.of(file, "").span(0, 0), requireNonNull(spec));
      RunReport.of(isJson, streams, new Prompter(streams), file).rejected(rejection);
      return rejection.exitStatus();
    }
  }

  private String describe(String file, Verdict verdict, Pipeline<?, ?> pipeline) {
    if (verdict instanceof Verdict.Broken broken) {
      return broken.describe()
          + "\nTo see it again: "
          + CommandText.of(
              List.of("check", file)
                  .appendAll(input.spelling())
                  .appendAll(passes.spelling())
                  .appendAll(host.spelling())
                  .appendAll(surroundings.spelling())
                  .appendAll(
                      invocation.words().isEmpty()
                          ? List.empty()
                          : invocation.words().prepend("--invoke")))
          + "\n";
    } else if (verdict instanceof Verdict.Inconclusive doubt) {
      return "inconclusive: no pass was found wrong, but after "
          + doubt.stage()
          + " "
          + doubt.reason()
          + (doubt.reason().contains("--host")
              ? "\n"
              : "; try a smaller input or a larger --budget\n");
    }
    return "ok, its behaviour is the same through " + pipeline.steps().size() + " passes\n";
  }

  private static Map<String, Object> json(String file, Verdict verdict) {
    Map<String, Object> line = LinkedHashMap.of("file", file);
    if (verdict instanceof Verdict.Broken broken) {
      return line.merge(json(broken));
    }
    return verdict instanceof Verdict.Inconclusive doubt
        ? line.put("status", "inconclusive").put("message", doubt.reason())
        : line.put("status", "ok");
  }

  static Map<String, Object> json(Verdict.Broken broken) {
    return LinkedHashMap.<String, Object>of(
            "status",
            "broken",
            "pass",
            broken.pass(),
            "message",
            broken.problem(),
            "before",
            Dump.of(broken.before()))
        .merge(broken.after().toLinkedMap(program -> Tuple.of("after", Dump.of(program))))
        .merge(
            broken
                .expected()
                .toLinkedMap(
                    behaviour ->
                        Tuple.of(
                            "expected",
                            behaviour.describeAgainst(broken.actual().getOrElse(behaviour)))))
        .merge(
            broken
                .actual()
                .toLinkedMap(
                    behaviour ->
                        Tuple.of(
                            "actual",
                            behaviour.describeAgainst(broken.expected().getOrElse(behaviour)))));
  }
}
