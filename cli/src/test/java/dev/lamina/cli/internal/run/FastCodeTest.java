package dev.lamina.cli.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.cli.internal.Cli;
import io.vavr.collection.List;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Programs that break what an optimization hopes for, late in their run. */
class FastCodeTest {
  @TempDir Path folder;

  private String output(String command, String program, Object... options) {
    Cli result = Cli.run(command, "--lang=source3", List.of(options), Cli.write(folder, program));
    return (result.out() + result.err()).strip();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          defunctionalize | const fs = [x => x + 1, (x, y) => x]; let s = 0; for (let i = 0; i < 2; i = i + 1) { s = s + fs[i](i); } | the function expects 2 arguments, but got 1
          defunctionalize | function add(n) { return x => x + n; } const fs = [add(1), x => x]; let s = 0; for (let i = 0; i < 2; i = i + 1) { s = s + fs[i](arity(fs[i])); } [s, fs[0]]; | [3, x => x + n]
          defunctionalize | const fs = [x => x * 2, 7]; let s = 0; for (let i = 0; i < 2; i = i + 1) { s = s + fs[i](i); } | but got the number 7
          guard-integers | function f(n, k) { return k === 0 ? n % 7 : f(n * 3 + 1, k - 1); } [f(1, 5), f(1, 25), f(1, 40)]; | [0, 4, 4]
          guard-integers | function f(n, k) { return k === 0 ? 1 / (n % 2) : f(n, k - 1); } const a = [3, -0, 2.5, -3]; [f(a[0], 9), f(a[1], 9), f(a[2], 9), f(a[3], 9)]; | [1, -Infinity, 2, -1]
          remove-bounds-checks | const ps = [[1, 2, 3], [4, 5]]; let s = null; for (let i = 0; i < 2; i = i + 1) { s = pair(ps[i][1], pair(ps[i][2], s)); } s; | [5, [undefined, [2, [3, null]]]]
          hoist-invariant-reads | const k = [2]; const a = [1]; const both = [a]; let s = 0; for (let i = 0; i < 3; i = i + 1) { s = s + a[0] * k[0]; both[0][0] = 10; } s; | 42
          reuse-array-headers | function f(a, b) { let s = 0; for (let i = 0; i < 40; i = i + 1) { b[i + 1] = pair(i + 1, null); s = s + head(a[i]); } return s; } const a = [list(0)]; f(a, a); | 780
          reuse-array-headers | function f(a) { let s = null; for (let i = 0; i < 3; i = i + 1) { const x = a[i]; for (let j = 0; j < x; j = j + 1) { s = pair(x, s); } } return s; } const fs = [f]; stringify(fs[0]([1, 2, 1])); | "[1, [2, [2, [1, null]]]]"
          keep-numbers-in-floats | const a = [1, NaN, "x"]; let s = 0; for (let i = 0; i < 3; i = i + 1) { s = s - a[i]; } | but got the string "x"
          share-constant-pairs | function leaf() { return pair(1, 2); } function end() { return pair(3, 4); } function f(n, p) { return n === 0 ? pair(p, end()) : f(n - 1, leaf()); } const a = f(9, 0); const b = f(9, 0); list(head(a) === head(b), tail(a)); | [false, [[3, 4], null]]
          """)
  void theOptimizationActsAndTheProgramStillMeansTheSame(
      String pass, String program, String expected) {
    assertThat(output("run", program, "--stress-gc", "--remarks"))
        .containsPattern("did: .*\\[" + pass + "]")
        .contains(expected);
  }

  @Test
  void aLongChainOfTestsIsAnalysedOnce() {
    String chain = List.range(0, 100).map(i -> "c === " + 2 * i).mkString(" || ");

    assertThat(
            output(
                "run", "function f(c) { return " + chain + " ? c % 5 : f(c + 3); } f(1) + f(195);"))
        .isEqualTo("7");
  }

  @Test
  void knownClosuresAreCalledWithoutTheTable() {
    String program =
        """
        const zero = f => x => x;
        const next = n => f => x => f(n(f)(x));
        function numeral(k) { return k === 0 ? zero : next(numeral(k - 1)); }
        numeral(50)(x => x + 1)(0);
        """;
    String dump = output("dump", program, "--after=convert-closures");

    assertThat(dump).doesNotContain("(call ");
    assertThat(output("run", program)).isEqualTo("50");
  }
}
