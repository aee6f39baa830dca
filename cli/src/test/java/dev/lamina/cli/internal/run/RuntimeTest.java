package dev.lamina.cli.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.cli.internal.Cli;
import io.vavr.collection.List;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Stack, heap and strings at full size. */
class RuntimeTest {
  @TempDir Path folder;

  private String value(String program, Object... options) {
    Cli result = Cli.run("run", List.of(options), Cli.write(folder, program));
    return (result.out() + result.err()).strip();
  }

  @ParameterizedTest
  @ValueSource(strings = {"-O0", "-O2"})
  void aHundredMillionTailCallsTakeNoStack(String level) {
    assertThat(
            value(
                """
        function even(n) { return n === 0 || odd(n - 1); }
        function odd(n) { if (n === 0) { return false; } else {} return even(n - 1); }
        const steps = list((self, n) => n === 0 ? "done" : head(self)(self, n - 1));
        pair(even(100000000), head(steps)(steps, 100000000));
        """,
                level))
        .isEqualTo("[true, \"done\"]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-O0", "-O2"})
  void recursionAMillionDeepKeepsItsRoots(String level) {
    assertThat(
            value(
                """
        function build(n) {
          const mine = pair(n, "x");
          return n === 0 ? null : pair(build(n - 1), mine);
        }
        const total = t => is_null(t) ? 0 : total(head(t)) + head(tail(t));
        total(build(1000000));
        """,
                level))
        .isEqualTo("500000500000");
  }

  @Test
  void tenGigabytesPassThroughASmallHeap() {
    // A pair takes 16 bytes: 10 MB are held, and each round makes 1 MB more.
    assertThat(
            value(
                """
        function renew(k, held) {
          return k === 0 ? held : renew(k - 1, append(tail(held), list(enum_list(k, k + 65535))));
        }
        const held = renew(10240, build_list(i => enum_list(1, 65536), 10));
        accumulate((xs, sum) => head(xs) + length(xs) + sum, 0, held);
        """,
                "--max-heap",
                128))
        .isEqualTo(String.valueOf(55 + 10 * 65536));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--max-heap=16", "--stress-gc"})
  void oldCellsAndRopesKeepWhatIsStoredInThemLater(String option) {
    assertThat(
            value(
                """
        const churn = n => n === 0 || is_pair(enum_list(1, 100)) && churn(n - 1);
        function once(k) {
          const readers = list(() => late);
          const rope = "a string that is long enough for a rope, " + stringify(k);
          churn(1000);
          const late = list(k, rope < "b");
          churn(1000);
          return head(head(readers)()) === k && char_at(rope, 41) === stringify(k);
        }
        filter(k => !once(k), enum_list(1, 5));
        """,
                option))
        .isEqualTo("null");
  }

  @Test
  void longStringsAreBuiltFromEitherEndAndCompared() {
    assertThat(
            value(
                """
        const right = (n, s) => n === 0 ? s : right(n - 1, s + "ab");
        const left = (n, s) => n === 0 ? s : left(n - 1, "ab" + s);
        const twice = (n, s) => n === 0 ? s : twice(n - 1, s + s);
        list(right(1048576, "") === left(1048576, ""), twice(20, "ab") === left(1048576, ""), twice(20, "ab") < right(1048575, "") + "ac");
        """))
        .isEqualTo("[true, [true, [true, null]]]");
  }

  @Test
  void runningOutEndsOneProgramAndSparesTheNext() {
    List<Path> files =
        List.of(
                "display(1); const f = n => 1 + f(n + 1); f(0);",
                "const f = xs => f(pair(1, xs)); f(null);",
                "const f = s => f(s + s); f('a');",
                "function f(x) { return f(x); } f(1);",
                "length(enum_list(1, 1000));")
            .zipWithIndex((code, i) -> Cli.write(folder, "--- p" + i + ".js\n" + code));
    Cli result = Cli.run("run", "--json", "--max-heap", 64, "--timeout", 8, files);
    assertThat(
            result
                .json()
                .map(
                    line ->
                        line.get("status").asText()
                            + " "
                            + line.at("/errors/0/message").asText().replaceAll(":.*", "")
                            + line.path("value").asText()))
        .containsExactly(
            "runtime-error the stack is exhausted",
            "runtime-error the heap is exhausted",
            "runtime-error a string is too long",
            "timeout ",
            "ok 1000");
    assertThat(result.json().head().get("output").toString()).isEqualTo("[\"1\"]");
  }

  @Test
  void veryLongFormsCompile() {
    assertThat(value("const id = x => x; id(1)" + " + id(1)".repeat(4999) + ";")).isEqualTo("5000");
    assertThat(value("length(list(" + "pair(1, 2), ".repeat(4999) + "0));")).isEqualTo("5000");
    assertThat(
            value(
                "function f(n) { "
                    + List.range(0, 2000)
                        .map(i -> "if (n === " + i + ") { return " + -i + "; } else ")
                        .mkString()
                    + "{ return 1; } } map(f, list(1999, 2000));"))
        .isEqualTo("[-1999, [1, null]]");
  }
}
