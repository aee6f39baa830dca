package dev.lamina.cli.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.cli.internal.Cli;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What Source §3 and §4 do where js-slang gives nothing to compare with. */
class StateTest {
  @TempDir Path folder;

  private Cli run(String files) {
    return Cli.run("run", "--lang", "source4", "-O0", Cli.write(folder, files));
  }

  @Test
  void arraysAndCyclesAreDrawn() {
    Cli drawn =
        run(
            """
            --- main.js
            const a = [1, list("x", []), null, 4];
            a[3] = a;
            draw_data(a);
            0;
            """);
    assertThat(drawn.out())
        .isEqualTo(
            """
              #1
            [1|*        |/       |#1]
               |
               v
              ["x"|*]-->[[]|/]
            0
            """);
  }

  @Test
  void anErrorNamesAnArrayAndStopsAtItsCycle() {
    assertThat(run("--- main.js\nconst a = [1, 2, 3];\na[0] = a;\n-a;").err())
        .contains("main.js:3:1", "but got the array [...<circular>, 2, 3]");
  }

  @Test
  void anImporterSeesTheLastValueOfAVariable() {
    Cli result =
        run(
            """
            --- counter.js
            export let count = 0;
            export const bump = () => count = count + 1;
            bump();
            --- main.js
            import { count, bump } from "./counter";
            list(count, bump(), count);
            """);
    assertThat(result.lines()).containsExactly("[1, [2, [1, null]]]");
  }

  @Test
  void parseSaysWhereAProgramIsWrong() {
    assertThat(run("--- main.js\n1;\nparse(`a;\nf(b,);`);").err())
        .contains(
            "main.js:2:1",
            "in parse: on line 2 of the program, expected an expression, but found ')'");
  }
}
