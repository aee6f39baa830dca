package dev.lamina.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lamina.engine.JavaScript;
import dev.lamina.ir.BackEnd;
import dev.lamina.ir.BackEnd.Options;
import dev.lamina.ir.Dump;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.SourceFile;
import dev.lamina.languages.wasm.Wasm;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Binaryen on modules that are generated in the Wasm-level language. */
class BinaryenTest {
  private static final BackEnd BACK_END = Source.REGISTRY.backEnd(Wasm.GRAMMAR);
  private static final Pipeline<?, ?> NO_PASSES = Pipeline.from(Wasm.GRAMMAR);

  private static final String OFFSET_OF_TRAP =
      """
      (() => {
        const env = new Proxy({}, { get: () => () => {} });
        const module = new WebAssembly.Module(new Uint8Array(%s));
        try {
          return new WebAssembly.Instance(module, { env }).exports.e0("0", "0"), "0";
        } catch (error) {
          return String(Number(error.stack.match(/:(0x[0-9a-f]+)/)[1]));
        }
      })()""";

  private static Supplier<Subject> subjects(Options options) {
    return Subject.of(Source.REGISTRY.frontEnd("wasm"), new Subject.Options(options, List.empty()));
  }

  private static List<Sample> samples(Subject subject, List<Integer> seeds) {
    var generator = subject.samples().generator(1000);
    return seeds.map(
        seed -> generator.next(new Random(new SplittableRandom(seed).nextLong())).value());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void eachLevelKeepsBehaviour(int level) {
    Coverage coverage =
        Preservation.of(NO_PASSES, subjects(Options.atLevel(level)))
            .seed(1000L * level)
            .tries(40)
            .assertHolds();
    assertThat(coverage.withoutError()).isGreaterThan(30);
  }

  /** Each seed is the first from 1,000 on that shows the bug, and changes with the generator. */
  @ParameterizedTest
  @CsvSource({"1027, optimize-instructions", "1030, inlining-optimizing", "1216, pick-load-signs"})
  void withoutTheWorkaroundsAKnownBugIsFoundAndItsPassNamed(int seed, String pass) {
    assumeTrue(BACK_END.version().contains("Binaryen 108"));
    try (Subject subject = subjects(Options.atLevel(2)).get()) {
      Checker checker = new Checker(subject, NO_PASSES, 50_000);
      Sample sample = samples(subject, List.of(seed)).head();
      assertThat(checker.check(sample.program())).isInstanceOf(Verdict.Preserved.class);
      System.setProperty("lamina.binaryen.workarounds", "off");
      assertThat(checker.check(sample.program()))
          .isInstanceOfSatisfying(
              Verdict.Broken.class,
              found -> assertThat(found.problem()).contains("'" + pass + "'"));
    } finally {
      System.clearProperty("lamina.binaryen.workarounds");
    }
  }

  /** The positions come from a run's few notes at three levels, and from a full map at one. */
  @Test
  void everyLevelStopsAtTheSameOperator() {
    List<Options> levels =
        List.of(0, 1, 2).map(Options::atLevel).append(Options.atLevel(3).withSourceMap("m"));
    try (Subject subject = subjects(levels.head()).get();
        JavaScript v8 = new JavaScript()) {
      List<List<Option<String>>> culprits =
          samples(subject, List.range(0, 60))
              .map(BinaryenTest::trapping)
              .map(module -> levels.map(level -> culprit(v8, module, level)));
      assertThat(culprits.zipWithIndex().filter(run -> run._1().distinct().size() > 1)).isEmpty();
      assertThat(culprits.flatMap(List::head))
          .hasSizeGreaterThan(15)
          .allMatch(
              text -> text.matches("(?s)\\d+ \\((op i\\d\\d.(div|rem|trunc)|load|store|memory).*"));
    }
  }

  private static Wasm.Program trapping(Sample sample) {
    String text =
        Dump.of(sample.program())
            .replaceAll("op (i32|i64)\\.(rotl|rotr|shl|or|xor)\\b", "op $1.div_s")
            .replaceAll("\\((load|store) (f32|f64) \\d+", "($1 $2 65528");
    return Wasm.GRAMMAR.parse(SourceFile.of("trapping.lir", text));
  }

  private static Option<String> culprit(JavaScript v8, Wasm.Program module, Options level) {
    byte[] binary = BACK_END.emit(module, "wasm", level);
    int offset = Integer.parseInt(v8.evaluate(OFFSET_OF_TRAP.formatted(Arrays.toString(binary))));
    return Option.when(
            offset > 0, () -> BACK_END.positionsAt(List.of(offset), module, level).head())
        .map(at -> at.start() + " " + at.file().text().substring(at.start(), at.start() + 14));
  }
}
