package dev.lamina.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.ir.DeepStack;
import dev.lamina.ir.Node;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.Step;
import dev.lamina.languages.source.Imperative;
import dev.lamina.languages.source.Surface;
import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Predicate;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each pass verifies, parses back and preserves behaviour; and the Wasm and JavaScript agree. */
class SourcePassesTest {
  /** What the Wasm-level language has for other front ends' sake. */
  private static final List<String> NOT_FROM_SOURCE =
      List.of("Wasm.F32", "Wasm.Switch", "Wasm.Values", "Wasm.LocalSetAll");

  private static Coverage coverage;
  private static Coverage withState;

  @BeforeAll
  static void everyPassPreservesMeaning() {
    coverage =
        Preservation.of(Source.CHAIN, Source.SUBJECTS)
            .seed(1)
            .tries(Integer.getInteger("tries", 200))
            .assertHolds();
    withState =
        Preservation.of(Source.REGISTRY.pipeline(Imperative.GRAMMAR, 2), Source.WITH_STATE)
            .seed(1)
            .tries(Integer.getInteger("tries", 25))
            .assertHolds();
  }

  /** What neither §2 nor §3 has reached, where {@code isLater} tells what only §3 has at all. */
  private static List<String> leftByBoth(
      Function<Coverage, List<String>> left, Predicate<String> isLater) {
    return left.apply(withState)
        .filter(each -> isLater.test(each) || left.apply(coverage).contains(each));
  }

  @Test
  void everyProductionOfEveryLanguageOccurs() {
    List<String> shared = Source.CHAIN.steps().map(step -> step.from() + ".");
    Predicate<String> isLater = name -> !shared.exists(name::startsWith);
    assertThat(leftByBoth(Coverage::missingProductions, isLater).removeAll(NOT_FROM_SOURCE))
        .isEmpty();
  }

  @Test
  void everyPassChangesSomeProgram() {
    Predicate<String> isLater = name -> !Source.CHAIN.steps().exists(step -> step.includes(name));
    assertThat(leftByBoth(Coverage::idlePasses, isLater))
        .allMatch(SourcePassesTest::changesAndPreservesAScenario);
  }

  /** A pass that acts on just one kind of program may have met none among so few. */
  private static boolean changesAndPreservesAScenario(String pass) {
    Pipeline<?, ?> chain = Source.REGISTRY.pipeline(Imperative.GRAMMAR, 2);
    Predicate<Node> isChanged =
        program -> {
          AtomicBoolean changed = new AtomicBoolean();
          chain.run(
              program,
              stage ->
                  changed.compareAndSet(
                      false, stage.step().name().equals(pass) && stage.changed()));
          return changed.get();
        };
    try (Subject subject = Source.WITH_STATE.get()) {
      Editing text = subject.editings().head();
      Dice dice = new Dice(new Random(1));
      return DeepStack.call(
          () ->
              Iterator.fill(40, text.scenarios().kinds())
                  .flatMap(kinds -> kinds)
                  .map(kind -> text.samples().shrinkable(kind.apply(dice)).value().program())
                  .find(isChanged)
                  .map(new Checker(subject, chain, 50_000)::check)
                  .exists(Verdict.Preserved.class::isInstance));
    }
  }

  @Test
  void mostProgramsEndWithAValueButSomeFail() {
    assertThat(100.0 * coverage.withoutError() / coverage.programs()).isBetween(70.0, 95.0);
    assertThat(100.0 * withState.withoutError() / withState.programs()).isGreaterThan(70.0);
  }

  @Test
  void fewAreInconclusive() {
    assertThat(100.0 * coverage.inconclusive() / coverage.programs()).isLessThan(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"source1", "source1-wasm"})
  void theOtherDialectsHoldToo(String dialect) {
    Coverage other =
        Preservation.of(
                Source.REGISTRY.pipeline(Surface.GRAMMAR, 1),
                Subject.of(Source.REGISTRY.frontEnd(dialect), Subject.Options.DEFAULT))
            .tries(30)
            .assertHolds();
    assertThat(other.withoutError()).isGreaterThan(15);
  }

  /** A pass that is in no chain would escape the properties. */
  @Test
  void everyRegisteredPassIsInAChain() {
    List<Step> chained =
        Source.REGISTRY
            .frontEnds()
            .flatMap(frontEnd -> Source.REGISTRY.pipeline(frontEnd.language(), 3).steps());
    assertThat(Source.REGISTRY.passes().map(Step::name)).isSubsetOf(chained.map(Step::name));
  }
}
