package dev.lamina.backend.binaryen;

import static dev.lamina.backend.binaryen.Modules.LEVELS;
import static dev.lamina.backend.binaryen.Modules.onNode;
import static dev.lamina.backend.binaryen.Modules.program;
import static dev.lamina.backend.binaryen.Modules.wasm;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.ir.BackEnd.Options;
import dev.lamina.ir.Position;
import dev.lamina.languages.wasm.Wasm;
import io.vavr.collection.List;
import org.junit.jupiter.api.Test;

/** {@code -Dseed} and {@code -Dtries} try other programs. */
class TrapPositionTest {
  private static final int SEED = Integer.getInteger("seed", 0);
  private static final int TRIES = Integer.getInteger("tries", 60);

  /** The positions come from a run's few notes at three levels, and from a full map at one. */
  private static final List<Options> OPTIONS = LEVELS.update(3, LEVELS.last().withSourceMap("m"));

  private static final String OFFSETS_OF_TRAPS =
      """
      const { a, b } = new WebAssembly.Instance(module).exports;
      return [a, b].map((f) => {
        try {
          return f(), 0;
        } catch (error) {
          return Number(error.stack.match(/:(0x[0-9a-f]+)/)[1]);
        }
      });
      """;

  private static Wasm.Program trapping(int seed) {
    return program(
        "(strings \"lamina.exports\") "
            + RandomPrograms.items(seed)
                .replaceAll("op (i32|i64)\\.(rotl|rotr|shl|or|xor) ", "op $1.div_s ")
                .replace("op i32.and 8", "op i32.and 65544"));
  }

  @Test
  void everyLevelStopsAtTheSameOperator() {
    List<Wasm.Program> programs = List.range(SEED, SEED + TRIES).map(TrapPositionTest::trapping);
    List<List<String>> offsets =
        onNode(programs.flatMap(it -> OPTIONS.map(options -> wasm(it, options))), OFFSETS_OF_TRAPS)
            .grouped(OPTIONS.size())
            .toList();
    List<List<List<String>>> culprits =
        programs.zipWith(
            offsets, (it, found) -> OPTIONS.zipWith(found, (how, at) -> culprits(it, how, at)));
    assertThat(culprits.zipWithIndex().filter(run -> run._1().distinct().size() > 1)).isEmpty();
    assertThat(culprits.flatMap(List::head))
        .hasSizeGreaterThan(TRIES / 4)
        .allMatch(text -> text.matches("\\d+ \\((op i\\d\\d.div_s|load|store) .*"));
  }

  private static List<String> culprits(Wasm.Program program, Options options, String offsets) {
    List<Integer> numbers = List.of(offsets.split(",", -1)).map(Integer::valueOf);
    List<Position> positions = new BinaryenBackEnd().positionsAt(numbers, program, options);
    assertThat(positions).hasSameSizeAs(numbers.removeAll(0));
    return positions.map(
        at -> at.start() + " " + at.file().text().substring(at.start(), at.start() + 14));
  }
}
