package dev.lamina.check.mutation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class MutationScoreTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int run(String arguments) {
    return MutationScore.run(new PrintWriter(out), new PrintWriter(err), arguments.split(" ", -1));
  }

  @Test
  void wrongMutantsAreKilledAndHarmlessOnesAreListed() {
    assertThat(run("--seed 1 --tries 2 --more 0 inline-constant-globals")).isZero();

    assertThat(out.toString())
        .containsPattern("`inline-constant-globals` \\| \\d+ \\| 0 \\| .* \\| [1-9]\\d* \\|\\R")
        // Inlining nothing is sound.
        .containsPattern("survived .*::getOrElse with argument");
  }

  @Test
  void anUnknownPassIsRefused() {
    assertThat(run("sink-let")).isEqualTo(2);
    assertThat(err.toString()).contains("sink-lets");
  }
}
