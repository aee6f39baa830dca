package dev.lamina.check;

import static java.util.Objects.requireNonNull;

import dev.lamina.check.internal.search.Route;
import dev.lamina.check.internal.search.Search;
import dev.lamina.ir.DeepStack;
import dev.lamina.ir.Filter;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Node;
import dev.lamina.ir.Pass;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.Pipeline.Stage;
import dev.lamina.ir.Registry;
import dev.lamina.ir.Step;
import dev.lamina.ir.UsageException;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.sessions.JqwikSession;

/**
 * Checks passes on generated programs, and shrinks the first that shows one wrong. In a test:
 *
 * <pre>{@code Preservation.of(MyPass::new).tries(500).assertHolds();}</pre>
 */
public final class Preservation {
  /** What a run found. */
  public record Result(Coverage coverage, Option<Counterexample> counterexample) {}

  private static final List<String> DIALECTS = List.of("source2", "source3");
  private static final Duration OVERTIME = Duration.ofSeconds(12);

  private final Pipeline<?, ?> pipeline;
  private final Supplier<Subject> subjects;
  private long seed = 1;
  private int tries = 200;
  private int threads = Runtime.getRuntime().availableProcessors();
  private List<Sample> corpus = List.empty();
  private Option<Pipeline<?, ?>> original = Option.none();
  private Option<String> only = Option.none();
  private Option<List<Node>> examples = Option.none();
  private Option<Duration> time = Option.none();
  private Option<Instant> end = Option.none();
  private Consumer<Coverage> progress = coverage -> {};
  private Consumer<Sample> shrinking = sample -> {};
  private Consumer<Stage> preserved = stage -> {};

  private Preservation(Pipeline<?, ?> pipeline, Supplier<Subject> subjects) {
    this.pipeline = pipeline;
    this.subjects = subjects;
  }

  public static Preservation of(Pipeline<?, ?> pipeline, Supplier<Subject> subjects) {
    return new Preservation(pipeline, subjects);
  }

  /**
   * For passes that start from a language of your own, on programs that are generated from its
   * grammar and from the {@link #corpus}. If the passes end in Wasm, the module also runs on V8.
   */
  public static Preservation of(Pipeline<?, ?> pipeline) {
    return of(pipeline, () -> standardSubject(pipeline)).threads(1);
  }

  /** Likewise on programs from a generator of your own. Shrinking is provided. */
  public static <S extends Node> Preservation of(Pipeline<S, ?> pipeline, Arbitrary<S> programs) {
    Supplier<Subject> subjects =
        () ->
            new Resampled(
                standardSubject(pipeline), unused -> TreeSamples.of(pipeline.from(), programs));
    return of(pipeline, subjects).threads(1);
  }

  private static Subject standardSubject(Pipeline<?, ?> pipeline) {
    return new ProgramSubject(pipeline, Subject.Options.DEFAULT);
  }

  /** For a pass over one of Source's languages, on what our own passes hand to it. */
  public static Preservation of(Supplier<? extends Pass<?, ?>> pass) {
    Step step = Step.of(pass);
    Registry registry = Registry.load();
    List<FrontEnd> dialects = DIALECTS.map(registry::frontEnd);
    FrontEnd frontEnd =
        dialects
            .find(
                each ->
                    registry
                        .pipeline(each.language(), 0)
                        .steps()
                        .exists(own -> own.from().equals(step.from())))
            .getOrElse(dialects.head());
    List<Step> chain = registry.pipeline(frontEnd.language(), 0).steps();
    List<Step> before = chain.takeUntil(each -> each.from().equals(step.from()));
    return of(
            Pipeline.of(frontEnd.language(), before.append(step)),
            Subject.of(frontEnd, Subject.Options.DEFAULT))
        .only(step.name());
  }

  /** Try {@code i}, counted from 0, depends on {@code seed + i} alone. The default is 1. */
  public Preservation seed(long first) {
    seed = first;
    return this;
  }

  /** The default is 200. */
  public Preservation tries(int count) {
    tries = count;
    return this;
  }

  /**
   * Checks these programs first. Where programs are generated from the grammar, most then grow from
   * these.
   */
  public Preservation corpus(List<Sample> examples) {
    corpus = examples;
    return this;
  }

  /**
   * The result does not depend on this. The default is one a processor, but samples that are made
   * with jqwik's own arbitraries need a single thread, since those share their state.
   */
  public Preservation threads(int count) {
    threads = count;
    return this;
  }

  /**
   * Each try then also checks mutants of the programs that have made a pass do something new. They
   * grow from the generated programs, the corpus and {@code more}. A mutant depends on the tries
   * before it, so its counterexample has the first seed, and needs all its tries again.
   */
  public Preservation searching(List<Node> more) {
    examples = Option.some(more);
    return this;
  }

  /**
   * Starts no more tries after this time, and shrinks only briefly, to end within 12 seconds more.
   */
  public Preservation within(Duration limit) {
    time = Option.some(limit);
    return this;
  }

