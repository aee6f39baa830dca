package dev.lamina.cli.internal.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lamina.api.Lowering;
import dev.lamina.check.Transcript;
import dev.lamina.cli.internal.Cli;
import dev.lamina.engine.Engine;
import dev.lamina.engine.RunOptions;
import dev.lamina.engine.Terminal;
import dev.lamina.ir.BackEnd;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Node;
import dev.lamina.ir.Registry;
import dev.lamina.ir.SourceFile;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProfileTest {
  private static final String PROGRAM =
      """
      function build(n, xs) {
        return n === 0
          ? xs
          : build(n - 1, pair(n, xs));
      }
      function total(xs, sum) {
        return is_null(xs) ? sum : total(tail(xs), sum + head(xs));
      }
      function spell(n, text) {
        return n === 0 ? text : spell(n - 1, text + stringify(n));
      }
      display(spell(3, ""));
      total(build(400000, null), 0);
      """;

  @TempDir Path folder;

  private static JsonNode line(JsonNode profile, int number) {
    return List.ofAll(profile.get("lines"))
        .find(each -> !each.get("library").asBoolean() && each.get("line").asInt() == number)
        .get();
  }

  private static long sum(Iterable<JsonNode> rows, String field) {
    return List.ofAll(rows).map(each -> each.get(field).asLong()).sum().longValue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"-O0", "-O2"})
  void theRowsAddUpToWhatCompareCounts(String level) {
    Path file = Cli.write(folder, PROGRAM);
    JsonNode profile = Cli.run("profile", "--json", level, file).json().head();
    JsonNode row =
        Cli.run("compare", "--json", "--no-timing", "--config=" + level, file).json().head();
    assertThat(profile.get("value").asText()).isEqualTo("80000200000");
    for (String field : List.of("instructions", "allocatedBytes")) {
      assertThat(
              List.of(
                  profile.get(field).asLong(),
                  sum(profile.get("functions"), field),
                  sum(profile.get("parts"), field)))
          .containsOnly(row.get(field).asLong());
    }
    assertThat(profile.at("/parts/collector/instructions").asLong()).isGreaterThan(400_000);
  }

  @Test
  void costsAreOnTheLinesThatCauseThem() {
    JsonNode profile =
        Cli.run("profile", "--json", "-O1", Cli.write(folder, PROGRAM)).json().head();
    assertThat(line(profile, 4).get("allocations").asLong()).isEqualTo(400_000);
    assertThat(line(profile, 4).get("allocatedBytes").asLong()).isEqualTo(16 * 400_000);
    assertThat(line(profile, 4).get("checks").asLong()).isZero();
    assertThat(line(profile, 10).get("allocations").asLong()).isGreaterThanOrEqualTo(3);
  }

  @Test
  void theChecksThatAPassRemovesAreGone() {
    Path file = Cli.write(folder, "const down = n => n <= 0 ? 0 : down(n - 1);\ndown(1000);");
    assertThat(Cli.run("profile", "--json", "-O0", file).json().head().get("checks").asLong())
        .isGreaterThanOrEqualTo(1000);
    assertThat(Cli.run("profile", "--json", file).json().head().get("checksInCode").asLong())
        .isZero();
  }

  @Test
  void aRunThatTrapsIsProfiledAndPlacedAsByRun() {
    Path file =
        Cli.write(
            folder,
            """
            --- trap.wrt
            export fn main() -> s32 {
              let mut i: s32 = 5;
              let mut s: s32 = 0;
              loop {
                s += 100 / i;
                i -= 1;
              }
            }
            """);
    Cli profile = Cli.run("profile", "-O0", file);
    assertThat(profile.status()).isEqualTo(1);
    assertThat(profile.err()).contains("trap.wrt:5:").isEqualTo(Cli.run("run", "-O0", file).err());
    assertThat(profile.out()).containsPattern(" 20 .* trap.wrt:6 +i -= 1;");
  }

  @Test
  void eachModuleOfAScriptHasItsRows() {
    assertThat(Cli.run("profile", "../examples/swat/dice.swat").out())
        .containsPattern("frequency +dice.swat:22")
        .containsPattern("random +dice.swat:8");
  }

  @Test
  void aRunThatIsCutOffOrNeverStartsSaysSo() {
    Cli endless =
        Cli.run("profile", "--timeout=0.2", Cli.write(folder, "const f = n => f(n); f(0);"));
    assertThat(endless.err()).contains("--timeout", "there is no profile");
    assertThat(endless.status()).isEqualTo(1);
    Cli wrong = Cli.run("profile", "--json", Cli.write(folder, "const x = ;"));
    assertThat(wrong.json().head().get("status").asText()).isEqualTo("compile-error");
    assertThat(wrong.status()).isEqualTo(3);
  }

  @Test
  void anInterruptionStopsAnEndlessRunAndTheEngineGoesOn() {
    Transcript quiet = new Transcript();
    Terminal interrupting =
        new Terminal() {
          private final Thread caller = Thread.currentThread();

          @Override
          public void display(String text) {
            caller.interrupt();
          }

          @Override
          public void draw(String diagram) {}

          @Override
          public Option<String> prompt(String text) {
            return Option.none();
          }
        };
    try (Engine engine = new Engine()) {
      assertThatThrownBy(
              () ->
                  profile(
                      "display(1); const f = n => n < 0 || f(n + 1); f(0);", engine, interrupting))
          .hasCauseInstanceOf(InterruptedException.class);
      assertThat(Thread.interrupted()).isTrue();
      assertThat(profile("pair(1, 2);", engine, quiet).total().allocatedBytes()).isEqualTo(16);
    }
  }

  private static Profile profile(String text, Engine engine, Terminal terminal) {
    Registry registry = Registry.load();
    Node program =
        registry.frontEnd("source2").read(SourceFile.of("a.js", text), FrontEnd.Options.DEFAULT);
    Lowering lowering = new Lowering(registry, registry.pipeline(program.grammar(), 0));
    return Profile.of(
        lowering.lowerFor("wasm", program),
        BackEnd.Options.atLevel(0),
        engine,
        RunOptions.DEFAULT.withTimeout(Duration.ofSeconds(60)),
        terminal);
  }
}
