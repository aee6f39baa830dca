package dev.lamina.cli.internal.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lamina.cli.internal.Cli;
import io.vavr.collection.List;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A release's commands, on its dumps, pipeline files and plug-ins, answer as they did. */
class CommandsCompatibilityTest {
  /** Wording may improve, and a figure depends on the machine or on the optimizer. */
  private static final List<String> FREE_TEXT =
      List.of("message", "hint", "name", "before", "after");

  private static final List<String> EXACT_NUMBERS = List.of("line", "column", "seed");
  private static final List<String> EXACT_ARRAYS = List.of("output", "drawings");

  static List<Recording> recordings() throws IOException {
    List<Recording> all = List.empty();
    for (Release release : Release.all()) {
      for (Path file : release.files("answers")) {
        all = all.appendAll(Recording.in(release, file));
      }
    }
    return all;
  }

  @ParameterizedTest
  @MethodSource("recordings")
  void answersAsItDid(Recording released) {
    Cli answer = released.run();
    Recording now = released.with(answer);
    assertThat(now.status())
        .as(
            () ->
                now.lines().reject(line -> line.contains("\"status\":\"ok\"")).mkString("\n")
                    + answer.err())
        .isEqualTo(released.status());
    if (released.isHelp()) {
      assertThat(now.lines().head().split(" ", -1))
          .contains(released.lines().head().split(" ", -1));
      return;
    }
    assertThat(now.lines()).hasSameSizeAs(released.lines());
    for (var lines : released.lines().zip(now.lines())) {
      assertThat(differences("", Cli.parse(lines._1()).head(), Cli.parse(lines._2()).head()))
          .as("was %s%nis  %s", lines._1(), lines._2())
          .isEmpty();
    }
  }

  /** An object may gain fields, and a list of errors or checks may grow. */
  private static List<String> differences(String field, JsonNode was, JsonNode is) {
    if (field.equals("hint") && is.isMissingNode()) {
      return List.empty();
    } else if (was.getNodeType() != is.getNodeType()
        || (EXACT_ARRAYS.contains(field) && was.size() != is.size())) {
      return List.of(field);
    } else if (was.isObject()) {
      return List.ofAll(was.properties())
          .flatMap(each -> differences(each.getKey(), each.getValue(), is.path(each.getKey())));
    } else if (was.isArray()) {
      return List.range(0, was.size()).flatMap(i -> differences(field, was.get(i), is.path(i)));
    }
    boolean isFree = was.isNumber() ? !EXACT_NUMBERS.contains(field) : FREE_TEXT.contains(field);
    return isFree || was.equals(is) ? List.empty() : List.of(field);
  }
}
