package dev.lamina.check.internal.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lamina.check.Editing;
import dev.lamina.check.Verdict;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Node;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.Pipeline.Stage;
import dev.lamina.ir.Registry;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.Step;
import io.vavr.Lazy;
import io.vavr.collection.List;
import io.vavr.control.Option;
import io.vavr.control.Try;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/**
 * A search that learns. It keeps the programs that make a pass do something new, and mutates those.
 * The threads of a run share it. With several passes, the tries take them in turn.
 */
public final class Search {
  /** How one thread has mutants checked. */
  public interface Judge {
    /** Gives up on a program that takes more than about {@code steps}. */
    Verdict check(Route route, Node program, long steps, Consumer<Stage> observer);

    /** Whether the program, as it is, ends with a value within so many steps. */
    boolean hasValue(Node program, long steps);

    /** The fault, if it stands up to a careful check of the tree, written out and read back. */
    Option<Finding> confirmed(Route route, Node tree);
  }

  /** A mutant on which the route's pass goes wrong. */
  public record Finding(Route route, Node tree, Verdict.Broken verdict) {}

  private final Pipeline<?, ?> pipeline;
  private final List<Target> targets;
  private final List<Node> examples;
  private final Memory memory = new Memory();
  private final Lazy<List<Step>> registered = Lazy.of(() -> Registry.load().passes());
  private final java.util.Map<String, List<Node>> beforeFiles = new ConcurrentHashMap<>();

  /** {@code examples} are programs in any of the pipeline's languages. */
  public Search(Pipeline<?, ?> pipeline, Option<String> only, List<Node> examples) {
    this.pipeline = pipeline;
    this.examples = examples;
    this.targets =
        pipeline
            .steps()
            .flatMap(Step::passes)
            .distinctBy(Step::name)
            .filter(step -> only.forAll(step.name()::equals))
            .map(Target::new);
  }

  /** The search's part in try {@code index}. Every try must have one, and close it. */
  public Option<Expedition> start(int index, long seed, List<Editing> editings, Judge judge) {
    return Option.when(
        !targets.isEmpty() && !editings.isEmpty(),
        () -> {
          Target target = targets.get(index % targets.size());
          return new Expedition(
              this,
              index,
              index / targets.size(),
              seed,
              target,
              Route.all(pipeline, target.name(), editings),
              judge);
        });
  }

  /** The route of a finding, for the editings of another thread. */
  public Route route(Finding finding, List<Editing> editings) {
    return Route.all(pipeline, finding.route.pass(), editings)
        .find(route -> route.name().equals(finding.route.name()))
        .get();
  }

  Memory memory() {
    return memory;
  }

  boolean hasOneTarget() {
    return targets.size() == 1;
  }

  boolean isFirst(Grammar<?> language) {
    return language.equals(pipeline.from());
  }

  /** The examples and the passes' before-files in a language, with the target's own file first. */
  List<Node> seeds(Target target, Grammar<?> language) {
    List<Node> files =
        beforeFiles.computeIfAbsent(
            target.name() + " " + language,
            unused ->
                registered
                    .get()
                    .sortBy(step -> !step.name().equals(target.name()))
                    .prepend(target.pass())
                    .filter(step -> step.from().equals(language))
                    .flatMap(Search::beforeFile)
                    .distinct());
    return files
        .take(1)
        .appendAll(examples.filter(example -> example.grammar().equals(language)))
        .appendAll(files.drop(1));
  }

  private static Option<Node> beforeFile(Step pass) {
    Class<?> type = pass.type().get();
    String name = type.getSimpleName() + ".before.lir";
    return Option.of(type.getResource(name))
        .flatMap(
            url ->
                Try.withResources(url::openStream)
                    .<Node>of(
                        text ->
                            pass.from()
                                .parse(SourceFile.of(name, new String(text.readAllBytes(), UTF_8))))
                    .toOption());
  }
}
