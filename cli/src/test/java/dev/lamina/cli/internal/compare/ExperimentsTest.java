package dev.lamina.cli.internal.compare;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lamina.cli.internal.Cli;
import io.vavr.collection.List;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Choosing passes, and comparing the results. */
class ExperimentsTest {
  @TempDir Path folder;
  private Path program;

  @BeforeEach
  void writeProgram() {
    program =
        Cli.write(
            folder,
            "const scale = 3; display(math_random() < 1); length(map(x => x * scale, enum_list(1, 100)));");
  }

  /** The passes from blame-callers to promote-globals, exclusive. */
  private static String optimizations(String level, Object pipeline) {
    Cli result = Cli.run("passes", level, "--passes", pipeline);
    assertThat(result.err()).isEmpty();
    return result
        .lines()
        .map(line -> line.replaceAll(" .*", ""))
        .dropUntil("blame-callers"::equals)
        .tail()
        .takeUntil("promote-globals"::equals)
        .mkString(" ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      -O0 | insert float-lets, sink-lets after blame-callers           | float-lets sink-lets
      -O0 | insert sink-lets before promote-globals; +float-lets       | sink-lets float-lets
      -O0 | insert repeat(float-lets, sink-lets); remove sink-lets     | repeat(float-lets)
      -O1 | remove float-lets, remove-checks; repeat inline-procedures | repeat(inline-procedures) propagate-constants remove-dead-code
      -O1 | -float-lets,-remove-checks                                 | inline-procedures propagate-constants remove-dead-code
      -O1 | repeat float-lets through remove-checks                    | inline-procedures repeat(float-lets,propagate-constants,remove-checks) remove-dead-code
      """)
  void theDefaultPipelineIsEdited(String level, String edit, String expected) {
    assertThat(optimizations(level, edit)).isEqualTo(expected);
  }

  @Test
  void aWholePipelineComesFromAFile() {
    String passes =
        Cli.run("passes", "-O0").lines().map(line -> line.replaceAll(" .*", "")).mkString("\n");
    Path file =
        Cli.write(
            folder,
            "--- my.pipeline\nlamina-pipeline 1\n# The least, and one more.\n"
                + passes
                + "\n+sink-lets\n");
    assertThat(optimizations("-O3", file)).isEqualTo("sink-lets");
    assertThat(Cli.run("run", program, "--passes", "@" + file).out()).isEqualTo("true\n100\n");
  }

  @Test
  void aSavedListGetsThePassesThatItsChainHasGainedUnlessItRemovesThem() {
    List<String> today = Cli.run("passes", "-O0").lines().map(line -> line.replaceAll(" .*", ""));
    String saved = today.filter(name -> !name.matches("park-.*|bundle-.*")).mkString(",");
    assertThat(
            Cli.run("passes", "--passes", saved + "; remove park-constants")
                .lines()
                .map(line -> line.replaceAll(" .*", "")))
        .contains("bundle-arguments")
        .isEqualTo(today.remove("park-constants"));
  }

  @Test
  void aRepetitionRunsUntilNothingChanges() {
    Cli dump =
        Cli.run(
            "dump",
            program,
            "-O0",
            "--passes",
            "insert repeat(inline-procedures, propagate-constants, remove-dead-code)");
    assertThat(dump.lines().count(";; after remove-dead-code"::equals)).isBetween(2, 6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      insert sink-lets after box     | sink-lets fits after: blame-callers
      remove box                     | what would fit there: box
      insert sink-lets after nowhere | there is no pass 'nowhere'
      insert sink-lets after         | expected a pass
      repeat box                     | needs passes that end in the language they start from
      +sink-lets; repeat(sink-lets   | a ')' is missing
      lamina-pipeline 2              | format version 2
      @absent.pipeline               | there is no such file
      """)
  void aWrongPipelineIsAUsageError(String pipeline, String message) {
    Cli result = Cli.run("run", program, "--passes", pipeline);
    assertThat(result.err()).contains(message);
    assertThat(result.status()).isEqualTo(2);
  }

  @Test
  void compareReportsEachConfiguration() {
    Cli result =
        Cli.run(
            "compare",
            program,
            "--runs",
            3,
            "--json",
            "--config=-O0",
            "--config",
            "lean=-O2 --disable inline-procedures",
            "--config",
            "remove sink-lets");
    List<JsonNode> rows = result.json();
    assertThat(result.status()).isZero();
    assertThat(
            rows.map(
                row ->
                    row.get("config").asText()
                        + " "
                        + row.get("status").asText()
                        + " "
                        + row.get("differs")))
        .containsExactly("-O0 ok false", "lean ok false", "remove sink-lets ok false");
    // Two lists of 100 pairs, and the spare pair in front of one.
    assertThat(rows.last().get("allocatedBytes").asInt()).isEqualTo(201 * 16);
    assertThat(rows.last().get("operations").asLong())
        .isLessThan(rows.head().get("operations").asLong());
    assertThat(rows.head().get("medianMs").asDouble())
        .isBetween(rows.head().get("minMs").asDouble(), rows.head().get("maxMs").asDouble());
  }

  /** Only a loop keeps this within the shadow stack. */
  @Test
  void compareFlagsADifferenceInBehaviour() {
    Path deep =
        Cli.write(
            folder,
            "const count = n => n === 0 ? null : pair(n, count(n - 1)); length(count(20000000));");
    Cli result =
        Cli.run("compare", deep, "--runs", 1, "--budget", 10, "--config=-O2", "--config=-O0");
    assertThat(result.out()).containsPattern("-O0 +DIFFERS");
    assertThat(result.err()).contains("behaves differently under -O0", "the stack is exhausted");
    assertThat(result.status()).isEqualTo(4);
  }

  @Test
  void ablationDropsEachOptimizationInTurn() {
    List<String> configs =
        Cli.run("compare", program, "-O1", "--ablate", "--runs", 1, "--format", "csv")
            .lines()
            .map(line -> line.split(",", -1)[1]);
    assertThat(configs)
        .startsWith("config", "default", "without inline-procedures")
        .contains("without loop-self-tail-calls")
        .doesNotContain("without link-runtime")
        .doesNotHaveDuplicates();
  }

  @Test
  void namesStayTextInEveryFormat() throws IOException {
    Path odd = Cli.write(folder, "--- <script>,a.js\n1;");
    assertThat(
            Cli.run("compare", odd, "--runs", 1, "--format", "csv", "--config=-O0").lines().last())
        .startsWith("\"" + odd + "\",'-O0,ok,false,");
    Cli.run("compare", odd, program, "--runs", 1, "-o", folder.resolve("report.html"));
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains("&lt;script>", "<rect", "Geometric mean")
        .doesNotContain("<script");
  }
}
