package dev.lamina.cli.internal.run;

import static java.util.Objects.requireNonNull;

import dev.lamina.api.Lowering;
import dev.lamina.check.InterpretedSubject;
import dev.lamina.check.Subject;
import dev.lamina.cli.internal.check.Subjects;
import dev.lamina.cli.internal.faults.Rejection;
import dev.lamina.cli.internal.options.FilterOptions;
import dev.lamina.cli.internal.options.HostOptions;
import dev.lamina.cli.internal.options.InputOptions;
import dev.lamina.cli.internal.options.InvokeOption;
import dev.lamina.cli.internal.options.PipelineOptions;
import dev.lamina.cli.internal.options.RemarksOption;
import dev.lamina.cli.internal.options.TimeoutOption;
import dev.lamina.cli.internal.terminal.ExitStatus;
import dev.lamina.cli.internal.terminal.Prompter;
import dev.lamina.cli.internal.terminal.Streams;
import dev.lamina.engine.Engine;
import dev.lamina.engine.Outcome;
import dev.lamina.engine.RunOptions;
import dev.lamina.ir.Behaviour;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.Execution;
import dev.lamina.ir.Node;
import dev.lamina.ir.PassException;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.Position;
import dev.lamina.ir.Registry;
import dev.lamina.ir.Remarks;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.Step;
import dev.lamina.ir.UsageException;
import dev.lamina.languages.bril.Bril;
import dev.lamina.languages.source.Surface;
import dev.lamina.languages.wasm.Exercise;
import dev.lamina.languages.wasm.Wasm;
import io.vavr.collection.List;
import java.time.Duration;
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
    description = "Compile and run. Prints what the program displays, then its value.",
    sortOptions = false)
public final class RunCommand implements Callable<Integer> {
  /** Nobody watches a batch, so one endless loop would hold up all the files after it. */
  private static final Duration UNATTENDED_LIMIT = Duration.ofSeconds(30);

