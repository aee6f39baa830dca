package dev.lamina.cli.internal.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lamina.cli.internal.Cli;
import io.vavr.collection.List;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is reported, and what is left on disk, when a program or the compiler is wrong. */
class FailuresTest {
  @TempDir Path folder;

  private List<Integer> errorLines(String file) {
    JsonNode line = Cli.run("run", "--json", Cli.write(folder, file)).json().head();
    return List.ofAll(line.get("errors")).map(error -> error.get("line").asInt());
  }

  @Test
  void swatsReaderGoesOnAfterAMistake() {
    assertThat(
            errorLines(
                """
                --- a.swat
                (defmodule M
                  (defun (f -> i32) #t)
                  (defun (g -> i32) 1]
                  (defun (h -> i32) '1))
                )
                (js "\\q")
                (js “1;”)
                """))
        .containsExactly(2, 3, 4, 5, 6, 7);
  }

  @Test
  void wroughtsParserGoesOnAtTheNextStatement() {
    assertThat(
            errorLines(
                """
                --- a.wrt
                fn f() {
                  let a = 1 +;
                  let b = “x”;
                  if a { let c = 0x; g(; }
                  let d = P { x: , y: 2 };
                  a
                }
                fn g( {}
                fn h() { let e = "\\q"; 1 2 }
                """))
        .containsExactly(2, 3, 4, 4, 5, 8, 9, 9);
  }

  @Test
  void aDumpsParserGoesOnAtTheNextField() {
    String dump = Cli.withInput("1 + 2;\n3 * 4;", "opt", "-", "--width", 20).out();
    assertThat(errorLines("--- a.lir\n" + dump.replace("(binary", "(binery")))
        .hasSize(2)
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          throw new IllegalStateException("oops");  | faulty crashed at Faulty.java:
          return Variable.of(Name.of("missing"));   | faulty breaks a rule of Core
          """)
  void aFaultyPassIsNamedAndItsReproducerReproduces(String body, String message) {
    Path plugin =
        Cli.write(
            folder,
            """
            --- Faulty.java
            import dev.lamina.ir.*;
            import dev.lamina.languages.source.*;
            class Faulty extends CoreRewriter { protected Expr num(Num e) { %s } }
            """
                .formatted(body));
    Cli failed =
        Cli.withInput("1;", "compile", "-", "-o", folder.resolve("a.wasm"), "--plugin", plugin);
    assertThat(failed.status()).isEqualTo(4);
    assertThat(failed.err()).contains(message).doesNotContain("\tat ");
    assertThat(folder.toFile().list()).containsExactly("Faulty.java");
    assertThat(replay(failed).out()).contains("faulty ");
  }

  @Test
  void aFaultyFrontEndIsNamedAndItsReproducerReproduces() {
    Path plugin =
        Cli.write(
            folder,
            """
            --- Faulty.java
            import dev.lamina.ir.*;
            import io.vavr.collection.List;
            public class Faulty implements FrontEnd {
              public String name() { return "odd"; }
              public List<String> endings() { return List.of(".odd"); }
              public Grammar<?> language() { return dev.lamina.languages.source.Core.GRAMMAR; }
              public Node read(SourceFile file, Options options) { throw new IllegalStateException(file.text()); }
            }
            """);
    Cli failed = Cli.run("run", Cli.write(folder, "--- a.odd\noops"), "--plugin", plugin);
    assertThat(failed.err()).contains("the front end odd crashed at Faulty.java:7");
    assertThat(replay(failed).err()).contains("the front end odd crashed", "oops");
  }

  private static Cli replay(Cli failed) {
    Matcher hint =
        Pattern.compile("saved in (.*); to see it again: \\S+ (.*)").matcher(failed.err());
    assertThat(hint.find()).isTrue();
    assertThat(Path.of(hint.group(1), "report.txt")).content(UTF_8).contains("Binaryen", "\tat ");
    Cli again = Cli.run(List.of(hint.group(2).split(" ", -1)));
    assertThat(again.status()).isEqualTo(4);
    return again;
  }

  @ParameterizedTest
  @ValueSource(strings = {"main.js", "m.js", "unused.ffi", "host.js", "a.pipeline", "link.js"})
  void noInputIsOverwritten(String name) throws IOException {
    Path main =
        Cli.write(
            folder,
            """
            --- m.js
            export const x = 1;
            --- unused.ffi
            @SourceImports
            --- host.js
            const a = 1;
            --- a.pipeline
            remove sink-lets
            --- main.js
            import { x } from "m"; import {} from "unused.ffi"; x;
            """);
    Files.createSymbolicLink(folder.resolve("link.js"), folder.resolve("m.js"));
    Path target = folder.resolve(name);
    String before = Files.readString(target);
    List<Object> rest =
        List.of(
            main,
            "-o",
            target,
            "--host",
            folder.resolve("host.js"),
            "--passes",
            folder.resolve("a.pipeline"));
    for (Cli refused :
        List.of(Cli.run("compile", "--emit", "js", rest), Cli.run("explore", rest))) {
      assertThat(refused.err()).contains("would overwrite the input");
    }
    assertThat(target).hasContent(before);
  }

  @Test
  void aModuleIsNotWrittenWithoutItsMap() throws IOException {
    Files.createDirectory(folder.resolve("a.wasm.map"));
    Cli failed =
        Cli.withInput("1;", "compile", "-", "-o", folder.resolve("a.wasm"), "--source-map");
    assertThat(failed.err()).contains("a.wasm.map: it is a folder");
    assertThat(folder.toFile().list()).containsExactly("a.wasm.map");
  }
}
