package dev.lamina.cli.internal.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.cli.internal.Cli;
import io.vavr.collection.List;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A copy of any one of our passes is a plug-in, without the files around it. */
class EditedCopiesTest {
  @TempDir Path folder;

  private static List<Path> passes() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("../passes/src/main/java"))) {
      return List.ofAll(files)
          .filter(file -> file.toString().matches(".*(?<!Chain)\\.java"))
          .filter(file -> text(file).contains("\n@Register"));
    }
  }

  private static String text(Path file) {
    return io.vavr.control.Try.of(() -> Files.readString(file)).get();
  }

  /** Outside our packages, javac refuses whatever a pass uses that a plug-in could not. */
  @Test
  void everyPassCompilesAndRunsInNoPackage() throws IOException {
    for (Path pass : passes()) {
      Files.writeString(
          folder.resolve(pass.getFileName()), text(pass).replaceFirst("package .*;", ""));
    }
    List<String> programs =
        List.of("queens.js", "wrought/sort.wrt", "swat/" + first("swat"), "typed/" + first("typed"))
            .map("../examples/"::concat);
    Cli ours = Cli.run("run", programs);
    assertThat(ours.out()).contains("92");
    assertThat(Cli.run("run", programs, "--plugin", folder)).isEqualTo(ours);
  }

  private static String first(String examples) {
    return List.of(Path.of("../examples", examples).toFile().list())
        .filter(name -> name.matches(".*\\.(swat|ts)"))
        .min()
        .get();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Box", "InlineOnConstants", "LowerToWasm"})
  void aCopyInItsOwnPackageTakesThePlaceOfOurs(String name) throws IOException {
    String edited =
        text(passes().find(file -> file.endsWith(name + ".java")).get())
            .replaceFirst("}\\s*$", "{ System.setProperty(\"edited\", \"" + name + "\"); } }");
    Path copy = Files.writeString(folder.resolve(name + ".java"), edited);
    Cli result = Cli.run("run", "../examples/queens.js", "--plugin", copy);
    assertThat(result.out()).as(result.toString()).contains("92");
    assertThat(System.clearProperty("edited")).isEqualTo(name);
  }

  @Test
  void anEditedRuleTakesEffectAndAMisspeltOneIsReportedAtItsLine() throws IOException {
    String original = text(passes().find(file -> file.endsWith("DesugarLogical.java")).get());
    Path program = Cli.write(folder, "false && true;");
    Path copy = folder.resolve("DesugarLogical.java");
    Files.writeString(copy, original.replace(",b false)", ",b 7)"));
    assertThat(Cli.run("run", program, "--plugin", copy).out().strip()).isEqualTo("7");

    Files.writeString(copy, original.replace("(if ,a true", "(iff ,a true"));
    Cli refused = Cli.run("run", program, "--plugin", copy);
    long line = original.substring(0, original.indexOf("(if ,a true")).lines().count();
    assertThat(refused.status()).isEqualTo(3);
    assertThat(refused.err()).contains("DesugarLogical.java:" + line + ":", "no production 'iff'");
  }
}
