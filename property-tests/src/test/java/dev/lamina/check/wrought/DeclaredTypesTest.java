package dev.lamina.check.wrought;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.SourceFile;
import dev.lamina.languages.wrought.Wrought;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The passes go by the declared type of a place, so a dump may not use it as another. */
class DeclaredTypesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (discard (part (A) x a))                             |
          (update + u8 (part (A) x a) (int u32 1))             |
          (discard (part (B) y a))                             | this holds A, not B
          (discard (part (B) y (deref (A) 0 (int u32 0))))     | this holds A, not B
          (update + u32 (part (A) x a) (int u32 1))            | this holds u8, not u32
          """)
  void aPlaceIsUsedAsItsOwnType(String body, String problem) {
    String dump =
        """
        lamina-ir 1 Wrought
        (program [(struct A (x (u8))) (struct B (y (u32)))]
          (memory heap #none 1 #none)
          (function f [(a (A))] [] %s))
        """
            .formatted(body);
    var problems = Wrought.GRAMMAR.verify(Wrought.GRAMMAR.parse(SourceFile.of("a.lir", dump)));
    assertThat(problems.map(Diagnostic::message).getOrNull()).isEqualTo(problem);
  }
}
