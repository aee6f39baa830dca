package dev.lamina.cli.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.cli.internal.Cli;
import io.vavr.collection.List;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What assignments, loops and arrays cost, and how they behave at full size. */
class MutationTest {
  @TempDir Path folder;

  private String output(String command, String program, Object... options) {
    Cli result = Cli.run(command, "--lang=source3", List.of(options), Cli.write(folder, program));
    return (result.out() + result.err()).strip();
  }

  @ParameterizedTest
  @ValueSource(strings = {"-O0", "-O2"})
  void variablesThatNoFunctionCapturesNeedNoHeap(String level) {
    String program =
        """
        let even = 0;
        let odd = 0;
        for (let i = 0; i < 100000; i = i + 1) {
          for (let j = 0; j < 3; j = j + 1) {
            if (i % 2 === 0) { even = even + j; } else { odd = odd - j; }
          }
        }
        even * odd;
        """;
    assertThat(output("run", program, level)).isEqualTo("-22500000000");
    assertThat(output("dump", program, level, "--after=insert-polls")).doesNotContain("make-cell");
    assertThat(output("dump", program, level, "--after=link-runtime", "--library"))
        .containsPattern("(?s)\\(loop again[^ ]*\\s.*\\(loop again");
  }

  @Test
  void freshPairsAreWrittenIntoAnOldArrayInASmallHeap() {
    String program =
        """
        const slots = [];
        for (let i = 0; i < 10000000; i = i + 1) { slots[i % 100000] = pair(i, i); }
        head(slots[0]) + tail(slots[99999]);
        """;
    assertThat(output("run", program, "--max-heap=16")).isEqualTo("19899999");
  }

  @Test
  void aLoopThatOnlyAssignsKeepsTheBarriersNotesBounded() {
    String program =
        """
        const slots = [];
        slots[1000000] = 0;
        const young = pair(1, 2);
        for (let i = 0; i < 30000000; i = i + 1) { slots[i % 2] = young; slots[1 - i % 2] = i; }
        length(enum_list(1, 300000)) + tail(slots[1]);
        """;
    assertThat(output("run", program, "--max-heap=64")).isEqualTo("300002");
  }

  @Test
  void largeArraysGrowSideBySideAndKeepTheirYoungElements() {
    String program =
        """
        const numbers = [];
        const lists = [];
        for (let i = 0; i < 2000000; i = i + 1) { numbers[i] = i; lists[i] = list(i); }
        let wrong = 0;
        for (let i = 0; i < 2000000; i = i + 1) { wrong = wrong + numbers[i] - head(lists[i]); }
        const count = (...all) => array_length(all);
        [wrong, count(...lists), math_max(...numbers), numbers[2000000]];
        """;
    assertThat(output("run", program)).isEqualTo("[0, 2000000, 1999999, undefined]");
  }

  @Test
  void anEnormousIndexExhaustsTheHeap() {
    assertThat(output("run", "const a = []; a[4294967294] = 1;")).contains("heap");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          const a = [list(1), list(2)]; const p = pair(a, 0); head(head(p)[1]);     | false
          const a = []; a[0] = map(x => x, list(1)); display(a); length(a[0]);      | false
          const a = []; a[0] = equal(list(1), list(1)); a;                          | false
          const a = [1, 2, 3]; is_pair(a);                                          | false
          const a = []; a[0] = 1; a[1] = 2; is_pair(a);                             | true
          const first = x => x[0]; first(list(1));                                  | true
          const f = head(list(list)); array_length(tail(f(1, 2)));                  | true
          """)
  void onlyAProgramThatMixesPairsAndArraysPaysForIt(String program, boolean mixes) {
    String before = output("dump", program, "--after=insert-checks");
    assertThat(!output("dump", program, "--after=make-pairs-arrays").equals(before))
        .isEqualTo(mixes);
    assertThat(output("check", program)).contains(": ok,");
  }

  @Test
  void manyArgumentsTakeNoStackWherePairsAreArrays() {
    String program =
        """
        const ones = [];
        for (let i = 0; i < 20; i = i + 1) { ones[i] = 1; }
        list(...ones)[0];
        """;
    assertThat(output("check", program, "-O0")).contains(": ok,");
  }

  @Test
  void aLambdaInATopLevelConditionReturnsFromItsLoop() {
    String program = "if ((() => { while (true) { return true; } })()) { 1; } else { 2; }";
    assertThat(output("run", program)).isEqualTo("1");
  }

  /** The checker makes the length small from which a list of arguments is built in parts. */
  @Test
  void anErrorInALongListOfTheLibraryIsReportedAtTheCall() {
    Cli result = Cli.run("check", "--lang=source4", "-O0", Cli.write(folder, "parse('1 +');"));
    assertThat(result.out()).contains(": ok,");
  }

  @Test
  void wholeNumbersBehaveAsDoublesAtTheirEdges() {
    String program =
        """
        const all = [];
        for (let i = -1; i < 1; i = i + 1) { all[2 * i + 2] = 1 / (i * 0); all[2 * i + 3] = 1 / (i % 1); }
        let large = 9007199254740990;
        let product = 1;
        for (let i = 0; i < 5; i = i + 1) { large = large + 1; product = product * 100003 + i; }
        for (let i = 0; i < 1; i = i + 1) { all[4] = 1 % i; }
        display(all);
        [large, product % 10];
        """;
    assertThat(output("run", program))
        .isEqualTo(output("run", program, "-O0"))
        .startsWith("[-Infinity, -Infinity, Infinity, Infinity, NaN]\n[9007199254740992,");
  }
}
