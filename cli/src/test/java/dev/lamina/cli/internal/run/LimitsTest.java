package dev.lamina.cli.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.cli.internal.Cli;
import io.vavr.collection.List;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Large programs compile, and those past a limit are refused with its figure. */
class LimitsTest {
  @TempDir Path folder;

  private static String joined(int count, String pattern, String separator) {
    return List.range(0, count).map(i -> pattern.replace("#", i.toString())).mkString(separator);
  }

  static List<Arguments> largePrograms() {
    return List.of(
        Arguments.of(
            "sum.js", "const x = parse_int('1', 10);" + joined(5000, "x", "+") + ";", "5000"),
        Arguments.of(
            "chain.js",
            "function f(x) {"
                + joined(2000, "if (x === #) { return #; }", " else ")
                + " else { return -1; } } f(1999) + f(0.5);",
            "1998"),
        Arguments.of("list.js", "list_ref(list(" + joined(5000, "#", ",") + "), 4999);", "4999"),
        Arguments.of(
            "chain.wrt",
            "export fn main() -> s32 { let mut x: s32 = 1999; "
                + joined(2000, "if x == # { # }", " else ")
                + " else { 0 } }",
            "1999"),
        Arguments.of(
            "sum.swat",
            "(defmodule M (defun+ (main -> i32) " + "(+ 1 ".repeat(5000) + "0" + ")".repeat(5002),
            "5000"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("largePrograms")
  void aLargeProgramRuns(String name, String text, String value) throws IOException {
    assertThat(Cli.run("run", Files.writeString(folder.resolve(name), text)).lines())
        .containsExactly(value);
  }

  static List<Arguments> excesses() {
    String brackets = "(".repeat(600_000);
    return List.of(
        Arguments.of("deep.js", brackets, "more than 20000 levels"),
        Arguments.of("deep.swat", brackets, "more than 10000 levels"),
        Arguments.of("comments.swat", "#;".repeat(600_000), "more than 10000 levels"),
        Arguments.of("deep.wrt", "fn f() {" + brackets, "more than 10000 levels"),
        Arguments.of("deep.lir", "lamina-ir 1 Core " + brackets, "more than 500000 levels"),
        Arguments.of("long.js", "1;".repeat(5 << 20), "the limit is 8 MiB"),
        Arguments.of(
            "locals.swat",
            "(defmodule M (defun+ (main -> i32) (let (" + joined(50_001, "(a# 1)", " ") + ") 1)))",
            "more than 50000 locals"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("excesses")
  void anExcessIsOneCompileError(String name, String text, String message) throws IOException {
    Cli result = Cli.run("run", Files.writeString(folder.resolve(name), text));
    assertThat(result.status()).isEqualTo(3);
    assertThat(result.err()).contains(name + ":1:", message).containsOnlyOnce("error:");
  }

  @Test
  void theModulesHaveALimitTogether() throws IOException {
    for (int i = 0; i < 5; i++) {
      Files.writeString(folder.resolve("m" + i), " ".repeat(7_000_000));
    }
    Path main = Cli.write(folder, joined(5, "import {} from 'm#';", "\n"));
    assertThat(Cli.run("run", main).err()).contains("main.js:5:", "at most 32000000 characters");
  }
}
