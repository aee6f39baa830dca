package dev.lamina.cli.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.cli.internal.Cli;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SharedTailsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"-O0", "-O1", "-O2", "-O3"})
  void aListPrintsAsAListWhateverItShares(String level) {
    Path program =
        Cli.write(
            folder,
            """
            const shared = list(list("p", "q"));
            display_list(append(shared, map(r => pair("o", r), shared)));
            const xs = list(1, 2);
            display_list(pair(xs, pair(0, xs)));
            display_list(pair(pair(xs, 3), pair(pair(0, xs), tail(xs))));
            0;
            """);
    assertThat(Cli.run("run", level, program).lines())
        .containsExactly(
            "list(list(\"p\", \"q\"), list(\"o\", \"p\", \"q\"))",
            "list(list(1, 2), 0, 1, 2)",
            "list([list(1, 2), 3], list(0, 1, 2), 2)",
            "0");
    // The interpreters, plain JavaScript and the module must all print alike.
    assertThat(Cli.run("check", level, program).status()).isZero();
  }
}
