package dev.lamina.cli.internal.dump;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.cli.internal.Cli;
import io.vavr.collection.List;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NotationsTest {
  private static final String PROGRAM =
      """
      function twice(f, x) { return pair(f(x), f(x * 2)); }
      twice(x => pair(x, x), 3);
      """;

  private static String dump(String program, Object... options) {
    Cli result = Cli.withInput(program, "dump", "-", List.of(options));
    assertThat(result.err()).isEmpty();
    return result.out();
  }

  @Test
  void whatPassesAddIsInSight() {
    assertThat(dump(PROGRAM, "-O0", "--notation", "--diff", "--function", "twice"))
        .containsPattern("(?m)^\\+.*check<number>\\(x\\)")
        .containsPattern("(?m)^\\+.*box<number>\\(")
        .containsPattern("(?m)^\\+.*keep \\[f\\] across call ")
        .doesNotContain("as the left operand", "(apply ");
    assertThat(dump(PROGRAM, "--notation", "--diff", "--after", "insert-polls"))
        .containsPattern("(?m)^\\+ *poll$");
  }

  @Test
  void aChangeThatIsFoldedAwayIsStillReported() {
    String program = "const f = x => -x; f(1);";
    assertThat(dump(program, "-O0", "--notation", "--changed"))
        .contains(";; after blame-callers\n;; only details change, which --details shows\n")
        .doesNotContain(";; after desugar-logical");
    assertThat(dump(program, "-O0", "--details", "--after", "blame-callers"))
        .containsPattern("check<number>\\(x, \".*\", at <here>\\)");
  }

  @Test
  void theLibraryIsLeftOutEvenOfAPipe() {
    assertThat(dump(PROGRAM, "--notation", "--after", "read")).doesNotContain("function pair");
    assertThat(dump(PROGRAM, "--notation", "--after", "read", "--library"))
        .contains("function pair");
  }

  @Test
  void coloursAddNothingButColour() {
    String program = "const s = \"if; x\"; if (s === s) { 1; } else { 2; }";
    String coloured = dump(program, "--notation", "--after", "read", "--color", "always");
    assertThat(coloured).contains("\033[34mconst\033[0m s = \033[32m\"if; x\"\033[0m");
    assertThat(coloured.replaceAll("\033\\[\\d+m", ""))
        .isEqualTo(dump(program, "--notation", "--after", "read"));
  }

  @Test
  void optReadsADumpAndShowsItsNotation() {
    String lir = dump("const a = true; a && !a;", "--after", "desugar-function-declarations");
    assertThat(Cli.withInput(lir, "opt", "-", "--passes", "desugar-logical", "--notation").out())
        .isEqualTo("; Branching\nprogram {\n  const a = true\n  a ? !a : false\n}\n");
  }

  @Test
  void aFileInNotationDoesNotPassForADump(@TempDir Path folder) {
    assertThat(dump("1;", "--notation", "--after", "read", "--out-dir", folder)).isEmpty();
    assertThat(folder.resolve("00-read.txt")).content().startsWith("; Surface\n");
  }

  @Test
  void everyChainIsWrittenToItsEnd() {
    for (String example :
        new String[] {"swat/calculator.swat", "wrought/allocator.wrt", "bril/squares.bril"}) {
      Cli result = Cli.run("dump", "../examples/" + example, "--details", "--changed");
      assertThat(result.err()).isEmpty();
      assertThat(result.out()).contains("function ").doesNotContain("lamina-ir", " \n");
    }
  }
}
