package dev.lamina.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.check.wrong.WrongBackHalf;
import dev.lamina.check.wrong.WrongFrontHalf;
import dev.lamina.check.wrong.WrongMutation;
import dev.lamina.check.wrong.WrongOptimizations;
import dev.lamina.ir.DeepStack;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Pass;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.Step;
import dev.lamina.languages.source.Imperative;
import dev.lamina.languages.source.Surface;
import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Random;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The harness must catch each deliberately wrong pass, blame it, and shrink the evidence. */
class CatalogueTest {
  private static final java.util.List<Counterexample> FOUND = new ArrayList<>();

  static List<Step> wrongPasses() {
    return passesIn(WrongFrontHalf.class, WrongOptimizations.class, WrongBackHalf.class);
  }

  static List<Step> wrongAboutMutation() {
    return passesIn(WrongMutation.class);
  }

  private static List<Step> passesIn(Class<?>... groups) {
    return List.of(groups)
        .flatMap(group -> List.of(group.getClasses()).sortBy(Class::getSimpleName))
        .map(
            type ->
                Step.of(
                    () ->
                        (Pass<?, ?>)
                            io.vavr.control.Try.of(() -> type.getConstructor().newInstance())
                                .get()));
  }

  /**
   * The whole chain, with the wrong pass in place of ours, or added where its language first is.
   */
  private static Pipeline<?, ?> chainWith(Step wrong) {
    return chainWith(wrong, Surface.GRAMMAR);
  }

  private static Pipeline<?, ?> chainWith(Step wrong, Grammar<?> first) {
    List<Step> chain = Source.REGISTRY.pipeline(first, 0).steps();
    int index =
        chain.indexWhere(
            step ->
                step.from().equals(wrong.from())
                    && (wrong.from().equals(wrong.to()) || step.to().equals(wrong.to())));
    return Pipeline.of(
        first,
        wrong.from().equals(wrong.to()) ? chain.insert(index, wrong) : chain.update(index, wrong));
  }

  @ParameterizedTest
  @MethodSource("wrongPasses")
  void isCaughtAndBlamed(Step wrong) {
    // Searching with only that pass under check is quick. The blame is then tested without the
    // hint.
    Preservation search =
        Preservation.of(chainWith(wrong), Source.SUBJECTS).only(wrong.name()).tries(1000);
    Counterexample found =
        search
            .run()
            .counterexample()
            .getOrElseThrow(() -> new AssertionError(wrong + " was not caught"));
    try (Subject subject = Source.SUBJECTS.get()) {
      assertThat(
              DeepStack.call(
                  () ->
                      new Checker(subject, chainWith(wrong), 50_000)
                          .check(found.sample().program())))
          .isInstanceOfSatisfying(
              Verdict.Broken.class, broken -> assertThat(broken.pass()).isEqualTo(wrong.name()));
    }
    FOUND.add(found);
  }

  /** Programs with loops are slow to shrink, so these stop at the first that shows the fault. */
  @ParameterizedTest
  @MethodSource("wrongAboutMutation")
  void isCaughtOnProgramsThatChangeThings(Step wrong) {
    try (Subject subject = Source.WITH_STATE.get()) {
      Checker checker =
          new Checker(subject, chainWith(wrong, Imperative.GRAMMAR), 50_000).only(wrong.name());
      Random random = new Random(1);
      Option<Verdict> found =
          DeepStack.call(
              () ->
                  Iterator.continually(() -> subject.samples().generator(1).next(random).value())
                      .take(500)
                      .map(sample -> checker.check(sample.program()))
                      .find(Verdict.Broken.class::isInstance));
      assertThat(found.map(verdict -> ((Verdict.Broken) verdict).pass()))
          .containsExactly(wrong.name());
    }
  }

  @Test
  void aCounterexampleShowsEverythingAndItsSeedFindsItAgain() {
    Preservation search =
        Preservation.of(chainWith(Step.of(WrongFrontHalf.OrSwapsBranches::new)), Source.SUBJECTS);
    Counterexample found = search.run().counterexample().get();
    assertThat(found.describe())
        .containsSubsequence(
            "or-swaps-branches changes the program's behaviour",
            "Shrunk program:",
            "Before or-swaps-branches:",
            "(or",
            "After or-swaps-branches:",
            "(if",
            "Before, the program:",
            "After, the program:");
    assertThat(
            search.seed(found.seed()).tries(1).run().counterexample().map(Counterexample::describe))
        .containsExactly(found.describe());
  }

  @AfterAll
  static void counterexamplesAreShort() throws IOException {
    List<Counterexample> all = List.ofAll(FOUND);
    Files.writeString(
        Path.of("target/catalogue.md"),
        all.map(
                each ->
                    "| `"
                        + each.verdict().pass()
                        + "` | "
                        + each.verdict().before().grammar()
                        + " | "
                        + each.tries()
                        + " | "
                        + each.sample().lines()
                        + " | "
                        + (each.verdict().actual().isDefined()
                            ? "interpreter"
                            : each.verdict().after().isDefined() ? "verifier" : "crash")
                        + " |\n")
            .mkString());
    Files.writeString(
        Path.of("target/catalogue.txt"), all.map(Counterexample::describe).mkString("\n"));
    assertThat(all).hasSizeGreaterThanOrEqualTo(25);
    assertThat(all.map(each -> each.sample().lines()).sorted().get(all.size() / 2))
        .isLessThanOrEqualTo(5);
  }
}
