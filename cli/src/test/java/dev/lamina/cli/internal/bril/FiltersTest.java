package dev.lamina.cli.internal.bril;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lamina.cli.internal.Cli;
import io.vavr.collection.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiltersTest {
  private static final String PROGRAM = "../examples/bril/squares.bril";
  private static final String DEAD = "../labs/remove-dead-stores/programs/1-overwritten.bril";
  private static final String SOUND = "--filter=mine=node ../examples/filters/dead-code.mjs";

  @Test
  void aSoundFilterIsCheckedRunAndCompared() {
    assertThat(Cli.run("check", DEAD, "-O0", SOUND).out())
        .contains("ok, its behaviour is the same");
    assertThat(Cli.run("run", DEAD, "--interpret", "--json", SOUND).out())
        .contains("\"operations\":6");
    assertThat(Cli.run("dump", DEAD, "--after", "mine", "--diff", SOUND).out())
        .containsPattern("(?m)^-.*assign unused");
    assertThat(
            Cli.run("compare", DEAD, "--runs", 1, "--json", SOUND)
                .json()
                .map(row -> row.get("config").asText() + " " + row.get("operations")))
        .containsExactly("-O0 8", "mine 6", "-O2 5");
  }

  @Test
  void theUnsoundFilterIsCaughtAndShrunk() {
    Cli result =
        Cli.run(
            "fuzz",
            "--seed",
            2000,
            "--json",
            "--filter=wrong=node ../examples/filters/unsound-numbering.mjs");
    JsonNode found = result.json().head();
    assertThat(found.get("pass").asText()).isEqualTo("wrong");
    assertThat(found.get("source").asText().chars().filter(c -> c == ';').count())
        .isLessThanOrEqualTo(10);
    assertThat(found.get("command").asText()).contains("--filter");
    assertThat(result.status()).isEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
      echo oops >&2; exit 3          # crashed with exit status 3, saying:
      sleep 60                       # does not end
      true                           # writes nothing
      echo debugging; cat            # belongs on standard error
      head -c 40                     # no valid program
      sed 's/"label": "done"/"label": "gone"/' # there is no label 'done'
      sed 's/"mul"/"add"/'           # changes the program's behaviour
      sed 's/"dest": "one"/"dest": "two"/' # changes the program's behaviour
      """)
  void aFilterThatMisbehavesGetsAVerdict(String command, String verdict) {
    Cli result =
        Cli.run(
            "check",
            PROGRAM,
            "--json",
            "--filter-timeout",
            command.startsWith("sleep") ? 0.3 : 30,
            "--filter",
            "bad=" + command);
    assertThat(result.json().head().get("pass").asText()).isEqualTo("bad");
    assertThat(result.json().head().get("message").asText()).contains(verdict);
    assertThat(result.status()).isEqualTo(4);
  }

  @Test
  void aFilterIsGradedOnWhatItSaves() {
    JsonNode checks =
        Cli.run("grade", "../labs/remove-dead-stores", "--tries", 2, "--json", SOUND)
            .json()
            .head()
            .get("checks");
    assertThat(List.ofAll(checks).take(4)).allMatch(check -> check.get("passed").asBoolean());
    assertThat(List.ofAll(checks).last().get("percent").asInt()).isBetween(1, 89);
    assertThat(List.ofAll(checks).last().get("passed").asBoolean()).isFalse();
  }

  @Test
  void aMisplacedFilterIsAUsageError() {
    assertThat(Cli.run("run", "../examples/queens.js", SOUND).err()).contains("reads Bril");
    assertThat(Cli.run("run", PROGRAM, "--filter", "cat").err()).contains("NAME=COMMAND");
    assertThat(Cli.run("run", PROGRAM, "--filter", "enter-ssa=cat").status()).isEqualTo(2);
  }
}
