package dev.lamina.ir;

import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.collection.List;
import org.junit.jupiter.api.Test;

class DiagnosticTest {
  @Test
  void showsTheLineWithACaretAndTheHint() {
    SourceFile file = SourceFile.of("a.js", "1;\r\n\tlet x = 1;\r\n");
    assertThat(new Diagnostic(file.span(5, 8), "no let").withHint("use const").render())
        .isEqualTo("a.js:2:2: error: no let\n  2 | \tlet x = 1;\n    | \t^^^\n  hint: use const\n");
  }

  @Test
  void cutsALongLineAroundTheCaret() {
    SourceFile file = SourceFile.of("a.js", "x".repeat(5000) + "!" + "y".repeat(5000));
    List<String> lines = List.ofAll(new Diagnostic(file.span(5000, 5001), "bang").render().lines());
    assertThat(lines.get(1)).hasSizeLessThan(140);
    assertThat(lines.get(1).indexOf('!')).isEqualTo(lines.get(2).indexOf('^'));
  }

  @Test
  void columnsCountCharactersBothWays() {
    SourceFile file = SourceFile.of("a.js", "a\n\uD83D\uDC04b");
    assertThat(file.span(4, 5)).hasToString("a.js:2:2");
    assertThat(file.at(2, 2).start()).isEqualTo(4);
  }

  @Test
  void suggestsOnlyNearWords() {
    assertThat(Spelling.nearest("dispaly", List.of("display", "list"))).contains("display");
    assertThat(Spelling.nearest("x", List.of("y"))).isEmpty();
  }
}
