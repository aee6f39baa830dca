package dev.lamina.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.ir.Behaviour;
import dev.lamina.ir.DeepStack;
import dev.lamina.ir.Node;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.Step;
import dev.lamina.languages.source.Checked;
import dev.lamina.languages.source.CheckedRewriter;
import dev.lamina.languages.source.Imperative;
import io.vavr.collection.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The small programs of one kind each are valid, end, and show what only they can. */
class ScenariosTest {
  private static final int EACH = Integer.getInteger("tries", 20);

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void ofEveryKindAllEndAndManyWithoutAnError(boolean hasState) {
    try (Subject subject = (hasState ? Source.WITH_STATE : Source.SUBJECTS).get()) {
      Editing text = subject.editings().head();
      Dice dice = new Dice(new Random(1));
      assertThat(text.scenarios().kinds()).hasSize(hasState ? 8 : 6);
      for (Function<Dice, Node> kind : text.scenarios().kinds()) {
        List<Behaviour> runs =
            List.fill(EACH, () -> text.samples().shrinkable(kind.apply(dice)).value().program())
                .map(program -> DeepStack.call(() -> subject.interpret(program, 50_000)));
        assertThat(runs).allMatch(run -> run.agreesWith(run));
        assertThat(runs.count(run -> run.ending() instanceof Behaviour.Value))
            .isGreaterThan(EACH / 4);
      }
    }
  }

  @Test
  void aRestParameterMayBeShrunkAway() {
    try (Subject subject = Source.WITH_STATE.get()) {
      Editing text = subject.editings().head();
      Node tree = text.tree().apply(Source.readWithState("(...xs) => 1;"));
      assertThat(text.samples().shrinkable(tree).shrink().map(each -> each.value().toString()))
          .anyMatch(smaller -> smaller.contains("() => 1"));
    }
  }

  /** In place of ours it keeps every program's meaning, since it changes nothing. */
  public static class MakePairsArrays extends CheckedRewriter {}

  @Test
  void aPassThatLeavesItsWorkUndoneIsBlamed() {
    Step idle = Step.of(MakePairsArrays::new);
    List<Step> before =
        Source.REGISTRY
            .pipeline(Imperative.GRAMMAR, 0)
            .steps()
            .takeUntil(step -> step.from().equals(Checked.GRAMMAR));
    try (Subject subject = Source.WITH_STATE.get()) {
      Checker checker =
          new Checker(subject, Pipeline.of(Imperative.GRAMMAR, before.append(idle)), 50_000)
              .only(idle.name());
      Function<String, Verdict> check =
          text -> DeepStack.call(() -> checker.check(Source.readWithState(text)));
      assertThat(check.apply("head(pair(1, [2]));")).isInstanceOf(Verdict.Preserved.class);
      assertThat(check.apply("head([1, 2]);"))
          .isInstanceOfSatisfying(
              Verdict.Broken.class,
              found ->
                  assertThat(found.describe()).startsWith("make-pairs-arrays gives a program"));
    }
  }
}
