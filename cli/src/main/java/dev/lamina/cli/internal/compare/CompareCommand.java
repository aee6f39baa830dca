package dev.lamina.cli.internal.compare;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lamina.api.Lowering;
import dev.lamina.api.Reading;
import dev.lamina.check.Subject;
import dev.lamina.check.Transcript;
import dev.lamina.cli.internal.check.Subjects;
import dev.lamina.cli.internal.files.OutputFiles;
import dev.lamina.cli.internal.options.FilterOptions;
import dev.lamina.cli.internal.options.HostOptions;
import dev.lamina.cli.internal.options.InputOptions;
import dev.lamina.cli.internal.options.InvokeOption;
import dev.lamina.cli.internal.options.PipelineOptions;
import dev.lamina.cli.internal.options.TimeoutOption;
import dev.lamina.cli.internal.terminal.ExitStatus;
import dev.lamina.cli.internal.terminal.JsonLine;
import dev.lamina.cli.internal.terminal.Progress;
import dev.lamina.cli.internal.terminal.Streams;
import dev.lamina.engine.Engine;
import dev.lamina.engine.Outcome;
import dev.lamina.engine.RunOptions;
import dev.lamina.ir.Behaviour;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Node;
import dev.lamina.ir.Registry;
import dev.lamina.ir.Step;
import dev.lamina.ir.UsageException;
import dev.lamina.languages.bril.Bril;
import dev.lamina.languages.wasm.Bytes;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Run programs under several pipelines, and report behaviour, time, size and allocation side by side.",
    sortOptions = false)
public final class CompareCommand implements Callable<Integer> {
  enum Format {
    TABLE,
    CSV,
    JSON,
    HTML
  }

  @Parameters(paramLabel = "FILE", arity = "1..*", description = "A program or a dump.")
  java.util.List<String> files = new ArrayList<>();

  @Option(
      names = "--config",
      paramLabel = "[NAME=]HOW",
      description =
          "Options such as '-O1 --disable PASS', or what --passes takes. The first is the baseline. By default -O0 and the level in force.")
  java.util.List<String> configs = new ArrayList<>();

