package dev.lamina.cli.internal.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.cli.internal.Cli;
import io.vavr.collection.List;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each example says in comments what it prints, and with what options if it needs any. */
public class ExamplesTest {
  @TempDir Path folder;

  /** Those that need no {@code --lang}. */
  public static List<Path> examples() throws IOException {
    return allExamples().filter(file -> !file.getParent().toString().matches(".*source\\d"));
  }

  private static List<Path> allExamples() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("../examples"))) {
      return List.ofAll(
          files.filter(file -> file.toString().matches(".*\\.(js|ts|swat|wrt)")).sorted());
    }
  }

  static List<Path> sourceExamples() throws IOException {
    return examples().filter(file -> file.toString().matches(".*\\.[jt]s"));
  }

  private static List<String> comments(Path example, String key) throws IOException {
    return List.ofAll(
        Pattern.compile("(?m)^(?://|;+) " + key + ": (.*)$")
            .matcher(Files.readString(example))
            .results()
            .map(found -> found.group(1)));
  }

  @ParameterizedTest
  @MethodSource("examples")
  void printsWhatItSays(Path example) throws IOException {
    assertPrints(example, example, List.of("-O2"));
    assertPrints(example, example, List.of("-O0", "--stress-gc"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"source3", "source4"})
  void thoseOfALaterDialectPrintWhatTheySay(String dialect) throws IOException {
    List<Path> own = allExamples().filter(file -> file.getParent().endsWith(dialect));
    assertThat(own).hasSizeGreaterThan(3);
    for (Path example : own) {
      assertPrints(example, example, List.of("--lang", dialect));
    }
  }

  /** Runs {@code program} as {@code example} says it is to be run. */
  public static void assertPrints(Path example, Path program, List<String> options)
      throws IOException {
    List<String> runs = comments(example, "run");
    List<Cli> results =
        (runs.isEmpty() ? List.of("-I .") : runs)
            .map(run -> Cli.run("run", program, options, List.of(run.split(" ", -1))));
    assertThat(results.flatMap(Cli::lines))
        .as(program + " " + results.map(Cli::err).mkString())
        .isNotEmpty()
        .isEqualTo(comments(example, "expect"));
  }

  @ParameterizedTest
  @MethodSource("sourceExamples")
  void printsTheSameOnNode(Path example) throws Exception {
    Path script = folder.resolve("out.js");
    assertThat(Cli.run("compile", example, "-o", script).status()).isZero();
    assertThat(Cli.external("", "node", script).lines()).isEqualTo(comments(example, "expect"));
  }

  /** Eight queens take millions of steps at each stage, and five run the same code. */
  @Test
  void allPassTheirCheck() throws IOException {
    Path queens = Path.of("../examples/queens.js");
    Path fewer = Cli.write(folder, Files.readString(queens).replace("queens(8)", "queens(5)"));
    Cli check = Cli.run("check", examples().replace(queens, fewer));
    assertThat(check.lines()).hasSameSizeAs(examples()).allMatch(line -> line.contains(": ok"));
    assertThat(check.status()).isZero();
  }

  @Test
  void everyDumpOfOneRunsAndGivesItsResult() throws IOException {
    Path example = Path.of("../examples/modules.js");
    assertThat(Cli.run("dump", example, "--out-dir", folder).status()).isZero();
    List<Path> files = List.of(folder.toFile().listFiles()).map(File::toPath).sorted();
    assertThat(files.takeRight(2)).allMatch(file -> file.toString().endsWith(".wat"));
    List<Path> dumps = files.dropRight(2);
    assertThat(dumps).hasSizeGreaterThan(20);
    List<String> expected = comments(example, "expect");
    assertThat(Cli.run("run", dumps).lines()).isEqualTo(dumps.flatMap(unused -> expected));
  }
}
