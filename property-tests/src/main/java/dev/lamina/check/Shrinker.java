package dev.lamina.check;

import dev.lamina.check.internal.verdict.WellFormed;
import io.vavr.control.Option;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import net.jqwik.api.Shrinkable;

/**
 * Takes the first smaller program that the same pass breaks, until there is none or time is up.
 *
 * @param end when a timed run must be over
 */
record Shrinker(Option<Instant> end, Consumer<Sample> listener) {
  private static final Duration USUAL = Duration.ofSeconds(45);
  private static final Duration BRIEF = Duration.ofSeconds(10);

  /** {@code finding} is how long it took to make sure of the fault. */
  Counterexample shrunk(
      Shrinkable<Sample> first,
      Counterexample whole,
      Duration finding,
      Checker checker,
      Predicate<Sample> isFair) {
    Checker focused = checker.only(whole.verdict().pass());
    Predicate<Sample> showsFault = showingTheFaultOf(whole.verdict(), focused).and(isFair);
    Instant deadline = deadline(finding);
    Set<String> tried = new HashSet<>();
    Option<Shrinkable<Sample>> smallest = Option.none();
    while (true) {
      Shrinkable<Sample> current = smallest.getOrElse(first);
      Optional<Shrinkable<Sample>> smaller =
          current
              .shrink()
              .peek(unused -> listener.accept(current.value()))
              .takeWhile(unused -> Instant.now().isBefore(deadline))
              .filter(each -> tried.add(each.value().toString()) && showsFault.test(each.value()))
              .findFirst();
      if (smaller.isEmpty()) {
        return smallest
            .map(Shrinkable::value)
            .flatMap(
                sample ->
                    broken(focused, sample)
                        .map(
                            found ->
                                new Counterexample(sample, found, whole.seed(), whole.tries())))
            .getOrElse(whole);
      }
      smallest = Option.some(smaller.get());
    }
  }

  /** The last cut to be tried, and making sure of the result, may each take as long as finding. */
  private Instant deadline(Duration finding) {
    Instant now = Instant.now();
    return end.map(last -> last.minus(finding.multipliedBy(2)))
        .map(last -> last.isBefore(now.plus(BRIEF)) ? last : now.plus(BRIEF))
        .getOrElse(now.plus(USUAL));
  }

  private static Predicate<Sample> showingTheFaultOf(Verdict.Broken fault, Checker checker) {
    // A fault is easier to read in the user's own code than in the library's.
    boolean isVisible = fault.showsOutsideLibrary();
    Checker quick = WellFormed.isAboutADump(fault.problem()) ? checker : checker.hasty();
    return sample ->
        broken(quick, sample)
            .exists(
                found ->
                    found.pass().equals(fault.pass())
                        && (!isVisible || found.showsOutsideLibrary()));
  }

  private static Option<Verdict.Broken> broken(Checker checker, Sample sample) {
    return checker.check(sample, stage -> {}) instanceof Verdict.Broken found
        ? Option.some(found)
        : Option.none();
  }
}
