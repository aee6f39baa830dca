package dev.lamina.check;

import static dev.lamina.check.PassProperty.assertPreserves;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.check.wrong.WrongFrontHalf;
import dev.lamina.languages.source.Anonymous;
import dev.lamina.languages.wasm.ExportedFunction;
import dev.lamina.languages.wasm.Wasm;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.PerProperty;
import net.jqwik.api.lifecycle.PropertyExecutionResult;

/** What a user writes to have jqwik's properties range over programs. */
class OwnPropertyTest {
  @Property(tries = 10, seed = "1")
  void aLanguageOfOnesOwnNeedsNoGenerator(@ForAll Sums.Total program) {
    assertThat(Sums.GRAMMAR.verify(program)).isEmpty();
  }

  @Property(tries = 3, seed = "1")
  void aFrontEndMayBeNamed(
      @ForAll @Lang("wrought") Wasm.Program module, @ForAll @Lang("swat") Sample text) {
    assertThat(module.descendants(Wasm.Strings.class).map(Wasm.Strings::section))
        .contains(ExportedFunction.SECTION);
    assertThat(text.toString()).contains("(defmodule");
  }

  static final class FailsOnASmallProgram implements PerProperty.Lifecycle {
    @Override
    public void onSuccess() {
      throw new AssertionError("the wrong pass was not caught");
    }

    @Override
    public PropertyExecutionResult onFailure(PropertyExecutionResult result) {
      assertThat(result.throwable().orElseThrow())
          .hasMessageStartingWith("or-swaps-branches changes");
      assertThat(result.shrunkSample().orElseThrow().countShrinkingSteps()).isPositive();
      return result.mapToSuccessful();
    }
  }

  @Property(tries = 100, seed = "1")
  @PerProperty(FailsOnASmallProgram.class)
  void aWrongPassIsCaughtAndShrunk(@ForAll Anonymous.Program program) {
    assertPreserves(WrongFrontHalf.OrSwapsBranches::new, program);
  }
}
