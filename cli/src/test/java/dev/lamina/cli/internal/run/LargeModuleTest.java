package dev.lamina.cli.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.api.Lamina;
import dev.lamina.engine.Outcome;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.Name;
import dev.lamina.languages.wasm.Wasm;
import io.vavr.collection.List;
import org.junit.jupiter.api.Test;

/** The back end and the verifier take other paths for a module of this size. */
class LargeModuleTest implements Wasm {
  private static final int FUNCTIONS = 1100;

  @Test
  void aTrapIsPlacedOnItsLine() {
    String text =
        List.range(0, FUNCTIONS)
            .map(i -> "export fn g%d(x: s32) -> s32 { 7 / x%s }\n".formatted(i, " + x".repeat(10)))
            .mkString();
    try (Lamina lamina = Lamina.builder().build()) {
      Outcome outcome = lamina.run(lamina.compile("large.wrt", text), "g700", "0").outcome();
      assertThat(outcome)
          .isInstanceOfSatisfying(
              Outcome.Failed.class, failed -> assertThat(failed.line()).isEqualTo(701));
    }
  }

  @Test
  void aNameOutOfScopeIsReported() {
    List<Item> items =
        List.range(0, FUNCTIONS)
            .map(
                i ->
                    Function.of(
                        Name.of("f" + i),
                        List.empty(),
                        List.empty(),
                        List.empty(),
                        Call.of(Name.of("f" + (i + 1)))));
    assertThat(GRAMMAR.verify(Program.of(items)).map(Diagnostic::message))
        .containsExactly("f" + FUNCTIONS + " is not in scope");
  }
}
