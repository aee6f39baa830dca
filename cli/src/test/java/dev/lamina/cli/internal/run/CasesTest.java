package dev.lamina.cli.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lamina.cli.internal.Cli;
import io.vavr.collection.List;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Programs with the results that js-slang or the definitions give. */
class CasesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"-O0", "-O2", "-O0 --stress-gc", "-O3 --stress-gc"})
  void everyCaseGivesItsResult(String options) throws IOException {
    List<JsonNode> cases = casesIn("source.jsonl").appendAll(casesIn("source3-4.jsonl"));
    assertThat(cases).hasSizeGreaterThan(110);
    assertResults(cases, options);
  }

  @Test
  void theLaterLibrariesBehaveAsThoseOfJsSlang() throws IOException {
    assertResults(casesIn("library3-4.jsonl"), "-O1");
  }

  private static List<JsonNode> casesIn(String file) throws IOException {
    return Cli.parse(Files.readString(Path.of("src/test/resources", file)));
  }

  private void assertResults(List<JsonNode> cases, String options) {
    assertThat(cases).isNotEmpty();
    cases
        .groupBy(each -> each.get("lang").asText())
        .forEach(
            (language, group) -> {
              List<Path> files =
                  group.map(
                      each ->
                          Cli.write(
                              folder,
                              "--- "
                                  + each.get("name").asText()
                                  + ".js\n"
                                  + each.get("code").asText()));
              List<JsonNode> results =
                  Cli.run(
                          "run",
                          "--json",
                          "--lang",
                          language,
                          List.of(options.split(" ", -1)),
                          files)
                      .json();
              assertThat(results).hasSameSizeAs(group);
              group.zip(results).forEach(pair -> assertMatches(pair._1(), pair._2()));
            });
  }

  private static void assertMatches(JsonNode expected, JsonNode actual) {
    for (String field : List.of("status", "output", "value")) {
      assertThat((Object) actual.get(field)).as(actual.toString()).isEqualTo(expected.get(field));
    }
    if (expected.has("errorLines")) {
      assertThat(expected.get("errorLines"))
          .as(actual.toString())
          .contains(actual.at("/errors/0/line"));
    }
  }
}
