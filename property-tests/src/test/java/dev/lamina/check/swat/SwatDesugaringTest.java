package dev.lamina.check.swat;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.frontend.swat.SwatFrontEnd;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Node;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.Registry;
import dev.lamina.ir.SourceFile;
import dev.lamina.languages.swat.Swat;
import dev.lamina.languages.wasm.Scripted;
import io.vavr.collection.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each desugaring pass, on a program before and after. */
class SwatDesugaringTest {
  private static final Registry REGISTRY = Registry.load();

  private static Node read(String body) {
    String text = "(defmodule M (defun (f (n i32) (w i64) (a f64) (b f64)) " + body + "))";
    return new SwatFrontEnd().read(SourceFile.of("t.swat", text), FrontEnd.Options.DEFAULT);
  }

  /** Without the numbers that tell names apart, and without layout. */
  private static String shape(Node program) {
    return Swat.GRAMMAR
        .print(Swat.GRAMMAR.cast(program))
        .replaceAll("(?<=[a-z])\\.\\d+", "")
        .replaceAll("\\s+", " ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          nest-bindings; (let* ((x n) (y x)) y); (let ((x n)) (let ((y x)) y))
          expand-adjustments; (inc! a b) (dec! w 2); (set! a (+ a b)) (set! w (- w L.2))
          expand-labelled-whiles; (while n (continue)); (loop while (if n (continue while) (break while)))
          split-wide-cases; (case w ((#x500000007) a) (else b)); \
            (case (let ((k w)) (case (i64->i32 (shr k L.32)) ((5) (case (i64->i32 k) ((7) 0) (else -1))) (else -1))) ((0) a) (else b))
          synthesize-integer-operators; (min n 1); (let ((x n)) (let ((y 1)) (select (< x y) x y)))
          synthesize-integer-operators; (max w w); (let ((x w)) (let ((y w)) (select (> x y) x y)))
          synthesize-integer-operators; (abs (neg n)); (let ((x (- 0 n))) (select (< x 0) (- 0 x) x))
          synthesize-float-tests; (nan? a); (let ((x a)) (!= x x))
          synthesize-float-tests; (finite? a) (infinite? b); (< (abs a) +inf.0) (= (abs b) +inf.0)
          synthesize-float-remainders; (rem a b); \
            (let ((x a)) (let ((d (abs b))) (let ((r (abs x))) (let ((m d)) \
              (if (and (< r +inf.0) (> d 0)) \
                (begin (while (<= (+ m m) r) (set! m (+ m m))) \
                       (while (>= r d) (if (>= r m) (set! r (- r m))) (set! m (* m 0.5))) \
                       (copysign r x)) \
                +nan.0)))))
          """)
  void rewrites(String pass, String before, String after) {
    Node result = Pipeline.of(Swat.GRAMMAR, List.of(REGISTRY.pass(pass))).run(read(before));
    assertThat(shape(result)).isEqualTo(shape(read(after)));
  }

  @Test
  void aPipelineMayStartAtExpandShorthands() {
    Pipeline<?, ?> listed =
        REGISTRY.pipeline(
            "expand-shorthands, expand-derived-operators, expand-conditionals, cases-to-jumps,"
                + " search-case-values, assemble-modules",
            Pipeline.from(Swat.GRAMMAR));
    for (String body :
        List.of("(let* () 1)", "(inc! n 2)", "(while n (break))", "(case w)", "(rem a b)")) {
      assertThat(Scripted.GRAMMAR.verify(Scripted.GRAMMAR.cast(listed.run(read(body))))).isEmpty();
    }
  }
}