  @Spec @Nullable CommandSpec spec;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "A program or a dump; - is standard input.")
  java.util.List<String> files = new ArrayList<>();

  @Option(
      names = "--json",
      description = "Print one line of JSON a file. The default --timeout is then 30.")
  boolean isJson;

  @Option(
      names = "--interpret",
      description =
          "Run the program as it is, on its language's interpreter. --json then counts operations.")
  boolean interprets;

  @Mixin final InputOptions input = new InputOptions();
  @Mixin final PipelineOptions passes = new PipelineOptions();
  @Mixin final RemarksOption remarking = new RemarksOption();
  @Mixin final HostOptions host = new HostOptions();
  @Mixin final TimeoutOption timeout = new TimeoutOption();
  @Mixin final InvokeOption invocation = new InvokeOption();

  private final Streams streams;

  public RunCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() {
    RunOptions options =
        timeout
            .limiting(isJson ? host.runOptions().withTimeout(UNATTENDED_LIMIT) : host.runOptions())
            .withInvocation(invocation.words());
    if (interprets && remarking.isGiven()) {
      throw new UsageException("--interpret runs no optimization, so there are no --remarks");
    }
    Prompter prompter = new Prompter(streams);
    try (Engine engine = new Engine()) {
      Registry registry = input.registry();
      input.frontEnd(registry, "");
      int highest = ExitStatus.SUCCESS;
      for (String file : files) {
        RunReport report = RunReport.of(isJson, streams, prompter, file);
        highest = Math.max(highest, attempt(registry, engine, options, file, report));
      }
      return highest;
    }
  }

  private int attempt(
      Registry registry, Engine engine, RunOptions options, String file, RunReport report) {
    Position start = SourceFile.of(file, "").span(0, 0);
    Rejection rejection;
    try {
      return run(registry, engine, options, file, report);
    } catch (Misfit misfit) {
      if (files.size() == 1) {
        throw misfit.reason;
      }
      Diagnostic error = new Diagnostic(start, String.valueOf(misfit.reason.getMessage()));
      rejection = new Rejection(List.of(error), ExitStatus.WRONG_USAGE);
    } catch (UsageException | Streams.Closed general) {
      throw general;
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
      rejection = Rejection.of(failure, start, requireNonNull(spec));
    }
    report.rejected(rejection);
    return rejection.exitStatus();
  }

  private int run(
      Registry registry, Engine engine, RunOptions options, String file, RunReport report) {
    long start = System.nanoTime();
    SourceFile source = InputOptions.open(file, streams);
    Node program = report.read(input, registry, source);
    Lowering lowering = lowering(registry, program);
    Remarks remarks = new Remarks();
    Outcome outcome;
    RunReport.Compiled compiled;
    if (interprets) {
      List<Step> filters = lowering.pipeline().steps().retainAll(FilterOptions.in(registry));
      Node filtered =
          new Lowering(registry, Pipeline.of(program.grammar(), filters)).lower(program);
      compiled = RunReport.Compiled.since(start, 0);
      outcome =
          new InterpretedRun(options, report)
              .run(filtered, services -> interpret(registry, filtered, file, options, services));
    } else if (lowering.leadsTo("wasm")
        || Registry.load().languages().contains(program.grammar())) {
      Lowering.Lowered lowered = remarking.heard(lowering, remarks).lowerFor("wasm", program);
      remarking.chosen(remarks).forEach(report::remarked);
      byte[] wasm = lowered.emit(passes.backEndOptions());
      compiled = RunReport.Compiled.since(start, wasm.length);
      try {
        outcome = lowered.placed(engine.run(wasm, options, report), passes.backEndOptions());
      } catch (PassException faultyModule) {
        throw faultyModule.withInput(program);
      } catch (UsageException refusal) {
        throw options.invocation().isEmpty() && !(program instanceof Bril.Program)
            ? refusal
            : new Misfit(refusal);
      }
    } else {
      // No back end need lead from a plug-in's language to Wasm.
      Node lowest = remarking.heard(lowering, remarks).lower(program);
      remarking.chosen(remarks).forEach(report::remarked);
      compiled = RunReport.Compiled.since(start, 0);
      outcome =
          new InterpretedRun(options, report)
              .run(lowest, services -> InterpretedSubject.run(lowest, services));
    }
    report.ran(compiled, outcome.placedIn(source.name()));
    return outcome instanceof Outcome.Finished ? ExitStatus.SUCCESS : ExitStatus.PROGRAM_FAILED;
  }

  /** Source's interpreters and Wasm's need a host, which only their subject has. */
  private Behaviour interpret(
      Registry registry,
      Node program,
      String file,
      RunOptions options,
      Execution.Options services) {
    try (Subjects subjects =
        new Subjects(registry, new Subject.Options(passes.backEndOptions(), options.hosts()))) {
      boolean needsHost =
          program instanceof Wasm.Program
              || program.getClass().getPackage().equals(Surface.class.getPackage());
      return needsHost && options.invocation().isEmpty()
          ? subjects.of(program, input.frontEnd(registry, file)).interpret(program, Long.MAX_VALUE)
          : InterpretedSubject.run(
              program,
              services.with(Exercise.host()).with(new Execution.Invocation(options.invocation())));
    } catch (UsageException refusal) {
      throw new Misfit(refusal);
    }
  }

  private Lowering lowering(Registry registry, Node program) {
    try {
      return passes.lowering(registry, program);
    } catch (UsageException refusal) {
      boolean fitsOthers = registry.frontEnds().exists(each -> passes.fit(registry, each));
      throw fitsOthers ? new Misfit(refusal) : refusal;
    }
  }

  /** The options do not suit one file, but may well suit the others. */
  private static final class Misfit extends RuntimeException {
    private static final long serialVersionUID = 1;

    final UsageException reason;

    Misfit(UsageException reason) {
      this.reason = reason;
    }
  }
}
