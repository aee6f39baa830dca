package dev.lamina.cli.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.cli.internal.Cli;
import io.vavr.collection.List;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SearchCommandTest {
  @TempDir Path folder;

  @Test
  void aMutantIsSavedSoThatItsCommandNeedsNoSearch() {
    Path plugin =
        Cli.write(
            folder,
            """
            --- Rare.java
            import dev.lamina.languages.source.*;
            public class Rare extends CoreRewriter {
              protected Expr apply(Apply e) {
                return e.primitive() == Primitive.SUBTRACT && e.operands().last() instanceof Num n
                    && n.value() == 73561 ? expr(e.operands().head()) : super.apply(e);
              }
            }
            """);
    Cli found = Cli.run("fuzz", "--plugin", plugin, "--pass", "rare", "--seed", 1, "--tries", 200);
    assertThat(found.status()).isEqualTo(4);
    assertThat(found.lines().last()).contains("--tries 1 --pass rare --corpus ");

    Cli again =
        Cli.run(List.of(found.lines().last().replaceFirst(".*again: \\S+ ", "").split(" ", -1)));
    assertThat(again.lines().head()).isEqualTo(found.lines().head());
    assertThat(again.lines().last()).startsWith("Found in the corpus");
  }
}