  /** Checks just this pass of the pipeline. */
  public Preservation only(String pass) {
    if (!pipeline.steps().exists(step -> step.includes(pass))) {
      throw new UsageException("there is no pass '" + pass + "' in this pipeline");
    }
    only = Option.some(pass);
    return this;
  }

  /** See {@link Checker#against}. */
  public Preservation against(Pipeline<?, ?> withoutThePass) {
    original = Option.some(withoutThePass);
    return this;
  }

  /** Calls {@code listener} after each program, from any thread. */
  public Preservation onProgress(Consumer<Coverage> listener) {
    progress = listener;
    return this;
  }

  /** Calls {@code listener} with the smallest counterexample so far, before each try at another. */
  public Preservation onShrinking(Consumer<Sample> listener) {
    shrinking = listener;
    return this;
  }

  /** Calls {@code listener} with each stage of a program that was preserved, from any thread. */
  public Preservation onPreserved(Consumer<Stage> listener) {
    preserved = listener;
    return this;
  }

  public Result run() {
    end = time.map(limit -> Instant.now().plus(limit).plus(OVERTIME));
    Coverage coverage = new Coverage(pipeline);
    Schedule<Function<Trials, Counterexample>> schedule = new Schedule<>(tries, time);
    for (Grammar<?> language :
        corpus.<Grammar<?>>map(each -> each.program().grammar()).distinct()) {
      for (Counterexample known : from(language).checkCorpus(coverage)) {
        return new Result(coverage, Option.some(known));
      }
    }
    Option<Search> search =
        examples.map(
            more -> new Search(pipeline, only, corpus.map(Sample::program).appendAll(more)));
    List<Supplier<Boolean>> workers =
        List.fill(
            Math.min(threads, tries),
            () ->
                DeepStack.start(() -> trying(trials -> work(trials, schedule, search, coverage))));
    try {
      workers.forEach(worker -> requireNonNull(worker.get()));
    } finally {
      // If one worker has failed, the others stop too.
      schedule.stop();
    }
    return new Result(coverage, schedule.earliest().map(this::trying));
  }

  private boolean work(
      Trials trials,
      Schedule<Function<Trials, Counterexample>> schedule,
      Option<Search> search,
      Coverage coverage) {
    for (Option<Integer> next = schedule.claim(); next.isDefined(); next = schedule.claim()) {
      int index = next.get();
      trials.attempt(seed, index, search, coverage).forEach(find -> schedule.found(index, find));
      progress.accept(coverage);
    }
    return true;
  }

  private Option<Counterexample> checkCorpus(Coverage coverage) {
    return trying(
        trials ->
            ownCorpus()
                .iterator()
                .flatMap(each -> trials.attempt(each, seed, coverage))
                .headOption());
  }

  private List<Sample> ownCorpus() {
    return corpus.filter(each -> each.program().grammar().equals(pipeline.from()));
  }

  /** The same check for the programs of the corpus that are in a later language. */
  private Preservation from(Grammar<?> language) {
    if (language.equals(pipeline.from())) {
      return this;
    }
    Pipeline<?, ?> rest =
        only.flatMap(pass -> Route.from(language, pipeline, pass))
            .getOrElseThrow(
                () ->
                    new UsageException(
                        "a program in "
                            + language
                            + " can test only one pass, which must come after that language"));
    Preservation later = of(rest, subjects);
    later.end = end;
    return later.threads(threads).seed(seed).corpus(corpus).onShrinking(shrinking).only(only.get());
  }

  /** Throws an {@link AssertionError} with the counterexample, or if over 2% are inconclusive. */
  public Coverage assertHolds() {
    Result result = run();
    for (Counterexample found : result.counterexample()) {
      throw new AssertionError(
          found.describe()
              + "\nTo see it again: .seed("
              + found.seed()
              + "L).tries("
              + (seed + Math.max(1, found.tries()) - found.seed())
              + ")");
    }
    if (result.coverage().inconclusive() * 50L > tries) {
      throw new AssertionError("too little could be checked; " + result.coverage());
    }
    return result.coverage();
  }

  private Checker checker(Subject subject, long budget) {
    Checker whole = new Checker(subject, pipeline, budget);
    Checker focused = only.map(whole::only).getOrElse(whole);
    return original.map(focused::against).getOrElse(focused);
  }

  private <T> T trying(Function<Trials, T> work) {
    return DeepStack.call(
        () -> {
          try (Subject subject = subjects.get()) {
            // Outside a property, jqwik's own arbitraries work only within a session.
            boolean needsSession = threads == 1 && !JqwikSession.isActive();
            if (needsSession) {
              JqwikSession.start();
            }
            try {
              return work.apply(
                  new Trials(
                      subject,
                      budget -> checker(subject, budget),
                      ownCorpus(),
                      new Shrinker(end.filter(unused -> !hasFilter()), shrinking),
                      preserved));
            } finally {
              if (needsSession) {
                JqwikSession.finish();
              }
            }
          }
        });
  }

  /** A filter starts a process for each program, so it needs the whole time to shrink one. */
  private boolean hasFilter() {
    return pipeline.steps().exists(step -> step.type().contains(Filter.class));
  }
}
