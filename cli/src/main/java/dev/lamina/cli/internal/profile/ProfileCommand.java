package dev.lamina.cli.internal.profile;

import static java.util.Objects.requireNonNull;

import dev.lamina.api.Lowering;
import dev.lamina.check.Transcript;
import dev.lamina.cli.internal.faults.Rejection;
import dev.lamina.cli.internal.options.HostOptions;
import dev.lamina.cli.internal.options.InputOptions;
import dev.lamina.cli.internal.options.InvokeOption;
import dev.lamina.cli.internal.options.PipelineOptions;
import dev.lamina.cli.internal.options.RemarksOption;
import dev.lamina.cli.internal.options.TimeoutOption;
import dev.lamina.cli.internal.run.RunReport;
import dev.lamina.cli.internal.terminal.ExitStatus;
import dev.lamina.cli.internal.terminal.Prompter;
import dev.lamina.cli.internal.terminal.Streams;
import dev.lamina.engine.Engine;
import dev.lamina.engine.Outcome;
import dev.lamina.engine.RunOptions;
import dev.lamina.ir.CompileException;
import dev.lamina.ir.Node;
import dev.lamina.ir.Registry;
import dev.lamina.ir.Remarks;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.UsageException;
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
        "Run a program, and show its instructions, allocations and checks by function and by line.",
    sortOptions = false)
public final class ProfileCommand implements Callable<Integer> {
  @Spec @Nullable CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "A program or a dump; - is standard input.")
  String file = "";

  @Option(names = "--json", description = "Print what run --json does, with all the figures.")
  boolean isJson;

  @Option(
      names = "--top",
      paramLabel = "N",
      description = "Show the N costliest functions and lines. The default is ${DEFAULT-VALUE}.")
  int top = 20;

  @Mixin final InputOptions input = new InputOptions();
  @Mixin final PipelineOptions passes = new PipelineOptions();
  @Mixin final RemarksOption remarking = new RemarksOption();
  @Mixin final HostOptions host = new HostOptions();
  @Mixin final TimeoutOption timeout = new TimeoutOption();
  @Mixin final InvokeOption invocation = new InvokeOption();
  private final Streams streams;

  public ProfileCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() {
    if (top < 1) {
      throw new UsageException("--top takes a number, at least 1");
    }
    RunReport report = RunReport.of(isJson, streams, new Prompter(streams), file);
    try (Engine engine = new Engine()) {
      return profile(engine, report);
    } catch (CompileException mistake) {
      Rejection rejection =
          Rejection.of(mistake, SourceFile.of(file, "").span(0, 0), requireNonNull(spec));
      report.rejected(rejection);
      return rejection.exitStatus();
    }
  }

  private int profile(Engine engine, RunReport report) {
    long start = System.nanoTime();
    RunOptions options = timeout.limiting(host.runOptions()).withInvocation(invocation.words());
    Registry registry = input.registry();
    SourceFile source = InputOptions.open(file, streams);
    Node program = report.read(input, registry, source);
    Remarks remarks = new Remarks();
    Lowering.Lowered lowered =
        remarking.heard(passes.lowering(registry, program), remarks).lowerFor("wasm", program);
    remarking.chosen(remarks).forEach(report::remarked);
    Profiler profiler = new Profiler(lowered, passes.backEndOptions());
    RunReport.Compiled compiled = RunReport.Compiled.since(start, profiler.wasmBytes());
    Profile profile = profiler.run(engine, Transcript.steady(options, program), report);
    report.ran(compiled, profile.outcome().placedIn(source.name()), profile.fields());
    if (profile.parts().isEmpty()) {
      report.note(
          "there is no profile, since "
              + (profile.outcome() instanceof Outcome.Finished
                  ? "the module is too large to take counters"
                  : "the run was cut off"));
    } else if (!isJson) {
      streams.print("\n" + new ProfileText(profile, top).text());
    }
    return profile.outcome() instanceof Outcome.Finished
        ? ExitStatus.SUCCESS
        : ExitStatus.PROGRAM_FAILED;
  }
}
