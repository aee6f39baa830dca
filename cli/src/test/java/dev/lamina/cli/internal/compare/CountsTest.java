package dev.lamina.cli.internal.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lamina.cli.internal.Cli;
import io.vavr.collection.List;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code compare} says of instructions, identical modules and times. */
class CountsTest {
  private static final String SUM =
      "function sum(n) { return n === 0 ? 0 : n + sum(n - 1); }\nconst twice = x => 2 * x;\n";

  @TempDir Path folder;

  private static List<JsonNode> rows(Object... arguments) {
    Cli result = Cli.run("compare", "--json", List.of(arguments));
    assertThat(result.status()).as(result.err()).isZero();
    return result.json();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../examples/huffman.js",
        "../examples/typed/derivative.ts",
        "../examples/source3/queues_and_tables.js --lang source3",
        "../examples/swat/calendar.swat --invoke weekday 2000 1 1",
        "../examples/wrought/checksums.wrt --invoke crc32_of_digits"
      })
  void withoutBinaryensPassesTheCountIsTheInterpreters(String words) {
    for (JsonNode row :
        rows(
            (Object[])
                ("--no-timing --config=-O0 --config=--binaryen-passes= " + words).split(" ", -1))) {
      assertThat(row.get("instructions").asLong())
          .isPositive()
          .isEqualTo(row.get("operations").asLong());
      assertThat(row.has("medianMs")).isFalse();
    }
  }

  @Test
  void aTimeLimitAndTimingLeaveTheCountAlone() {
    Path file =
        Cli.write(
            folder,
            SUM + "const go = (k, s) => k === 0 ? s : go(k - 1, s + sum(9)); go(90000, 0);");
    assertThat(rows(file, "--config=-O2", "--runs=2", "--timeout=60").head().get("instructions"))
        .isNotNull()
        .isEqualTo(rows(file, "--config=-O2", "--no-timing").head().get("instructions"));
  }

  @Test
  void aScriptsModulesAreAllCounted() {
    Path file =
        Cli.write(
            folder,
            """
            --- two.swat
            (defmodule A (defun+ (half (n i32) -> i32) (div 8 n)))
            (defmodule B (defun+ (one -> i32) 1))
            (js "const a = new WebAssembly.Instance(A).exports; a.half(2);
                 try { a.half(0); } catch {}
                 for (let i = 0; i < 100; i++) new WebAssembly.Instance(B).exports.one();")
            """);
    assertThat(rows(file, "--no-timing", "--config=-O0").head().get("instructions").asLong())
        .isEqualTo(3 + 3 + 100);
  }

  @ParameterizedTest
  @ValueSource(strings = {"const f = n => f(n + 1); f(0);", "const f = n => 1 + f(n); f(0);"})
  void aRunThatTheEngineEndsHasNoCount(String program) {
    JsonNode row =
        rows(
                Cli.write(folder, program),
                "--config=-O2",
                "--no-timing",
                "--timeout=0.2",
                "--budget=9")
            .head();
    assertThat(row.get("status").asText()).isNotEqualTo("ok");
    assertThat(row.has("instructions")).isFalse();
  }

  @Test
  void identicalModulesShareTheirRuns() {
    List<JsonNode> rows =
        rows(
            Cli.write(folder, SUM + "sum(99);"),
            "--runs=3",
            "--config=-O2",
            "--config=again=-O2",
            "--config=-O0");
    assertThat(rows.map(row -> row.get("identical").asBoolean()))
        .containsExactly(true, true, false);
    assertThat(rows.get(1).get("verdict").asText()).isEqualTo("identical");
    assertThat(rows.get(1).get("maxMs")).isEqualTo(rows.head().get("maxMs"));
    assertThat(rows.last().get("relativeTime").asDouble())
        .isBetween(
            rows.last().get("relativeTimeLow").asDouble(),
            rows.last().get("relativeTimeHigh").asDouble());
  }

  @Test
  void theAblationNamesTheProgramThatGainsMost() {
    Path plain = Cli.write(folder, "--- plain.js\n" + SUM + "sum(500);");
    Path calls =
        Cli.write(
            folder,
            "--- calls.js\nconst go = (k, s) => k === 0 ? s : go(k - 1, head(pair(s, k))); go(500, 1);");
    assertThat(
            Cli.run("compare", plain, calls, "-O1", "--ablate", "--no-timing", "--budget=1").out())
        .containsPattern("without inline-procedures +\\d of 2 .* on calls.js")
        .containsPattern("without remove-repeated-polls +0 of 2 +1.0000 +1.00 +none +none");
  }

  @Test
  void theIntervalIsStudents() {
    Estimate estimate = Estimate.of(List.of(-1.0, 0.0, 1.0).map(Math::exp));
    assertThat(estimate.mean()).isCloseTo(1, within(1e-9));
    assertThat(Math.log(estimate.interval().get().high()))
        .isCloseTo(9.925 / Math.sqrt(3), within(1e-3));
    assertThat(Estimate.of(List.of(0.5)).verdict()).isEqualTo("no clear difference");
  }

  @Test
  void noiseIsSeldomTakenForADifferenceAndAGainIsSeen() {
    Random random = new Random(1);
    List<List<Double>> noise =
        List.fill(500, () -> List.fill(5, () -> Math.exp(0.1 * random.nextGaussian())));
    assertThat(noise.count(each -> !Estimate.of(each).verdict().equals("no clear difference")))
        .isLessThan(15);
    assertThat(noise.map(each -> Estimate.of(each.map(ratio -> ratio / 2)).verdict()))
        .containsOnly("faster");
  }
}
