package dev.lamina.cli.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.cli.internal.Cli;
import io.vavr.collection.List;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Programs that some version of Binaryen gets wrong, or that no engine takes. */
class EveryLevelTest {
  private static final List<String> LEVELS = List.of("-O0", "-O1", "-O2", "-O3");

  @TempDir Path folder;

  private Path file(String name, String text) {
    return Cli.write(folder, "--- " + name + "\n" + text.replace('~', '\n'));
  }

  private static List<String> invoking(String arguments) {
    return arguments == null ? List.empty() : List.of(("--invoke " + arguments).split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.js   |       | 0  | const noise = () => math_random() - 0.5; \
            const bad = n => n === 0 ? 0 : bad(n - 1) + (math_abs(noise() * noise()) < 0 ? 1 : 0) \
              + (math_abs(noise() / noise()) < 0 ? 1 : 0); bad(200);
          a.wrt  | f     | 2  | let mut g: f32 = 1.0; fn n() -> f32 { g = 0.0 - g; g } \
            export fn f() -> f32 { f32::abs(n() * n()) + f32::abs(n() / n()) }
          a.swat | f     | 2  | (defmodule M (defvar g f64 1.0) (defun (n -> f64) (set! g (neg g)) g) \
            (defun+ (f -> f64) (+ (abs (* (n) (n))) (abs (div (n) (n))))))
          a.wrt  | f     | 12 | export memory memory[1]; let bytes @ memory[0:4] = [200, 1, 2, 3]; \
            export fn f() -> s32 { let p: Ptr[u8] = 0; let b = *p as s32; p[1] = 0; (b >> 4) as s8 }
          a.wrt  | f     | 3200 | export memory memory[1]; let bytes @ memory[0:4] = [0, 200, 2, 3]; \
            export fn f() -> s32 { let p: Ptr[u16] = 0; let b = *p as s32; p[1] = 0; (b >> 4) as s16 }
          a.wrt  | run 0 | 0  | fn count(n: s32) -> s32 { count(if n == 0 { return 0; } else { n - 1 }) + 1 } \
            export fn run(n: s32) -> s32 { count(n) }
          a.wrt  | run 3 | 3  | fn odd(n: s32) -> s32 { even(if n == 0 { return 0; } else { n - 1 }) + 1 } \
            fn even(n: s32) -> s32 { odd(if n == 0 { return 0; } else { n - 1 }) + 1 } \
            export fn run(n: s32) -> s32 { odd(n) }
          a.js   |       | -Infinity | 1 / math_min(0, -0) - 1 / math_max(-0, 0);
          """)
  void givesTheRightValue(String name, String arguments, String value, String text) {
    Path file = file(name, text);
    for (String level : LEVELS) {
      Cli run = Cli.run("run", file, level, invoking(arguments));
      assertThat(run.lines()).as(level + run.err()).containsExactly(value);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.wrt  | f 1 0 1 | 3:11 | export fn f(a: s32, b: s32, c: s32) -> s32 {~  let x = 1000 / a;~  let y = x / b;~  y / c~}
          a.wrt  | f 0 0   | 2:11 | export fn f(a: s32, b: s32) -> s32 {~  let x = 1 / a;~  let y = 2 % b;~  y + x~}
          a.wrt  | f 2 0   | 2:3  | export fn f(a: s32, b: s32) -> s32 {~  (7 / a) /~  (b / a)~}
          a.wrt  | g 0     | 2:30 | export fn f(a: s32) -> s32 { 9 / a }~export fn g(a: s32) -> s32 { 9 / a }
          a.wrt  | f 0     | 1:26 | fn part(a: s32) -> s32 { 9 / a }~export fn f(a: s32) -> s32 { part(a + 1) +~ part(a) }
          a.wrt  | f 99999 | 3:11 | memory memory[1]; export fn f(a: u32) -> s32 {~  let p = a as Ptr[s32];~  let x = *p;~  x + 1~}
          a.wrt  | f 99999 | 3:11 | memory memory[1]; export fn f(a: u32) -> s32 {~  let p = a as Ptr[s32];~  let x = *p;~  let y = p[1];~  y - x~}
          a.swat | f 0     | 2:11 | (defmodule M (defun+ (f (a i32) -> i32)~ (let ((x (div 1 a)))~ (+ x 1))))
          """)
  void reportsATrapWhereItIs(String name, String arguments, String position, String text) {
    Path file = file(name, text);
    for (String level : LEVELS) {
      assertThat(Cli.run("run", file, level, invoking(arguments)).err())
          .as(level)
          .startsWith(file + ":" + position + ": error: trap");
    }
  }

  @Test
  void tooManyExportsAreAnErrorInTheProgram() {
    String fields = List.range(0, 1000).map(i -> "x" + i + ": s32").mkString(", ");
    String globals = List.range(0, 101).map(i -> "~export let mut g" + i + ": S;").mkString();
    Path file = file("a.wrt", "struct S { " + fields + " }" + globals);
    Path script = folder.resolve("a.js");
    for (String level : List.of("-O0", "-O2")) {
      Cli compile = Cli.run("compile", file, level, "-o", script);
      assertThat(compile.err()).startsWith(file + ":102:").contains("more than 100000 exports");
      assertThat(compile.status()).isEqualTo(3);
      assertThat(script).doesNotExist();
    }
  }

  @Test
  void aFaultyPassIsWarnedOfOnceAndStillRuns() {
    Path file = file("a.js", "6 * 7;");
    boolean isMended = Cli.run("--version").out().matches("(?s).*Binaryen 1(2[1-9]|3\\d)\\b.*");
    Cli run = Cli.run("run", file, file, "--binaryen-passes", "dce,pick-load-signs");
    assertThat(run.lines()).containsExactly("42", "42");
    assertThat(run.err().lines())
        .hasSize(isMended ? 0 : 1)
        .allMatch(line -> line.startsWith("warning: the pass 'pick-load-signs'"));
    assertThat(Cli.run("run", file, "--binaryen-passes", "dce,vacuum").err()).isEmpty();
  }

  @Test
  void aScriptKeepsItsTimeLimit() throws Exception {
    Path file = file("a.js", "const spin = b => b ? spin(b) : 1; spin(math_random() < 2); 2;");
    Path script = folder.resolve("out.js");
    assertThat(Cli.run("compile", file, "--timeout", "0.2", "-o", script).err()).isEmpty();
    assertThat(Cli.external("", "node", script).err()).contains("ran out of time");
    Path module = folder.resolve("out.wasm");
    assertThat(Cli.run("compile", file, "--timeout", 1, "-o", module).err())
        .contains("--timeout goes with --emit js or html");
    assertThat(Files.exists(module)).isFalse();
  }
}
