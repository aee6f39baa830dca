package dev.lamina.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.check.wrong.WrongFrontHalf;
import dev.lamina.ir.DeepStack;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.Step;
import dev.lamina.languages.source.Anonymous;
import dev.lamina.languages.source.Surface;
import io.vavr.control.Option;
import java.time.Duration;
import java.time.Instant;
import java.util.Random;
import net.jqwik.api.Shrinkable;
import org.junit.jupiter.api.Test;

/** A timed run leaves itself the time to make sure of what it has shrunk. */
class TimeLimitTest {
  private static final Pipeline<?, ?> WRONG =
      Pipeline.of(
          Surface.GRAMMAR,
          Source.CHAIN
              .steps()
              .takeUntil(step -> step.from().equals(Anonymous.GRAMMAR))
              .append(Step.of(WrongFrontHalf.OrSwapsBranches::new)));

  @Test
  void aFaultThatIsSlowToConfirmIsShrunkOnlyIfThereIsTime() {
    try (Subject subject = Source.SUBJECTS.get()) {
      DeepStack.call(() -> shrinksOnlyWithTimeLeft(subject));
    }
  }

  private static boolean shrinksOnlyWithTimeLeft(Subject subject) {
    Checker checker = new Checker(subject, WRONG, 50_000).only("or-swaps-branches");
    for (Random random = new Random(1); ; ) {
      Shrinkable<Sample> first = subject.samples().generator(1).next(random);
      if (checker.check(first.value().program()) instanceof Verdict.Broken fault) {
        Counterexample whole = new Counterexample(first.value(), fault, 1, 1);
        Shrinker shrinker = new Shrinker(Option.some(Instant.now().plusSeconds(600)), any -> {});

        assertThat(shrinker.shrunk(first, whole, Duration.ofSeconds(301), checker, any -> true))
            .isSameAs(whole);
        assertThat(
                shrinker.shrunk(first, whole, Duration.ZERO, checker, any -> true).sample().lines())
            .isLessThan(whole.sample().lines());
        return true;
      }
    }
  }
}
