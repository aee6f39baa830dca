package dev.lamina.cli.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.api.Lamina;
import dev.lamina.engine.JavaScript;
import dev.lamina.engine.ScriptFiles;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An engine ignores a branch hint that has slipped, so only a look at the bytes shows it. */
class EditedHintsTest {
  private static final String HINTED_CODES =
      """
      function hintedCodes(wasm) {
        const [code] = sectionsIn(wasm, CODE_SECTION);
        const bodies = code.vector(() => code.take(code.number()));
        const imported = importsOf(wasm).length;
        const hints = sectionsIn(wasm, 0).find((each) => each.name().endsWith("branch_hint"));
        return hints.vector(() => {
          const body = bodies[hints.number() - imported];
          return hints.vector(() => [body[hints.number()], hints.take(2)][0]);
        }).flat().join();
      }
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      interruptible.js | interruptible(wasm)
      instrument.js    | new Instrumenter(wasm, 0, new Set()).module()
      """)
  void hintsStayOnTheirBranches(String script, String edit) {
    try (Lamina lamina = Lamina.builder().optimizationLevel(1).build();
        JavaScript v8 = new JavaScript()) {
      byte[] wasm = lamina.compile(Path.of("../examples/church_numerals.js")).wasm();
      v8.evaluate(
          ScriptFiles.joined("/dev/lamina/engine/host/", script)
              + HINTED_CODES
              + ("const wasm = new Uint8Array("
                  + Arrays.toString(wasm)
                  + "), edited = "
                  + edit
                  + ";"));
      assertThat(v8.evaluate("edited.length > wasm.length")).isEqualTo("true");
      assertThat(v8.evaluate("hintedCodes(edited)"))
          .isNotEmpty()
          .isEqualTo(v8.evaluate("hintedCodes(wasm)"));
    }
  }
}
