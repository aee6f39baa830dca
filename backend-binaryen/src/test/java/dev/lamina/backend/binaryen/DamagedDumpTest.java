package dev.lamina.backend.binaryen;

import static dev.lamina.backend.binaryen.Modules.LEVELS;
import static dev.lamina.backend.binaryen.Modules.onNode;
import static dev.lamina.backend.binaryen.Modules.parse;
import static dev.lamina.backend.binaryen.Modules.productions;
import static dev.lamina.backend.binaryen.Modules.program;
import static dev.lamina.backend.binaryen.Modules.wasm;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.ir.CompileException;
import dev.lamina.ir.PassException;
import dev.lamina.languages.wasm.Wasm;
import io.vavr.collection.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** A failure here may end the JVM. {@code -Dseed} and {@code -Dtries} try other programs. */
class DamagedDumpTest {
  private static final int SEED = Integer.getInteger("seed", 0);
  private static final int TRIES = Integer.getInteger("tries", 60);

  @Test
  void aDamagedDumpIsRefusedOrCompilesToAValidModule() {
    String dump = productions();
    List<MatchResult> words = List.ofAll(Pattern.compile("[\\w.#-]+").matcher(dump).results());
    Random random = new Random(SEED);
    List<byte[]> binaries = List.empty();
    int refused = 0;
    for (int i = 0; i < TRIES * 20; i++) {
      MatchResult gap = words.get(random.nextInt(words.size()));
      String word =
          random.nextBoolean()
              ? words.get(random.nextInt(words.size())).group()
              : List.of("(unreachable)", "(block)", "(values 1 2)", "-1", "65536", "")
                  .get(random.nextInt(6));
      try {
        Wasm.Program program =
            parse(dump.substring(0, gap.start()) + word + dump.substring(gap.end()));
        binaries = binaries.prepend(wasm(program, LEVELS.get(i % LEVELS.size())));
      } catch (PassException refusal) {
        assertThat(refusal).hasMessageContaining("ill-formed program:\ntest.lir:");
        refused++;
      } catch (CompileException unreadable) {
        assertThat(unreadable).hasMessageContaining("test.lir:");
      }
    }
    assertThat(refused).isGreaterThan(TRIES);
    assertThat(onNode(binaries, "return 'valid';")).hasSizeGreaterThan(TRIES);
  }
}
