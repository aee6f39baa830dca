package dev.lamina.ir;

import static dev.lamina.ir.lisp.Lisps.expr;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.ir.toy.Toy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EffectsTest {
  @Test
  void aTreeHasTheEffectsOfItsPartsButNotOfThoseThatWait() {
    var tree = expr("(apply / (get r f) (lambda [] (apply print 1)))");
    assertThat(Effects.of(tree))
        .containsExactly(Effect.READS_HEAP, Effect.ALLOCATES, Effect.MAY_FAIL);
    assertThat(Effects.own(tree)).containsExactly(Effect.MAY_FAIL);
  }

  @Test
  void aProductionThatDeclaresNothingMayDoAnything() {
    assertThat(Effects.of(expr("(call f)"))).containsExactly(Effect.values());
    assertThat(Effects.mayDrop(Toy.parse("1"))).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      (apply + (get r f) (lambda [] (call g)))  | true
      (let [(x 1)] (assign x 2))                | true
      (let [(x 1)] (assign y 2))                | false
      (define x 1)                              | false
      (apply + 1 (apply / 1 x))                 | false
      (apply store r 1)                         | false
      (loop l 1)                                | false
      (break l #none)                           | false
      """)
  void onlyWhatNobodyCanSeeMayBeDropped(String tree, boolean mayDrop) {
    assertThat(Effects.mayDrop(expr(tree))).isEqualTo(mayDrop);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      (get r f)         | (get r f)        | true
      (get r f)         | (apply / 1 x)    | true
      (assign x 1)      | (apply print y)  | true
      1                 | (call f)         | true
      (get r f)         | (apply store 1)  | false
      (apply print 1)   | (apply print 2)  | false
      (apply print 1)   | (apply / 1 0)    | false
      (apply / 1 0)     | (apply / 2 0)    | false
      (assign x 1)      | x                | false
      (define x 1)      | x                | false
      (assign x 1)      | (break l #none)  | false
      x                 | (call 1)         | false
      """)
  void twoTreesMaySwapIfNeitherDisturbsTheOther(String one, String other, boolean maySwap) {
    assertThat(Effects.maySwap(expr(one), expr(other))).isEqualTo(maySwap);
    assertThat(Effects.maySwap(expr(other), expr(one))).isEqualTo(maySwap);
  }
}
