package dev.lamina.cli.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lamina.api.Lamina;
import dev.lamina.cli.internal.Cli;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the definition of Typed Source allows runs, with a warning where js-slang refuses it. */
class WarningsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          append(list(1), 2); # [1, 2]
          function f(b: boolean): number { if (b) { return 1; } else { return "a"; } } f(true); # 1
          const xs: List<number> = null; const ys: List<string> = xs; ys; # null
          { type T = number; const x: T = 1; x; } # 1
          { 1; type T = number; } # 1
          function f(): undefined { 1; } f(); # undefined
          """)
  void itRunsWithAWarning(String program, String value) {
    Cli result = Cli.run("run", "--json", Cli.write(folder, "--- a.ts\n\n" + program));
    JsonNode line = result.json().head();
    assertThat(line.get("value").asText()).isEqualTo(value);
    assertThat(line.get("warnings").findValuesAsText("line")).containsExactly("2");
    assertThat(result.err()).containsOnlyOnce("warning: js-slang");
  }

  @ParameterizedTest
  @ValueSource(strings = {"run", "dump", "opt", "check"})
  void aCommandWarnsAboutImportedModulesToo(String command) {
    Path main =
        Cli.write(
            folder, "--- m.ts\nexport const n: 3 = 1 + 2;\n--- a.ts\nimport { n } from './m'; n;");
    Cli result = Cli.run(command, main);
    assertThat(result.status()).isZero();
    assertThat(result.err()).containsOnlyOnce("m.ts:1:8: warning:");
  }

  @Test
  void aCleanProgramHasNoSuchField() {
    Cli result = Cli.run("run", "--json", Cli.write(folder, "--- a.ts\n1;"));
    assertThat(result.json().head().has("warnings")).isFalse();
  }

  @Test
  void theJavaApiHasThem() {
    try (Lamina lamina = Lamina.builder().build()) {
      assertThat(lamina.compile("a.ts", "1;\nhead(null);").warnings())
          .extracting(warning -> warning.position().line())
          .containsExactly(2);
    }
  }
}
