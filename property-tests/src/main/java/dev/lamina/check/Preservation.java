package dev.lamina.check;

import dev.lamina.ir.DeepStack;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Node;
import dev.lamina.ir.Pass;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.Registry;
import dev.lamina.ir.Step;
import dev.lamina.ir.UsageException;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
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

  private static final String DEFAULT_FRONT_END = "source2";

  private final Pipeline<?, ?> pipeline;
  private final Supplier<Subject> subjects;
  private long seed = 1;
  private int tries = 200;
  private int threads = Runtime.getRuntime().availableProcessors();
  private List<Sample> corpus = List.empty();
  private Option<Pipeline<?, ?>> original = Option.none();
  private Option<String> only = Option.none();
  private Consumer<Coverage> progress = coverage -> {};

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
    FrontEnd frontEnd = registry.frontEnd(DEFAULT_FRONT_END);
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

  public Result run() {
    Coverage coverage = new Coverage(pipeline);
    if (!corpus.isEmpty()) {
      Option<Counterexample> known =
          trying(
              trials ->
                  corpus
                      .iterator()
                      .flatMap(each -> trials.attempt(each, seed, coverage))
                      .headOption());
      if (known.isDefined()) {
        return new Result(coverage, known);
      }
    }
    AtomicInteger next = new AtomicInteger();
    AtomicInteger firstBroken = new AtomicInteger(tries);
    List<Supplier<Boolean>> workers =
        List.range(0, Math.min(threads, tries))
            .map(
                unused ->
                    DeepStack.start(
                        () ->
                            trying(
                                trials -> {
                                  for (int i = next.getAndIncrement();
                                      i < firstBroken.get();
                                      i = next.getAndIncrement()) {
                                    if (trials.attempt(seed + i, coverage)
                                        instanceof Verdict.Broken) {
                                      firstBroken.accumulateAndGet(i, Math::min);
                                      return true;
                                    }
                                    progress.accept(coverage);
                                  }
                                  return false;
                                })));
    boolean isBroken;
    try {
      isBroken = workers.map(Supplier::get).contains(true);
    } finally {
      // If one worker has failed, the others stop too.
      next.set(tries);
    }
    int found = firstBroken.get();
    return new Result(
        coverage,
        Option.when(isBroken, () -> trying(trials -> trials.shrink(seed + found, found + 1))));
  }

  /** Throws an {@link AssertionError} with the counterexample, or if over 2% are inconclusive. */
  public Coverage assertHolds() {
    Result result = run();
    for (Counterexample found : result.counterexample()) {
      throw new AssertionError(
          found.describe() + "\nTo see it again: .seed(" + found.seed() + "L).tries(1)");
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

  private <T> T trying(java.util.function.Function<Trials, T> work) {
    return DeepStack.call(
        () -> {
          try (Subject subject = subjects.get()) {
            // Outside a property, jqwik's own arbitraries work only within a session.
            boolean needsSession = threads == 1 && !JqwikSession.isActive();
            if (needsSession) {
              JqwikSession.start();
            }
            try {
              return work.apply(new Trials(subject, budget -> checker(subject, budget), corpus));
            } finally {
              if (needsSession) {
                JqwikSession.finish();
              }
            }
          }
        });
  }
}
