package dev.lamina.cli.internal.explore;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.api.Reading;
import dev.lamina.ir.DeepStack;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Listing;
import dev.lamina.ir.Node;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.Registry;
import dev.lamina.ir.SourceFile;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FingerprintsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "source2 | const f = x => x && math_PI > 3; display(map(f, list(true)));",
        "source3 | let n = 0; const a = [1]; while (n < 3) { n = n + a[0]; } display(n);",
        "bril    | @main { x: int = const 1; y: int = add x x; print y; }",
        "wrought | fn f(x: u32) -> u32 { x + 1 }"
      })
  void aPassChangesTheFingerprintIfItChangesTheListing(String language, String text) {
    Registry registry = Registry.load();
    Node program =
        new Reading(registry, Option.some(language))
            .read(SourceFile.of("main", text), FrontEnd.Options.DEFAULT);
    Fingerprints prints = new Fingerprints();
    List<Pipeline.Stage> stages = new ArrayList<>();
    var unused =
        DeepStack.call(() -> registry.pipeline(program.grammar(), 1).run(program, stages::add));
    List<String> falseAlarms = new ArrayList<>();
    for (Pipeline.Stage stage : stages) {
      var before = prints.ofProgram(stage.before());
      var after = prints.ofProgram(stage.after());
      assertThat(before.whole().equals(after.whole()))
          .as("%s", stage.step())
          .isNotEqualTo(stage.changed());
      if (!own(stage.before()).equals(own(stage.after()))) {
        assertThat(after.own()).as("%s", stage.step()).isNotEqualTo(before.own());
      } else if (!after.own().equals(before.own())) {
        falseAlarms.add(stage.step().name());
      }
    }
    // A pass that moves hidden definitions about may count as a change, which only leaves it
    // undimmed.
    assertThat(falseAlarms).hasSizeLessThan(3);
  }

  private static String own(Node program) {
    return Listing.of(program, 100, false).text().replaceFirst(".*", "");
  }
}
