package dev.lamina.cli.internal.check;

import dev.lamina.check.Counterexample;
import dev.lamina.check.Preservation;
import dev.lamina.check.Sample;
import dev.lamina.check.Subject;
import dev.lamina.cli.internal.CompletionCommand;
import dev.lamina.cli.internal.options.FilterOptions;
import dev.lamina.cli.internal.options.HostOptions;
import dev.lamina.cli.internal.options.InputOptions;
import dev.lamina.cli.internal.options.PipelineOptions;
import dev.lamina.cli.internal.terminal.CommandText;
import dev.lamina.cli.internal.terminal.ExitStatus;
import dev.lamina.cli.internal.terminal.JsonLine;
import dev.lamina.cli.internal.terminal.Progress;
import dev.lamina.cli.internal.terminal.Streams;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Registry;
import dev.lamina.ir.Step;
import dev.lamina.ir.UsageException;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Check every pass on generated programs, and shrink the first that shows one wrong.",
    sortOptions = false)
public final class FuzzCommand implements Callable<Integer> {
  private static final int USUAL_TRIES = 1000;
  private static final Duration TIME_FOR_ONE_PASS = Duration.ofSeconds(45);

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of the first program. By default a fresh one.")
  long seed = new Random().nextInt(Integer.MAX_VALUE);

  @Option(
      names = "--tries",
      paramLabel = "N",
      description =
          "How many programs to generate; each comes with some mutants. The default is 1000, and with --pass as many of those as take 45 seconds.")
  @Nullable Integer tries;

  @Option(
      names = "--pass",
      completionCandidates = CompletionCommand.Passes.class,
      paramLabel = "PASS",
      description = "Check only this pass, which is quicker.")
  @Nullable String pass;

  @Option(
      names = "--corpus",
      paramLabel = "FILE",
      description = "Also start from this program, or from those in this folder. Repeatable.")
  java.util.List<Path> corpus = new ArrayList<>();

  @Option(names = "--json", description = "Print the result as one line of JSON.")
  boolean isJson;

  @Mixin final InputOptions input = new InputOptions();
  @Mixin final PipelineOptions passes = new PipelineOptions();

  @Mixin final HostOptions host = new HostOptions();
  @Mixin final SubjectOptions surroundings = new SubjectOptions();

  private final Streams streams;

  public FuzzCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() {
    Instant start = Instant.now();
    int count = tries == null ? USUAL_TRIES : tries;
    requireTries(count);
    Registry registry = input.registry();
    if (pass == null && FilterOptions.in(registry).size() == 1 && input.plugins.isEmpty()) {
      pass = FilterOptions.in(registry).head().name();
    }
    FrontEnd frontEnd = frontEnd(registry);
    List<Sample> examples = Corpus.read(List.ofAll(corpus), frontEnd, input, registry);
    Supplier<Subject> subjects =
        Subject.of(
            registry,
            frontEnd,
            surroundings
                .with(passes.backEndOptions(), host)
                .conventional(!input.filters.isEmpty()));
    Subjects.requireMeaning(
        examples.filter(each -> each.program().grammar().equals(frontEnd.language())),
        subjects,
        frontEnd);
    Progress progress = new Progress(streams);
    Preservation preservation =
        Subjects.preservation(
                passes.pipeline(registry, frontEnd.language()), subjects, frontEnd, registry)
            .corpus(examples)
            .seed(seed)
            .tries(count)
            .searching(Subjects.isShipped(frontEnd) ? Corpus.examples(frontEnd) : List.empty())
            .onProgress(coverage -> progress.report(() -> "seed " + seed + ", " + coverage))
            .onShrinking(
                sample ->
                    progress.report(
                        () ->
                            "found a fault, and shrank it to " + sample.lines() + " lines so far"));
    if (tries == null && pass != null) {
      preservation.within(TIME_FOR_ONE_PASS.minus(Duration.between(start, Instant.now())));
    }
    Preservation.Result result =
        (pass == null ? preservation : preservation.only(registry.pass(pass).name())).run();
    streams.print(
        isJson
            ? JsonLine.of(json(result, result.coverage().programs() - examples.size()))
            : describe(result));
    if (result.counterexample().isDefined()) {
      return ExitStatus.PASS_AT_FAULT;
    }
    registry
        .pluginPasses()
        .map(Step::name)
        .filter(name -> pass == null || name.equals(pass))
        .retainAll(result.coverage().idlePasses())
        .forEach(
            name ->
                streams.warn(
                    "lamina: "
                        + name
                        + " changed none of these programs, so they did not test it\n"));
    return ExitStatus.SUCCESS;
  }

  /**
   * Without {@code --lang}: that of the corpus, or else one whose chain has the passes in question.
   */
  private FrontEnd frontEnd(Registry registry) {
    if (input.language != null) {
      return input.frontEnd(registry, "");
    }
    for (Path file : List.ofAll(corpus).find(Files::isRegularFile)) {
      Grammar<?> language = Corpus.sample(file, input, registry).program().grammar();
      for (FrontEnd reader :
          registry
              .frontEnds()
              .prepend(input.frontEnd(registry, file.toString()))
              .find(each -> each.language().equals(language))) {
        return reader;
      }
    }
    List<Step> wanted = pass == null ? registry.pluginPasses() : List.of(registry.pass(pass));
    return Subjects.leadingTo(wanted, registry, input.frontEnd(registry, ""))
        .getOrElse(() -> input.frontEndForPlugins(registry));
  }

  public static void requireTries(int tries) {
    if (tries < 1) {
      throw new UsageException("--tries takes a number of programs, at least 1");
    }
  }

  private String describe(Preservation.Result result) {
    return result
        .counterexample()
        .map(
            found ->
                found.describe()
                    + (found.tries() == 0
                        ? "\nFound in the corpus"
                        : "\nFound on try " + found.tries())
                    + ". To see it again: "
                    + command(found)
                    + "\n")
        .getOrElse(
            () ->
                "ok, no pass was found wrong from seed " + seed + "; " + result.coverage() + "\n");
  }

  private Map<String, Object> json(Preservation.Result result, int triesMade) {
    return result
        .counterexample()
        .map(
            found ->
                CheckCommand.json(found.verdict())
                    .put("source", found.sample().toString())
                    .put("seed", found.seed())
                    .put("tries", found.tries())
                    .put("command", command(found)))
        .getOrElse(
            () ->
                LinkedHashMap.of(
                    "status",
                    "ok",
                    "seed",
                    seed,
                    "tries",
                    triesMade,
                    "mutants",
                    result.coverage().mutants(),
                    "withoutError",
                    result.coverage().withoutError(),
                    "inconclusive",
                    result.coverage().inconclusive()));
  }

  /** A mutant depends on all the tries before it, so it is saved, and named as a corpus. */
  private String command(Counterexample found) {
    long needed = seed + Math.max(1, found.tries()) - found.seed();
    List<Path> saved = needed == 1 ? List.empty() : SavedSamples.save(found.sample()).toList();
    return CommandText.of(
        List.of(
                "fuzz",
                "--seed",
                String.valueOf(found.seed()),
                "--tries",
                saved.isEmpty() ? String.valueOf(needed) : "1")
            .appendAll(
                CommandText.option(
                    "--pass",
                    io.vavr.control.Option.of(saved.isEmpty() ? pass : found.verdict().pass())))
            .appendAll(CommandText.option("--corpus", saved.isEmpty() ? List.ofAll(corpus) : saved))
            .appendAll(input.spelling())
            .appendAll(passes.spelling())
            .appendAll(host.spelling())
            .appendAll(surroundings.spelling()));
  }
}
