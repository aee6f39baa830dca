package dev.lamina.check.mutation;

import dev.lamina.check.Preservation;
import dev.lamina.check.Subject;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Node;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.Registry;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.Step;
import dev.lamina.ir.UsageException;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import io.vavr.control.Try;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code scripts/mutate-passes} runs. */
@Command(
    name = "scripts/mutate-passes",
    description = "Make mutants of the passes with PIT, fuzz each, and report by pass.",
    showDefaultValues = true,
    sortOptions = false)
public final class MutationScore implements Callable<Integer> {
  /** The level of {@code lamina fuzz}, and then one that has every pass. */
  private static final List<Integer> LEVELS = List.of(2, 3);

  @Parameters(paramLabel = "PASS", description = "By default every registered pass.")
  java.util.List<String> names = new ArrayList<>();

  @Option(names = "--sample", paramLabel = "N", description = "Only so many, drawn at random.")
  @Nullable Integer sample;

  @Option(names = "--id", split = ",", paramLabel = "ID", description = "Only these of a report.")
  java.util.@Nullable List<String> ids;

  @Option(names = "--seed", paramLabel = "N", description = "Of the sample and the programs.")
  long seed = new Random().nextInt(Integer.MAX_VALUE);

  @Option(names = "--tries", paramLabel = "N", description = "Of each sound pass's search.")
  int tries = 40;

  @Option(names = "--more", paramLabel = "N", description = "Tries of a survivor's own search.")
  int more = 2;

  @Option(names = "--lang", description = "By default the first whose chain has the pass.")
  @Nullable String language;

  @Option(names = "--verbose", description = "Tell of each mutant as soon as it has been tried.")
  boolean isVerbose;

  @Option(names = "--help", usageHelp = true, description = "Show this help.")
  boolean wantsHelp;

  private record Result(PassMutant mutant, String pass, Fate fate) {
    @Override
    public String toString() {
      return String.join(
          " ", mutant.id(), fate.name().toLowerCase(Locale.ROOT), pass, mutant.toString());
    }
  }

  private final Registry registry = Registry.load();
  private final java.util.Map<PassMutant, Result> results = new HashMap<>();
  private final java.util.Map<String, List<Node>> examples = new HashMap<>();
  private final PrintWriter out;
  private final PrintWriter progress;

  MutationScore(PrintWriter out, PrintWriter progress) {
    this.out = out;
    this.progress = progress;
  }

  @SuppressWarnings("DefaultCharset")
  public static void main(String[] arguments) {
    System.exit(
        run(new PrintWriter(System.out, true), new PrintWriter(System.err, true), arguments));
  }

