package dev.lamina.cli.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lamina.cli.internal.Cli;
import io.vavr.collection.List;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A program that would not end gets a verdict, keeps its output, and harms no other. */
class RunawaysTest {
  @TempDir Path folder;

  private JsonNode runBetweenOthers(String name, String text, Object... options) {
    Path next = Cli.write(folder, "--- next.js\n1 + 1;");
    Path script = Cli.write(folder, "--- next.swat\n(js \"print(2)\")");
    Path runaway = Cli.write(folder, "--- " + name + "\n" + text);
    List<Path> after = name.endsWith(".swat") ? List.of(next, script) : List.of(next);
    Cli result = Cli.run("run", "--json", List.of(options), runaway, after);
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.json().tail().map(line -> line.get("status").asText()))
        .hasSameSizeAs(after)
        .containsOnly("ok");
    return result.json().head();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.js   | display(1); const f = x => f(x); f(1);
          a.js   | display(1); const f = x => x(x); f(f);
          a.js   | display(1); const f = (n, k) => n < 0 ? f(n + 1, k) : k(n, k); f(0, f);
          a.swat | (js "print(1); for (;;) { try { for (;;); } catch {} }")
          a.swat | (js "print(1); const f = () => { Promise.resolve().then(f); }; f();")
          a.swat | (defmodule M (defun+ (f) (loop L (continue L)))) (js "print(1); new WebAssembly.Instance(M).exports.f();")
          """)
  void anEndlessLoopTimesOut(String name, String text) {
    JsonNode line = runBetweenOthers(name, text, "--timeout", 1);
    assertThat(line.get("status").asText()).isEqualTo("timeout");
    assertThat(line.get("output")).hasToString("[\"1\"]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.js   | display(1); const f = x => 1 + f(x); f(1);                                   | the stack is exhausted
          a.js   | display(1); const f = x => f(pair(x, x)); f(1);                              | --max-heap is 64 MB
          a.js   | display(1); const f = x => f(x + x); f('a');                                 | a string is too long
          a.js   | display(1); const f = x => f(x + 'a'); f('a');                               | --max-heap is 64 MB
          a.js   | const f = x => f(display(x) + 1e9); f(1);                                    | --max-output is 1 MB
          a.js   | display(1); const f = (x, n) => n < 1 ? x : f(x + x, n - 1); f('a', 21);     | --max-output is 1 MB
          a.swat | (js "print(1); for (;;) print('x'.repeat(999));")                            | --max-output is 1 MB
          a.swat | (js "print(1); const f = () => 1 + f(); f();")                               | the stack is exhausted
          a.swat | (js "print(1); for (const a = [];;) a.push(new Int8Array(1e8).fill(1));")    | out of memory
          a.swat | (js "print(1); 'a'.repeat(2 ** 28).split('');")                              | out of memory
          """)
  void anExcessIsARunTimeError(String name, String text, String message) {
    JsonNode line = runBetweenOthers(name, text, "--max-heap", 64, "--max-output", 1);
    assertThat(line.get("errors").get(0).get("message").asText()).contains(message);
    assertThat(line.get("output").get(0).asText()).isEqualTo("1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -O0 | a.js   | 1;~const g = x => x;~const f = x => g(x) *~ f(x);~f(1);              | 4
          -O2 | a.js   | 1;~const g = x => x;~const f = x => g(x) *~ f(x);~f(1);              | 4
          -O2 | a.js   | 1;~const f = xs =>~ map(x => f(xs), xs);~f(list(1));                 | 3
          -O0 | a.js   | 1;~const f = xs =>~ f(append(xs, xs));~f(list(1));                   | 3
          -O2 | a.js   | 1;~const f = s =>~ f(s + s);~f('a');~f('b');                         | 3
          -O2 | a.swat | (defmodule M~ (defun+ (main -> i32)~ (+ 1 (main))))                  | 3
          -O0 | a.wrt  | fn f(x: s32) -> s32 {~ 1 / x~}~export fn main() -> s32 { f(0) }      | 2
          """)
  void anErrorWithNoSiteIsPlacedInTheCodeThatWasRunning(
      String level, String name, String text, int line) {
    JsonNode result = runBetweenOthers(name, text.replace('~', '\n'), level, "--max-heap", 64);
    assertThat(result.get("errors").get(0).get("line").asInt()).isEqualTo(line);
  }

  @Test
  void aModulesOwnMemoryKeepsToTheHeapLimit() {
    Path grows =
        Cli.write(
            folder,
            """
            --- a.wrt
            memory memory[1];
            export fn main() -> u32 { loop { if memory::grow(1) < 0 { break; } } memory::size() }
            """);
    assertThat(Cli.run("run", grows, "--max-heap", 2).out()).isEqualTo("32\n");
    Path large = Cli.write(folder, "--- b.wrt\nexport memory memory[33]; export fn main() {}");
    assertThat(Cli.run("run", large, "--max-heap", 2).err()).contains("--max-heap is 2 MB");
  }

  @Test
  void aScriptSeesNeitherFilesNorNetworkNorTheScriptBeforeIt() {
    Path first = Cli.write(folder, "--- a.swat\n(js \"globalThis.trace = 1;\")");
    String kinds =
        List.of(
                "trace",
                "require",
                "process",
                "fetch",
                "XMLHttpRequest",
                "read",
                "load",
                "java",
                "javet")
            .mkString("typeof ", ", typeof ", "");
    Path second = Cli.write(folder, "--- b.swat\n(js \"print(" + kinds + ")\")");
    assertThat(Cli.run("run", first, second).out().strip().split(" "))
        .hasSize(9)
        .containsOnly("undefined");
  }

  @Test
  void anInvocationThatMisfitsOneFileDoesNotStopTheOthers() {
    Path without = Cli.write(folder, "--- a.wrt\nexport fn g() {}");
    Path with = Cli.write(folder, "--- b.wrt\nexport fn f() -> s32 { 7 }");
    Cli result = Cli.run("run", "--json", without, with, "--invoke", "f");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.json().map(line -> line.get("status").asText()))
        .containsExactly("compile-error", "ok");
  }
}
