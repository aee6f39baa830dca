package dev.lamina.check;

import dev.lamina.check.internal.grammar.GrammarSamples;
import dev.lamina.check.internal.search.Expedition;
import dev.lamina.check.internal.search.Route;
import dev.lamina.check.internal.search.Search;
import dev.lamina.ir.Pipeline.Stage;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.time.Duration;
import java.time.Instant;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongFunction;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.Shrinkable;

/** Generates, checks and shrinks programs, on one thread. */
final class Trials {
  private static final int GENERATOR_SIZE = 1000;
  private static final long BUDGET = 50_000;

  private static final long EXAMPLE_BUDGET = 3_000_000;

  private final Subject subject;
  private final Arbitrary<Sample> samples;
  private final RandomGenerator<Sample> generator;
  private final Checker checker;
  private final Checker exampleChecker;
  private final List<Editing> editings;
  private final MutantJudge judge;
  private final Shrinker shrinker;

  Trials(
      Subject subject,
      LongFunction<Checker> checkers,
      List<Sample> corpus,
      Shrinker shrinker,
      Consumer<Stage> onPreserved) {
    this.shrinker = shrinker;
    this.subject = subject;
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
      Instant start = Instant.now();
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
      if (verdict instanceof Verdict.Broken broken) {
        Duration finding = since(start);
        Counterexample whole = new Counterexample(sample, broken, seed, index + 1);
        return Option.some(trials -> trials.shrink(whole, finding));
      }
      Option<Search.Finding> mutant =
          expedition.flatMap(each -> each.explore(sample.program(), verdict));
      Duration finding = since(start);
      return mutant.map(
          found -> trials -> trials.shrink(search.get(), found, finding, firstSeed, index + 1));
    } finally {
      expedition.peek(each -> coverage.addMutants(each.mutants())).forEach(Expedition::close);
    }
  }

  private Counterexample shrink(
      Search search, Search.Finding found, Duration finding, long seed, int tries) {
    Route route = search.route(found, editings);
    Shrinkable<Sample> first = route.editing().samples().shrinkable(found.tree());
    Counterexample whole = new Counterexample(first.value(), found.verdict(), seed, tries);
    return shrinker.shrunk(
        first,
        whole,
        finding,
        judge.checker(route, first.value().program()),
        sample -> judge.hasMeaning(sample.program()));
  }

  /** Checks a program of the corpus as it is. {@code seed} is only handed on. */
  Option<Counterexample> attempt(Sample example, long seed, Coverage coverage) {
    Instant start = Instant.now();
    coverage.add(example.program());
    Verdict verdict = exampleChecker.check(example.program(), coverage::add);
    coverage.add(verdict);
    if (!(verdict instanceof Verdict.Broken broken)) {
      return Option.none();
    }
    Counterexample whole = new Counterexample(example, broken, seed, 0);
    return Option.some(
        samples instanceof GrammarSamples trees
            ? shrinker.shrunk(
                trees.shrinkable(example.program()), whole, since(start), checker, sample -> true)
            : subject
                .shrinkable(example.program())
                .map(
                    first ->
                        shrinker.shrunk(first, whole, since(start), exampleChecker, sample -> true))
                .getOrElse(whole));
  }

  private Counterexample shrink(Counterexample whole, Duration finding) {
    return shrinker.shrunk(generate(whole.seed()), whole, finding, checker, sample -> true);
  }

  private static Duration since(Instant start) {
    return Duration.between(start, Instant.now());
  }

  // Neighbouring seeds give alike first numbers unless they are scrambled.
  private Shrinkable<Sample> generate(long seed) {
    return generator.next(new Random(new SplittableRandom(seed).nextLong()));
  }
}