  static int run(PrintWriter out, PrintWriter err, String... arguments) {
    return new CommandLine(new MutationScore(out, err))
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> {
              if (!(failure instanceof UsageException)) {
                throw failure;
              }
              err.println("lamina: " + failure.getMessage());
              return CommandLine.ExitCode.USAGE;
            })
        .execute(arguments);
  }

  @Override
  public Integer call() throws ReflectiveOperationException {
    if (tries < 1 || more < 0 || (sample != null && sample < 1)) {
      throw new UsageException("--tries and --sample take at least 1, and --more at least 0");
    }
    List<Step> chosen =
        names.isEmpty()
            ? registry.passes().filter(pass -> !ways(pass).isEmpty())
            : List.ofAll(names).distinct().map(registry::pass);
    java.util.List<PassMutant> all = PassMutant.of(chosen, registry.passes()).toJavaList();
    Collections.shuffle(all, new Random(seed));
    List<PassMutant> drawn =
        List.ofAll(all)
            .filter(mutant -> ids == null || ids.contains(mutant.id()))
            .take(sample == null ? all.size() : sample);
    progress.printf("seed %d: %d of %d mutants%n", seed, drawn.size(), all.size());
    List<Step> skipped = List.empty();
    for (Step pass : chosen) {
      List<PassMutant> alive =
          drawn.filter(each -> each.passes().contains(pass) && fateSoFar(each) != Fate.KILLED);
      if (!alive.isEmpty()) {
        try {
          tryOut(pass, alive);
        } catch (Replay.WrongAlready wrong) {
          progress.println(wrong.getMessage());
          skipped = skipped.append(pass);
        }
      }
    }
    out.printf(
        "Seed %d, %d of %d mutants, %d tries a pass and %d more a survivor.%n%n",
        seed, drawn.size(), all.size(), tries, more);
    Set<String> shared =
        registry.passes().removeAll(chosen).flatMap(pass -> PassMutant.code(pass).keySet()).toSet();
    // What the chosen passes leave unused of a helper may well serve the others.
    report(
        drawn
            .filter(results::containsKey)
            .reject(each -> fateSoFar(each) == Fate.UNREACHED && shared.contains(each.className()))
            .map(results::get));
    skipped.forEach(pass -> out.println(pass + " is wrong as it stands, and was left out"));
    return skipped.isEmpty() ? 0 : 1;
  }

  private Fate fateSoFar(PassMutant mutant) {
    return results.containsKey(mutant) ? results.get(mutant).fate : Fate.UNREACHED;
  }

  private record Way(FrontEnd frontEnd, Pipeline<?, ?> pipeline) {}

  private List<Way> ways(Step pass) {
    List<FrontEnd> frontEnds =
        language == null
            ? registry.frontEnds().prepend(registry.frontEnd("source2"))
            : List.of(registry.frontEnd(language));
    return frontEnds
        .flatMap(each -> LEVELS.map(at -> new Way(each, registry.pipeline(each.language(), at))))
        .filter(way -> way.pipeline.steps().exists(step -> step.includes(pass.name())));
  }

  private void tryOut(Step pass, List<PassMutant> mutants) throws ReflectiveOperationException {
    long start = System.nanoTime();
    Way way = ways(pass).getOrElseThrow(() -> new UsageException("no chain leads to " + pass));
    Supplier<Subject> subjects = Subject.of(registry, way.frontEnd, Subject.Options.DEFAULT);
    Function<Step, Preservation> search =
        version ->
            Preservation.of(
                    Pipeline.of(way.pipeline.from(), replacing(way.pipeline.steps(), version)),
                    subjects)
                .only(pass.name())
                .searching(examples.computeIfAbsent(way.frontEnd.name(), this::examplesIn))
                .threads(1);
    try (Replay replay =
        new Replay(pass, mutants, search.apply(pass).seed(seed).tries(tries), subjects)) {
      for (PassMutant mutant : mutants) {
        Fate fate =
            replay.fateOf(mutant, search.andThen(own -> own.seed(seed + tries).tries(more)));
        if (isVerbose) {
          progress.println(new Result(mutant, pass.name(), fate));
        }
        results.merge(
            mutant,
            new Result(mutant, pass.name(), fate),
            (old, other) -> other.fate.compareTo(old.fate) > 0 ? other : old);
      }
      progress.printf(
          "%s: %d of %d killed, by %d programs, in %d s%n",
          pass,
          mutants.count(each -> fateSoFar(each) == Fate.KILLED),
          mutants.size(),
          replay.programs(),
          (System.nanoTime() - start) / 1_000_000_000);
    }
  }

  private static List<Step> replacing(List<Step> steps, Step version) {
    return steps.map(
        step ->
            step.type().isEmpty()
                ? Step.repeating(replacing(step.passes(), version))
                : step.name().equals(version.name()) ? version : step);
  }

  /** As {@code lamina fuzz} finds them. */
  private List<Node> examplesIn(String name) {
    FrontEnd frontEnd = registry.frontEnd(name);
    Path folder = Path.of("examples");
    try (Stream<Path> files = Files.isDirectory(folder) ? Files.walk(folder) : Stream.empty()) {
      return List.ofAll(files.sorted())
          .filter(
              file ->
                  frontEnd.endings().isEmpty()
                      || frontEnd.endings().exists(file.toString()::endsWith))
          .flatMap(
              file ->
                  Try.<Node>of(
                      () -> frontEnd.read(SourceFile.read(file), FrontEnd.Options.DEFAULT)));
    } catch (IOException failure) {
      throw new UsageException("cannot read the examples: " + failure.getMessage());
    }
  }

  private void report(List<Result> all) {
    out.println("| Pass | Mutants | Unreached | Unchanged | Survived | Killed |");
    out.println("|---|---|---|---|---|---|");
    all.groupBy(Result::pass)
        .toList()
        .sortBy(group -> group._1())
        .forEach(group -> row("`" + group._1() + "`", group._2()));
    row("All", all);
    out.printf("%nThe mutants that were not killed, in random order:%n%n");
    all.filter(result -> result.fate != Fate.KILLED).forEach(out::println);
  }

  private void row(String name, List<Result> group) {
    out.println(
        List.of(Fate.values())
            .<Object>map(fate -> group.count(each -> each.fate == fate))
            .prependAll(List.of(name, group.size()))
            .mkString("| ", " | ", " |"));
  }
}
