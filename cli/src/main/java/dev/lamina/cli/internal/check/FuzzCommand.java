package dev.lamina.cli.internal.check;

import dev.lamina.check.Counterexample;
import dev.lamina.check.Coverage;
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
import java.util.function.Predicate;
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
  private static final int TRIES_TO_CHOOSE = 12;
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
    List<FrontEnd> frontEnds = withLaterDialect(frontEnd(registry), count, registry);
    List<Sample> examples = Corpus.read(List.ofAll(corpus), frontEnds.head(), input, registry);
    List<Coverage> done = List.empty();
    for (FrontEnd frontEnd : frontEnds) {
      // Of two languages, the first gets two thirds of the tries and of the time.
      boolean isLast = frontEnd.equals(frontEnds.last());
      int share = !isLast ? count - count / 3 : done.isEmpty() ? count : count / 3;
      Preservation search = search(frontEnd, examples, registry).tries(share);
      if (tries == null && pass != null) {
        Duration end = isLast ? TIME_FOR_ONE_PASS : TIME_FOR_ONE_PASS.multipliedBy(2).dividedBy(3);
        search.within(end.minus(Duration.between(start, Instant.now())));
      }
      Preservation.Result result = search.run();
      done = done.append(result.coverage());
      for (Counterexample found : result.counterexample()) {
        // The command that finds it again must not share its tries.
        input.language = frontEnds.size() > 1 ? frontEnd.name() : input.language;
        streams.print(isJson ? JsonLine.of(json(found)) : describe(found));
        return ExitStatus.PASS_AT_FAULT;
      }
    }
    streams.print(isJson ? JsonLine.of(json(done, examples.size())) : describe(frontEnds, done));
    done.foldLeft(
            registry.pluginPasses().map(Step::name),
            (idle, each) -> idle.retainAll(each.idlePasses()))
        .filter(name -> pass == null || name.equals(pass))
        .forEach(
            name ->
                streams.warn(
                    "lamina: "
                        + name
                        + " changed none of these programs, so they did not test it\n"));
    return ExitStatus.SUCCESS;
  }

  private Preservation search(FrontEnd frontEnd, List<Sample> examples, Registry registry) {
    Subjects.requireMeaning(
        examples.filter(each -> each.program().grammar().equals(frontEnd.language())),
        subjects(frontEnd, registry),
        frontEnd);
    Progress progress = new Progress(streams);
    Preservation preservation = preservation(frontEnd, registry);
    // A filter shows the search none of its branches, and each mutant would cost a process.
    if (input.filters.isEmpty() || !corpus.isEmpty()) {
      preservation.searching(
          Subjects.isShipped(frontEnd) ? Corpus.examples(frontEnd) : List.empty());
    }
    return preservation
        .corpus(examples)
        .onProgress(coverage -> progress.report(() -> "seed " + seed + ", " + coverage))
        .onShrinking(
            sample ->
                progress.report(
                    () -> "found a fault, and shrank it to " + sample.lines() + " lines so far"));
  }

  private Preservation preservation(FrontEnd frontEnd, Registry registry) {
    Preservation all =
        Subjects.preservation(
                passes.pipeline(registry, frontEnd.language()),
                subjects(frontEnd, registry),
                frontEnd,
                registry)
            .seed(seed);
    return pass == null ? all : all.only(registry.pass(pass).name());
  }

  private Supplier<Subject> subjects(FrontEnd frontEnd, Registry registry) {
    return Subject.of(
        registry,
        frontEnd,
        surroundings.with(passes.backEndOptions(), host).conventional(!input.filters.isEmpty()));
  }

  /**
   * A pass that Source §2 and §3 share is searched in both, if the options leave the language open.
   * §3 comes first if only its programs seem to give the pass any work.
   */
  private List<FrontEnd> withLaterDialect(FrontEnd usual, int count, Registry registry) {
    boolean isOpen = input.language == null && corpus.isEmpty() && usual.name().equals("source2");
    if (pass == null || !isOpen || count < 3) {
      return List.of(usual);
    }
    String name = registry.pass(pass).name();
    FrontEnd later = registry.frontEnd("source3");
    Predicate<FrontEnd> hasPass =
        each ->
            passes.fit(registry, each)
                && passes
                    .pipeline(registry, each.language())
                    .steps()
                    .exists(step -> step.includes(name));
    if (!hasPass.test(later)) {
      return List.of(usual);
    } else if (!hasPass.test(usual)) {
      return List.of(later);
    }
    return count > TRIES_TO_CHOOSE
            && isIdle(usual, name, registry)
            && !isIdle(later, name, registry)
        ? List.of(later, usual)
        : List.of(usual, later);
  }

  /** Whether the pass leaves a few generated programs alone. One that fails on them is not idle. */
  private boolean isIdle(FrontEnd frontEnd, String name, Registry registry) {
    Preservation.Result few = preservation(frontEnd, registry).tries(TRIES_TO_CHOOSE).run();
    return few.counterexample().isEmpty() && few.coverage().idlePasses().contains(name);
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

  private String describe(Counterexample found) {
    return found.describe()
        + (found.tries() == 0 ? "\nFound in the corpus" : "\nFound on try " + found.tries())
        + ". To see it again: "
        + command(found)
        + "\n";
  }

  private String describe(List<FrontEnd> frontEnds, List<Coverage> done) {
    return frontEnds
        .zipWith(
            done,
            (each, coverage) -> (done.size() > 1 ? "in " + each.name() + ", " : "") + coverage)
        .mkString("ok, no pass was found wrong from seed " + seed + "; ", "; ", "\n");
  }

  private Map<String, Object> json(Counterexample found) {
    return CheckCommand.json(found.verdict())
        .put("source", found.sample().toString())
        .put("seed", found.seed())
        .put("tries", found.tries())
        .put("command", command(found));
  }

  private Map<String, Object> json(List<Coverage> done, int examples) {
    return LinkedHashMap.<String, Object>of("status", "ok")
        .put("seed", seed)
        .put("tries", done.map(Coverage::programs).sum().intValue() - examples)
        .put("mutants", done.map(Coverage::mutants).sum().longValue())
        .put("withoutError", done.map(Coverage::withoutError).sum().intValue())
        .put("inconclusive", done.map(Coverage::inconclusive).sum().intValue());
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
