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
import dev.lamina.cli.internal.options.RemarksOption;
import dev.lamina.cli.internal.options.TimeoutOption;
import dev.lamina.cli.internal.terminal.ExitStatus;
import dev.lamina.cli.internal.terminal.JsonLine;
import dev.lamina.cli.internal.terminal.Progress;
import dev.lamina.cli.internal.terminal.Streams;
import dev.lamina.engine.Engine;
import dev.lamina.engine.RunOptions;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Node;
import dev.lamina.ir.Registry;
import dev.lamina.ir.Remarks;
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
import java.util.HashMap;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Run programs under several pipelines, and report behaviour, instructions, time, size and allocation side by side.",
    sortOptions = false)
public final class CompareCommand implements Callable<Integer> {
  private static final int FEWEST_RUNS = 5;
  private static final int MOST_RUNS = 25;
  private static final Duration PATIENCE = Duration.ofSeconds(2);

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
      description = "Time each so many times. By default 5, and short programs up to 25.")
  @Nullable Integer runs;

  @Option(names = "--no-timing", description = "Only count, which takes one run of each module.")
  boolean onlyCounts;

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
  @Mixin final RemarksOption remarking = new RemarksOption();
  @Mixin final HostOptions host = new HostOptions();
  @Mixin final TimeoutOption timeout = new TimeoutOption();
  @Mixin final InvokeOption invocation = new InvokeOption();

  private final Streams streams;

  /** A configuration's module, and the program whose operations are counted. */
  private record Entrant(
      String name, Trial trial, Supplier<Node> counted, Duration compileTime, Remarks remarks) {}

  public CompareCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() {
    if (runs != null && runs < 1) {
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
          case TABLE -> Comparison.table(all, ablates);
          case CSV -> Comparison.csv(all);
          case JSON -> all.map(each -> JsonLine.of(each.fields())).mkString();
          case HTML -> ComparisonPage.of(all, ablates);
        };
    for (Measurement each : chosenFormat() == Format.JSON ? List.<Measurement>empty() : all) {
      String heading = each.file() + " under " + each.configuration() + ":\n";
      each.remarks().forEach(made -> streams.warn(heading + RemarksOption.text(made)));
    }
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
                        + each.trial().behaviour().describe().replace("\n", ", ")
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
    RunOptions options = Transcript.steady(settings, program);
    java.util.Map<Bytes, Trial> trials = new HashMap<>();
    List<Entrant> entrants =
        configurations(registry, program.grammar())
            .map(
                each -> {
                  progress.report(() -> file + ": compiling " + each.name());
                  return compile(
                      registry,
                      program,
                      each,
                      wasm ->
                          trials.computeIfAbsent(
                              Bytes.of(wasm), unused -> new Trial(engine, wasm, options)));
                });
    List<Entrant> distinct = entrants.distinctBy(Entrant::trial);
    // Runs are compared within a round, so that drift cancels; and none is always the first.
    long start = System.nanoTime();
    for (int round = 0; wantsRound(round, Duration.ofNanos(System.nanoTime() - start)); round++) {
      for (Entrant entrant : round % 2 == 0 ? distinct : distinct.reverse()) {
        progress.report(() -> file + ": timing " + entrant.name());
        entrant.trial().time();
      }
    }
    for (Entrant entrant : distinct) {
      progress.report(() -> file + ": counting " + entrant.name());
      entrant.trial().count();
    }
    try (Subjects subjects =
        new Subjects(registry, new Subject.Options(passes.backEndOptions(), settings.hosts()))) {
      Interpreter interpreter =
          new Interpreter(
              subjects.of(program, input.frontEnd(registry, file)), invocation.words(), budget);
      return entrants.zipWithIndex(
          (entrant, index) ->
              new Measurement(
                  file,
                  entrant.name(),
                  entrant.trial(),
                  entrants.head().trial(),
                  index == 0,
                  JsonLine.milliseconds(entrant.compileTime()),
                  program instanceof Bril.Program || !isPastBudget(entrant.trial())
                      ? interpreter.operations(entrant.counted().get())
                      : io.vavr.control.Option.none(),
                  remarking.chosen(entrant.remarks())));
    }
  }

  private boolean wantsRound(int done, Duration spent) {
    if (onlyCounts) {
      return false;
    } else if (runs != null) {
      return done < runs;
    }
    return done < FEWEST_RUNS || (done < MOST_RUNS && spent.compareTo(PATIENCE) < 0);
  }

  private boolean isPastBudget(Trial trial) {
    return trial.instructions().exists(count -> count > budget);
  }

  private Entrant compile(
      Registry registry,
      Node program,
      Configuration configuration,
      Function<byte[], Trial> trialOf) {
    long start = System.nanoTime();
    Remarks remarks = new Remarks();
    Lowering lowering = configuration.options().lowering(registry, program);
    Lowering.Lowered lowered = remarking.heard(lowering, remarks).lowerFor("wasm", program);
    byte[] wasm = lowered.emit(configuration.options().backEndOptions());
    Duration time = Duration.ofNanos(System.nanoTime() - start);
    Supplier<Node> counted =
        () ->
            program instanceof Bril.Program
                ? lowering.lowerFor("bril", program).program()
                : lowered.program();
    return new Entrant(configuration.name(), trialOf.apply(wasm), counted, time, remarks);
  }
}
