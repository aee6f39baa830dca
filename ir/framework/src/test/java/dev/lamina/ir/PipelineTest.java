package dev.lamina.ir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lamina.ir.toy.Flat;
import dev.lamina.ir.toy.Plain;
import dev.lamina.ir.toy.Sugared;
import dev.lamina.ir.toy.SugaredRewriter;
import dev.lamina.ir.toy.Toy;
import io.vavr.collection.List;
import java.util.ArrayList;
import org.junit.jupiter.api.Test;

class PipelineTest {
  private final Registry registry = Registry.load();

  @Test
  void registeredPassesAreFoundByNameWithTheirRule() {
    assertThat(registry.passes().map(Step::name))
        .containsExactly("expand-twice", "name-operands", "propagate-numbers");
    assertThat(registry.pass("expand-twice").rule())
        .isEqualTo("Rewrites `twice e` to `let t = e in t + t`.");
    assertThatThrownBy(() -> registry.pass("expand-twcie"))
        .hasMessageContaining("did you mean 'expand-twice'?");
  }

  @Test
  void aPipelineFromNamesRunsAndShowsEachStage() {
    var pipeline =
        Pipeline.of(
            Sugared.GRAMMAR,
            List.of("expand-twice", "propagate-numbers", "propagate-numbers", "name-operands")
                .map(registry::pass));
    ArrayList<Boolean> changed = new ArrayList<>();
    assertThat(pipeline.run(Toy.parse("(twice 2)"), stage -> changed.add(stage.changed())))
        .isInstanceOf(Flat.Program.class);
    assertThat(changed).containsExactly(true, true, false, false);
  }

  @Test
  void aPassIsSkippedUnlessItsInputMeetsTheCondition() {
    var plain = Plain.GRAMMAR.cast(registry.pass("expand-twice").run(Toy.parse("(twice 2)")));
    var folding = Pipeline.of(Plain.GRAMMAR, List.of(registry.pass("propagate-numbers")));

    assertThat(folding.onlyIf(any -> false).run(plain)).isSameAs(plain);
    assertThat(folding.onlyIf(any -> true).run(plain)).isNotEqualTo(plain);
  }

  @Test
  void anIllFittingPipelineIsRefusedBeforeItRuns() {
    assertThatThrownBy(
            () ->
                Pipeline.of(
                    Sugared.GRAMMAR,
                    List.of("expand-twice", "name-operands", "propagate-numbers")
                        .map(registry::pass)))
        .isInstanceOf(UsageException.class)
        .hasMessage("propagate-numbers reads Plain, but name-operands before it gives Flat");
  }

  @Test
  void aCrashNamesThePass() {
    class Crash extends SugaredRewriter {
      @Override
      protected Expr apply(Apply e) {
        return e.operands().get(5);
      }
    }
    assertThatThrownBy(
            () -> Pipeline.from(Sugared.GRAMMAR).then(Crash::new).run(Toy.parse("(apply add 1)")))
        .isInstanceOfSatisfying(
            PassException.class, crash -> assertThat(crash.pass()).isEqualTo("crash"));
  }
}
