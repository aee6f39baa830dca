package dev.lamina.cli.internal.explore;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lamina.api.Lowering;
import dev.lamina.cli.internal.dump.DumpStyleOptions;
import dev.lamina.cli.internal.dump.GraphFacts;
import dev.lamina.cli.internal.dump.PassHistory;
import dev.lamina.cli.internal.faults.Rejection;
import dev.lamina.cli.internal.files.OutputFiles;
import dev.lamina.cli.internal.options.HostOptions;
import dev.lamina.cli.internal.options.InputOptions;
import dev.lamina.cli.internal.options.InvokeOption;
import dev.lamina.cli.internal.options.PipelineOptions;
import dev.lamina.cli.internal.options.TimeoutOption;
import dev.lamina.cli.internal.terminal.ExitStatus;
import dev.lamina.cli.internal.terminal.Streams;
import dev.lamina.engine.Engine;
import dev.lamina.engine.RunOptions;
import dev.lamina.ir.CompileException;
import dev.lamina.ir.Node;
import dev.lamina.ir.Position;
import dev.lamina.ir.Registry;
import dev.lamina.ir.Remarks;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.UsageException;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(description = "Write a page that shows a program through every pass.", sortOptions = false)
public final class ExploreCommand implements Callable<Integer> {
  @Spec @Nullable CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "A program or a dump; - is standard input.")
  String file = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT.html",
      required = true,
      description = "The page to write; - is standard output.")
  String output = "";

  @Option(
      names = "--watch",
      description = "Write it again whenever the program, a module or a plug-in changes.")
  boolean watches;

  @Option(
      names = "--width",
      paramLabel = "COLUMNS",
      description = "Break the IR's lines to fit. The default is ${DEFAULT-VALUE}.")
  int width = ExplorerPage.USUAL_WIDTH;

  @Option(names = "--no-profile", description = "Do not run the program to take its profile.")
  boolean skipsProfile;

  @Mixin final InputOptions input = new InputOptions();
  @Mixin final PipelineOptions passes = new PipelineOptions();
  @Mixin final HostOptions host = new HostOptions();
  @Mixin final TimeoutOption timeout = new TimeoutOption();
  @Mixin final InvokeOption invocation = new InvokeOption();

  private final Streams streams;
  private final Watcher watcher = new Watcher();

  public ExploreCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() {
    DumpStyleOptions.checked(width);
    if (!watches) {
      write();
      return ExitStatus.SUCCESS;
    } else if (file.equals("-") || output.equals("-")) {
      throw new UsageException("--watch needs files, not standard input or output");
    }
    watcher.add(file);
    input.files().forEach(watcher::add);
    do {
      streams.warn(attempt());
    } while (watcher.awaitChange());
    return ExitStatus.SUCCESS;
  }

  /** Writes the page, and says how that went. */
  private String attempt() {
    try {
      write();
      return "lamina: wrote " + output + "; watching for changes (Ctrl-C stops)\n";
    } catch (UsageException mistake) {
      return "lamina: " + mistake.getMessage() + "\n";
    } catch (RuntimeException | StackOverflowError failure) {
      if (failure instanceof CompileException mistakes) {
        mistakes.diagnostics().forEach(each -> watcher.add(each.position().file().name()));
      }
      return Rejection.of(failure, Position.NONE, requireNonNull(spec)).render();
    }
  }

  /** If a pass fails, the page goes as far as that, and the failure is thrown afterwards. */
  private void write() {
    Registry registry = input.registry();
    SourceFile source = InputOptions.open(file, streams);
    Node program = input.read(registry, source, each -> watcher.add(each.name()));
    Lowering way = passes.lowering(registry, program);
    Remarks remarks = new Remarks();
    PassHistory trace =
        PassHistory.of(program, way.pipeline().reportingTo(remarks))
            .throughBackEnd(registry, passes.backEndOptions());
    if (trace.failure().exists(UsageException.class::isInstance)) {
      trace.throwIfFailed();
    }
    PageSources sources = new PageSources(source, List.empty());
    Exploration exploration =
        new Exploration(sources, trace, remarks.onUsersCode(), GraphFacts.all(registry));
    RunOptions running = host.runOptions().withInvocation(invocation.words());
    RunOptions limited = timeout.limiting(running.withTimeout(ExplorerPage.PROFILE_LIMIT));
    var executable = Executable.of(way, trace, passes.backEndOptions());
    String page =
        ExplorerPage.of(
            exploration,
            executable.map(each -> each.script(running)),
            () -> profile(exploration, executable, limited),
            width);
    if (output.equals("-")) {
      streams.print(page);
    } else {
      OutputFiles.write(Path.of(output), page.getBytes(UTF_8), input.files());
    }
    trace.throwIfFailed();
  }

  private Map<String, Object> profile(
      Exploration exploration, io.vavr.control.Option<Executable> executable, RunOptions limited) {
    if (skipsProfile || executable.isEmpty()) {
      return Exploration.noProfile("the program was not run");
    }
    try (Engine engine = new Engine()) {
      return executable.get().profile(exploration, engine, limited);
    }
  }
}