  @Option(names = "--ablate", description = "Compare with dropping each optimization in turn.")
  boolean ablates;

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "Time each so many times. The default is ${DEFAULT-VALUE}.")
  int runs = 5;

  @Option(
      names = "--budget",
      paramLabel = "STEPS",
      description =
          "Count the interpreter's operations up to so many. The default is ${DEFAULT-VALUE}.")
  long budget = 3_000_000;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "table, csv, json or html. By default from OUT's ending, or else table.")
  @Nullable Format format;

  @Option(names = "--json", description = "The same as --format json.")
  boolean isJson;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Write the report to this file.")
  @Nullable Path output;

  @Mixin final InputOptions input = new InputOptions();
  @Mixin final PipelineOptions passes = new PipelineOptions();
  @Mixin final HostOptions host = new HostOptions();
  @Mixin final TimeoutOption timeout = new TimeoutOption();
  @Mixin final InvokeOption invocation = new InvokeOption();

  private final Streams streams;

  /** A configuration's module, the program whose operations are counted, and the runs so far. */
  private record Entrant(
      Configuration configuration,
      Supplier<Node> counted,
      Bytes wasm,
      Duration compileTime,
      java.util.List<Tuple2<Outcome, Behaviour>> runs) {}

  public CompareCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() {
    if (runs < 1) {
      throw new UsageException("--runs takes a number, at least 1");
    }
    Registry registry = input.registry();
    List<Measurement> all;
    try (Engine engine = new Engine()) {
      List<Tuple2<String, Node>> programs =
          List.ofAll(files)
              .map(
                  file ->
                      Tuple.of(
                          file,
                          invocation.appliedTo(
                              input.read(registry, InputOptions.open(file, streams)))));
      Progress progress = new Progress(streams);
      RunOptions settings = timeout.limiting(host.runOptions()).withInvocation(invocation.words());
      all =
          programs.flatMap(
              each -> measure(registry, engine, settings, progress, each._1(), each._2()));
    }
    String report =
        switch (chosenFormat()) {
          case TABLE -> Comparison.table(all);
          case CSV -> Comparison.csv(all);
          case JSON -> all.map(each -> JsonLine.of(each.fields())).mkString();
          case HTML -> ComparisonPage.of(all);
        };
    if (output == null) {
      streams.print(report);
    } else {
      OutputFiles.write(output, report.getBytes(UTF_8), input.files());
    }
    all.filter(Measurement::differs)
        .forEach(
            each ->
                streams.warn(
                    each.file()
                        + " behaves differently under "
                        + each.configuration()
                        + ": it "
                        + each.behaviour().describe().replace("\n", ", ")
                        + "\n"));
    return all.exists(Measurement::differs) ? ExitStatus.PASS_AT_FAULT : ExitStatus.SUCCESS;
  }

  private Format chosenFormat() {
    return format != null
        ? format
        : isJson
            ? Format.JSON
            : List.of(Format.values())
                .find(
                    each ->
                        Reading.hasEnding(
                            String.valueOf(output), "." + each.name().toLowerCase(Locale.ROOT)))
                .getOrElse(Format.TABLE);
  }

  private List<Configuration> configurations(Registry registry, Grammar<?> language) {
    List<Configuration> given = List.ofAll(configs).map(text -> Configuration.parse(text, passes));
    if (ablates) {
      return Configuration.ablations(passes, registry, language).appendAll(given);
    }
    if (given.isEmpty() && !input.filters.isEmpty()) {
      return Configuration.ofFilters(FilterOptions.in(registry).map(Step::name), passes);
    }
    return given.isEmpty()
        ? List.of("-O0", "-O" + passes.level)
            .distinct()
            .map(level -> Configuration.parse(level, passes))
        : given;
  }

  private List<Measurement> measure(
      Registry registry,
      Engine engine,
      RunOptions settings,
      Progress progress,
      String file,
      Node program) {
    List<Entrant> entrants =
        configurations(registry, program.grammar())
            .map(
                configuration -> {
                  long start = System.nanoTime();
                  Lowering lowering = configuration.options().lowering(registry, program);
                  Lowering.Lowered lowered = lowering.lowerFor("wasm", program);
                  byte[] wasm = lowered.emit(configuration.options().backEndOptions());
                  return new Entrant(
                      configuration,
                      () ->
                          program instanceof Bril.Program
                              ? lowering.lowerFor("bril", program).program()
                              : lowered.program(),
                      Bytes.of(wasm),
                      Duration.ofNanos(System.nanoTime() - start),
                      new ArrayList<>());
                });
    RunOptions options = Transcript.steady(settings, program);
    // Taking turns spreads any drift of the machine over all of them.
    for (int round = 0; round < runs; round++) {
      for (Entrant entrant : entrants) {
        progress.report(() -> file + ": " + entrant.configuration().name());
        Transcript transcript = new Transcript();
        Outcome outcome = engine.run(entrant.wasm().toArray(), options, transcript);
        entrant.runs().add(Tuple.of(outcome, transcript.behaviour(outcome)));
      }
    }
    try (Subjects subjects =
        new Subjects(registry, new Subject.Options(passes.backEndOptions(), settings.hosts()))) {
      Subject subject = subjects.of(program, input.frontEnd(registry, file));
      return entrants.map(
          entrant ->
              summary(
                  file,
                  entrant,
                  entrants.head().runs().get(0)._2(),
                  subject.interpret(entrant.counted().get(), budget)));
    }
  }

  private static Measurement summary(
      String file, Entrant entrant, Behaviour baseline, Behaviour interpreted) {
    var first = entrant.runs().get(0);
    Outcome.HeapUse heap =
        first._1() instanceof Outcome.Finished finished ? finished.heap() : Outcome.HeapUse.NONE;
    return new Measurement(
        file,
        entrant.configuration().name(),
        first._2(),
        first._2().contradicts(baseline),
        List.ofAll(entrant.runs()).map(run -> JsonLine.milliseconds(run._1().time())).sorted(),
        JsonLine.milliseconds(entrant.compileTime()),
        entrant.wasm().toArray().length,
        heap.allocatedBytes(),
        heap.peakBytes(),
        io.vavr.control.Option.when(
            interpreted.isConclusive(), interpreted.operations().values().sum().longValue()));
  }
}
