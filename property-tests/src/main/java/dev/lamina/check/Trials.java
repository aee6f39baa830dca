package dev.lamina.check;

import dev.lamina.check.internal.grammar.GrammarSamples;
import dev.lamina.check.internal.search.Expedition;
import dev.lamina.check.internal.search.Route;
import dev.lamina.check.internal.search.Search;
import dev.lamina.ir.Pipeline.Stage;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.time.Duration;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.Shrinkable;

/** Generates, checks and shrinks programs, on one thread. */
final class Trials {
  private static final int GENERATOR_SIZE = 1000;
  private static final long BUDGET = 50_000;

  private static final long EXAMPLE_BUDGET = 3_000_000;

  private final Arbitrary<Sample> samples;
  private final RandomGenerator<Sample> generator;
  private final Checker checker;
  private final Checker exampleChecker;
  private final List<Editing> editings;
  private final MutantJudge judge;
  private final Duration timeToShrink;
  private final Consumer<Sample> onShrinking;

  Trials(
      Subject subject,
      LongFunction<Checker> checkers,
      List<Sample> corpus,
      Duration timeToShrink,
      Consumer<Sample> onShrinking,
      Consumer<Stage> onPreserved) {
    this.onShrinking = onShrinking;
    this.timeToShrink = timeToShrink;
    this.samples = subject.samples(corpus.map(Sample::program));
    this.generator = samples.generator(GENERATOR_SIZE);
    this.checker = checkers.apply(BUDGET).telling(onPreserved);
    this.exampleChecker = checkers.apply(EXAMPLE_BUDGET).telling(onPreserved);
    this.editings =
        samples instanceof GrammarSamples trees
            ? subject.editings().prepend(trees.editing())
            : subject.editings();
    this.judge = new MutantJudge(subject, BUDGET, onPreserved);
  }

  /**
   * Checks a generated program, and then some mutants. Gives the way to get the counterexample from
   * the trials of any thread, if there is one.
   */
  Option<Function<Trials, Counterexample>> attempt(
      long firstSeed, int index, Option<Search> search, Coverage coverage) {
    long seed = firstSeed + index;
    Option<Expedition> expedition =
        search.flatMap(each -> each.start(index, seed, editings, judge));
    try {
      Sample sample = generate(seed).value();
      coverage.add(sample.program());
      Verdict verdict =
          checker.check(
              sample,
              stage -> {
                coverage.add(stage);
                expedition.forEach(each -> each.observe(stage));
              });
      coverage.add(verdict);
      if (verdict instanceof Verdict.Broken) {
        return Option.some(trials -> trials.shrink(seed, index + 1));
      }
      return expedition
          .flatMap(each -> each.explore(sample.program(), verdict))
          .map(found -> trials -> trials.shrink(search.get(), found, firstSeed, index + 1));
    } finally {
      expedition.peek(each -> coverage.addMutants(each.mutants())).forEach(Expedition::close);
    }
  }

  private Counterexample shrink(Search search, Search.Finding found, long seed, int tries) {
    Route route = search.route(found, editings);
    Shrinkable<Sample> first = route.editing().samples().shrinkable(found.tree());
    Counterexample whole = new Counterexample(first.value(), found.verdict(), seed, tries);
    return shrunk(
        first,
        whole,
        judge.checker(route, first.value().program()),
        sample -> judge.hasMeaning(sample.program()));
  }

  /** Checks a program of the corpus as it is. {@code seed} is only handed on. */
  Option<Counterexample> attempt(Sample example, long seed, Coverage coverage) {
    coverage.add(example.program());
    Verdict verdict = exampleChecker.check(example.program(), coverage::add);
    coverage.add(verdict);
    if (!(verdict instanceof Verdict.Broken broken)) {
      return Option.none();
    }
    Counterexample whole = new Counterexample(example, broken, seed, 0);
    return Option.some(
        samples instanceof GrammarSamples trees
            ? shrunk(trees.shrinkable(example.program()), whole, checker, sample -> true)
            : whole);
  }

  private Counterexample shrink(long seed, int tries) {
    Shrinkable<Sample> first = generate(seed);
    Verdict.Broken verdict =
        broken(checker, first.value())
            .getOrElseThrow(
                () ->
                    new IllegalStateException(
                        "the fault with seed "
                            + seed
                            + " shows only sometimes; is a pass not deterministic?"));
    return shrunk(
        first, new Counterexample(first.value(), verdict, seed, tries), checker, sample -> true);
  }

  /** Takes the first smaller program that the same pass breaks, until there is none. */
  private Counterexample shrunk(
      Shrinkable<Sample> first, Counterexample whole, Checker checker, Predicate<Sample> isFair) {
    String pass = whole.verdict().pass();
    // A fault is easier to read in the user's own code than in the library's.
    boolean isVisible = whole.verdict().showsOutsideLibrary();
    Checker focused = checker.only(pass);
    Predicate<Sample> showsFault =
        sample ->
            broken(focused.hasty(), sample)
                .exists(
                    found ->
                        found.pass().equals(pass) && (!isVisible || found.showsOutsideLibrary()));
    java.util.Set<String> tried = new java.util.HashSet<>();
    long deadline = System.nanoTime() + timeToShrink.toNanos();
    Shrinkable<Sample> smallest = first;
    while (true) {
      Sample sample = smallest.value();
      Optional<Shrinkable<Sample>> smaller =
          smallest
              .shrink()
              .peek(unused -> onShrinking.accept(sample))
              .takeWhile(unused -> System.nanoTime() - deadline < 0)
              .filter(
                  each ->
                      tried.add(each.value().toString())
                          && showsFault.test(each.value())
                          && isFair.test(each.value()))
              .findFirst();
      if (smaller.isEmpty()) {
        return broken(focused, sample)
            .map(verdict -> new Counterexample(sample, verdict, whole.seed(), whole.tries()))
            .getOrElse(whole);
      }
      smallest = smaller.get();
    }
  }

  private static Option<Verdict.Broken> broken(Checker checker, Sample sample) {
    return checker.check(sample, stage -> {}) instanceof Verdict.Broken found
        ? Option.some(found)
        : Option.none();
  }

  // Neighbouring seeds give alike first numbers unless they are scrambled.
  private Shrinkable<Sample> generate(long seed) {
    return generator.next(new Random(new SplittableRandom(seed).nextLong()));
  }
}
