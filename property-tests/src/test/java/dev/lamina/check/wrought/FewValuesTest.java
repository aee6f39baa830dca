package dev.lamina.check.wrought;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.check.Checker;
import dev.lamina.check.Subject;
import dev.lamina.check.Verdict;
import dev.lamina.ir.DeepStack;
import dev.lamina.ir.Node;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.SourceFile;
import dev.lamina.languages.wrought.Looped;
import dev.lamina.passes.wrought.SelectInstructions;
import org.junit.jupiter.api.Test;

/** Found by mutating Looped. No pass writes these, but a dump or a plug-in may. */
class FewValuesTest {
  @Test
  void aListOfOneValueOrNoneCompiles() {
    String dump =
        """
        lamina-ir 1 Looped
        (program
          (function f [(n (u32))] [(u32)] (block (values []) (values [(u32)] n)))
          (export function f))
        """;
    Node program = Looped.GRAMMAR.parse(SourceFile.of("a.lir", dump));
    var pipeline = Pipeline.from(Looped.GRAMMAR).then(SelectInstructions::new);
    try (Subject subject = Programs.subjects(0).get()) {
      assertThat(DeepStack.call(() -> new Checker(subject, pipeline, 1000).check(program)))
          .isInstanceOf(Verdict.Preserved.class);
    }
  }
}
