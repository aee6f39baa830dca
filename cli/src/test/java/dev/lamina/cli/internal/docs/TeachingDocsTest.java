package dev.lamina.cli.internal.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.cli.internal.Cli;
import dev.lamina.cli.internal.grade.LabsTest;
import dev.lamina.cli.internal.scaffold.NewCommand;
import dev.lamina.ir.Registry;
import io.vavr.collection.List;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Follows a page as its reader would. A block with a file name after its language is written to
 * that file. The commands of a {@code console} block must print what it shows, where {@code ...} is
 * anything.
 */
class TeachingDocsTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+) ?(\\S*)\n(.*?)^```");

  @TempDir Path folder;

  static List<String> pages() {
    return LabsTest.labs()
        .map(lab -> "labs/" + lab + "/README.md")
        .prependAll(
            List.of(
                "docs/tutorial.md",
                "docs/tutorial-blocks.md",
                "docs/graphs.md",
                "docs/front-ends.md",
                "docs/plugins.md",
                "docs/experiments.md",
                "docs/own-language.md",
                "docs/teaching.md",
                "labs/README.md"));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void doesWhatItSays(String page) throws IOException {
    int commands = 0;
    for (MatchResult block :
        BLOCK.matcher(Files.readString(Path.of("..", page))).results().toList()) {
      if (!block.group(2).isEmpty()) {
        Cli.write(folder, "--- " + block.group(2) + "\n" + block.group(3));
      } else if (block.group(1).equals("console")) {
        for (String session : List.of(block.group(3).split("(?m)^\\$ ", -1)).tail()) {
          String[] commandAndOutput = session.split("\n", 2);
          assertThat(
                  output(List.of(commandAndOutput[0].split(" ", -1)).tail())
                      .replace(folder + "/", ""))
              .as(commandAndOutput[0])
              .matches(
                  List.of(commandAndOutput[1].split("\\.\\.\\.\n?", -1))
                      .map(Pattern::quote)
                      .mkString("(?s)", ".*", ""));
          commands++;
        }
      }
    }
    assertThat(commands).isPositive();
  }

  /** A process cannot change its working directory, so paths are spelt out. */
  private String output(List<String> words) throws IOException {
    if (words.startsWith(List.of("new", "pass"))) {
      return NewCommand.writePass(folder, words.last(), Registry.load());
    }
    Cli result =
        Cli.run(words.zipWith(words.prepend(""), (word, previous) -> placed(word, previous)));
    return result.out() + result.err();
  }

  private String placed(String word, String previous) {
    boolean isOwn =
        previous.equals("compiler")
            || (!previous.equals("--lang") && Files.exists(folder.resolve(word)));
    return isOwn ? folder.resolve(word).toString() : word.startsWith("labs/") ? "../" + word : word;
  }
}
