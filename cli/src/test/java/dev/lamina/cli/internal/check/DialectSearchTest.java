package dev.lamina.cli.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.cli.internal.Cli;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Without {@code --lang}, a search of one pass finds the programs of Source §3 by itself. */
class DialectSearchTest {
  @TempDir Path folder;

  @Test
  void aPassThatAllDialectsShareMeetsAssignments() {
    Path plugin =
        Cli.write(
            folder,
            """
            --- Forgetful.java
            import dev.lamina.languages.source.*;
            public class Forgetful extends SurfaceRewriter {
              protected Expr assignElement(AssignElement e) {
                return expr(e.value());
              }
            }
            """);
    Cli found =
        Cli.run("fuzz", "--plugin", plugin, "--pass", "forgetful", "--seed", 1, "--tries", 9);
    assertThat(found.status()).as(found.toString()).isEqualTo(4);
    assertThat(found.lines().last()).contains("--lang source3");
  }
}
