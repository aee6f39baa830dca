package dev.lamina.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.ir.Node;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.Step;
import dev.lamina.languages.source.Core;
import dev.lamina.languages.source.Rooted;
import dev.lamina.languages.source.Surface;
import dev.lamina.languages.wasm.Wasm;
import io.vavr.collection.List;
import java.util.Collections;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** That the optimizations take effect, and stay sound in any order. */
class OptimizationsTest {
  private static Node optimized(String text) {
    return Pipeline.of(
            Surface.GRAMMAR,
            Source.REGISTRY
                .pipeline(Surface.GRAMMAR, 2)
                .steps()
                .takeUntil(step -> step.to().equals(Wasm.GRAMMAR)))
        .run(Source.read(text));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void theyMayBeReorderedAndRepeated(int seed) {
    java.util.List<Step> optional =
        Source.CHAIN
            .steps()
            .filter(step -> step.from().equals(Core.GRAMMAR) && step.to().equals(Core.GRAMMAR))
            .toJavaList();
    Collections.shuffle(optional, new Random(seed));
    List<Step> front = Source.CHAIN.steps().takeUntil(step -> step.from().equals(Core.GRAMMAR));
    // SourcePassesTest checks the passes before Core, so here they only make the programs.
    Pipeline<?, ?> toCore = Pipeline.of(Surface.GRAMMAR, front);
    Supplier<Subject> inCore =
        () -> {
          Subject source = Source.SUBJECTS.get();
          RandomGenerator<Sample> texts = source.samples().generator(1);
          return new Resampled(
              source,
              unused ->
                  TreeSamples.of(
                      Core.GRAMMAR,
                      (Random random) -> toCore.run(texts.next(random).value().program())));
        };
    Coverage coverage =
        Preservation.of(Pipeline.of(Core.GRAMMAR, List.ofAll(optional)), inCore)
            .seed(1000L * seed)
            .tries(40)
            .assertHolds();
    assertThat(coverage.withoutError()).isGreaterThan(20);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      const fib = n => n < 2 ? n : fib(n - 1) + fib(n - 2); fib(30);                                                        | (check (fail boxed]
      const fold = (f, z, n) => n === 0 ? z : fold(f, f(z, n), n - 1); const k = fold((a, b) => a + b, 0, 90); fold((a, b) => a * k, 1, 90); | (closure (call (check (poll
      const f = n => n === 0 ? 0 : f(n - tail(pair(n, 1))); f(99);                                                           | (poll
      const adder = n => x => x + n; const f = n => n > 99 ? n : f(adder(n)(n)); f(1);                                       | (closure (poll
      const up = (a, b) => a > b ? null : pair(a, up(a + 1, b)); up(1, 99);                                                  | (check (fail
      const f = xs => list_ref(xs, 2); pair(f, 0);                                                                           | (procedure
      const f = n => n < 0 ? error(n) : n === 0 ? 1 : n * f(n - 1); f(50);                                                   | (check
      """)
  void theyLeaveNoneOf(String program, String productions) {
    assertThat(optimized(program).toString()).doesNotContain(productions.split(" ", -1));
  }

  @Test
  void aListIsBuiltByATailCall() {
    assertThat(
            optimized("const up = (a, b) => a > b ? null : pair(a, up(a + 1, b)); up(1, 99);")
                .toString())
        .contains("set-tail", "(tail-invoke up.");
  }

  @Test
  void aCheckThatCanFailStays() {
    assertThat(
            optimized("const f = n => n === 0 ? prompt('') : f(n - 1); f(99) * 2;")
                .descendants(Rooted.Check.class))
        .hasSize(1);
  }
}
