package dev.lamina.check.swat;

import static dev.lamina.check.swat.SwatRunner.compile;
import static dev.lamina.check.swat.SwatRunner.run;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.engine.JavaScript;
import dev.lamina.engine.RunOptions;
import dev.lamina.frontend.swat.SwatFrontEnd;
import dev.lamina.ir.Execution;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.SourceFile;
import dev.lamina.languages.swat.Swat;
import io.vavr.collection.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The forms that Swat's definition proposes in its notes. */
class SwatFormsTest {
  private static final String DEFINITIONS =
      """
      (defvar+ n -1) (defvar+ w 4294967296) (defvar+ s F.0.5) (defvar+ x 0.25) (defvar y f64 3)
      (defconst TEN 10) (defconst FAR i64 #x500000007) (defconst NEAR i64 7)
      (defun (twice (a i64) -> i64) (* a 2))
      (defun (pick (k i64) -> i32)
        (case k ((FAR) 1) ((NEAR TEN) 2) ((-1) 3) ((4294967295) 4) ((L.#x8000000000000000) 5) (else 0)))
      """;

  /** A result's type, its value, and the body of a function that gives it. */
  private static final List<List<String>> ROWS =
      List.ofAll(
              """
              i32 ; 6 ; (let* ((a 1) (a (+ a 1)) (b (* a 2))) (+ a b))
              f64 ; 1.5 ; (let* ((a 1) (a (+ a 0.5))) (let* () a))
              i32 ; 3 ; (let ((a 1)) (inc! a 5) (dec! a 3) a)
              i32 ; 3 ; (let ((a 1)) (inc! a (begin (set! a 50) 2)) a)
              i64 ; 4294967297 ; (let ((a w)) (dec! a n) a)
              f32 ; 2.5 ; (let ((a s)) (inc! a 2) a)
              i32 ; 4 ; (let ((i 0)) (loop (inc! i) (if (< i 4) (continue)) (break i)))
              i32 ; 9 ; (let ((i 0) (sum 0)) (while (< i 9) (inc! i) (if (= i 6) (break)) (if (zero? (rem i 2)) (continue)) (inc! sum i)) sum)
              i32 ; 3 ; (let ((i 0)) (while (< i 3) (inc! i) (continue)) i)
              i32 ; 1 ; (loop out (while 1 (break)) (loop in (break)) (while 1 (break out 1)) (break 2))
              i32 ; 2 ; (loop (while (begin (break) 1) (trap)) (break 2))
              i32 ; 5 ; (let ((i 7)) (loop i (break i 5)))
              i32 ; 7 ; (let ((i 7)) (loop i (break i)) i)
              i32 ; 1223450 ; (let ((r 0)) (inc! r (pick FAR)) (set! r (+ (* r 10) (pick 7))) (set! r (+ (* r 10) (pick 10))) (set! r (+ (* r 10) (pick -1))) (set! r (+ (* r 10) (pick 4294967295))) (set! r (+ (* r 10) (pick -9223372036854775808))) (+ (* r 10) (pick #x100000007)))
              i32 ; 8 ; (case w (else 8))
              f32 ; 0.5 ; (if n s (trap))
              i64 ; 4294967296 ; (if (not n) (let ((a 1)) (inc! a) (trap)) w)
              f64 ; 0.25 ; (case n ((0) (trap)) ((-1) x) (else (if n (trap) (trap))))
              i32 ; 1 ; (if n 1 (+ (trap) (trap)))
              i32 ; 1 ; (loop (if (not n) (break (trap))) (break 1))
              i64 ; 4294967295 ; (+ w n)
              i64 ; 1 ; (if (< n w) 1 0)
              f64 ; -0.75 ; (+ n x)
              f64 ; 0.6 ; (+ s 0.1)
              f32 ; 1.5 ; (+ 1 s)
              i64 ; -9223372036854775808 ; (shl L.1 n)
              i64 ; 1099511627776 ; (shl 1 L.40)
              i64 ; 1 ; (divu w n)
              i64 ; 0 ; (divu w -1)
              i64 ; 1 ; (remu w I.4294967295)
              i64 ; -1 ; (select n n w)
              i64 ; 20 ; (twice TEN)
              f32 ; 10 ; TEN
              f64 ; 3 ; y
              f64 ; 4294967296 ; 4294967296
              f64 ; 0.10000000149011612 ; F.0.1
              f64 ; 1.4142135623730951 ; (sqrt 2)
              i64 ; 2 ; (let ((a 0)) (case n ((0) 1) (else (begin (inc! a) (select n 2 3)))))
              i64 ; 0 ; (loop (if n (break 0)) (break w))
              f64 ; 3 ; (loop (break 3))
              i64 ; 1 ; (loop a (loop b (break a (begin (if (not n) (break b 1)) 1)) (break b w)) (break a w))
              f64 ; 2 ; (rem 5.5 -3.5)
              f64 ; 4 ; (rem 1e22 7)
              f32 ; -0 ; (rem F.-4 2)
              i32 ; -2147483648 ; (abs -2147483648)
              i64 ; -1 ; (min w (max n -5))
              i32 ; 111 ; (+ (* 100 (nan? F.+nan.0)) (+ (* 10 (infinite? -inf.0)) (finite? 1)))
              i32 ; 1 ; (let ((D.max 1) (I. 2) (L.x 3) (F.e5 4) (I.abc 5)) D.max)
              i32 ; 6 ; (let ((let* 1) (nan? 2) (a:b 3)) (+ let* (+ nan? a:b)))
              """
                  .lines())
          .map(row -> List.of(row.split(" ; ", -1)));

  private static final String MODULE =
      ROWS.zipWithIndex(
              (row, i) -> "(defun+ (f%03d -> %s) %s)".formatted(i, row.head(), row.last()))
          .mkString("(defmodule M " + DEFINITIONS, "\n", ")");

  private static final String IMPORTING =
      """
      (defmodule M
        (defun- (env:twice (n i32) -> i32)) (defun- (twice (n i32) -> i32)) (defconst- env:base i32)
        (defconst+ copy env:base) (defvar+ count i32 env:base)
        (defun+ (main -> i32) (inc! count) (+ (env:twice count) (twice copy))))
      """;

  private static String runScript(String program) {
    try (JavaScript engine = new JavaScript()) {
      String script = new String(compile(program, "wast.js", 2), UTF_8);
      return engine.evaluate("var said; print = (it) => said = String(it);" + script + "said");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void eachFormGivesItsValue(int level) {
    String script =
        """
        (js "for (const [name, f] of Object.entries(new WebAssembly.Instance(M).exports).sort())
          if (/^f\\\\d/.test(name)) print(Object.is(f(), -0) ? '-0' : f());")
        """;
    assertThat(run(MODULE + script, level, RunOptions.DEFAULT).lines())
        .isEqualTo(ROWS.map(row -> row.get(1)));
  }

  @Test
  void theInterpreterAgrees() {
    Swat.Program program =
        Swat.GRAMMAR.cast(
            new SwatFrontEnd().read(SourceFile.of("t.swat", MODULE), FrontEnd.Options.DEFAULT));
    assertThat(Swat.GRAMMAR.verify(program)).isEmpty();
    assertThat(Swat.GRAMMAR.parse(SourceFile.of("dump", Swat.GRAMMAR.print(program))))
        .isEqualTo(program);
    assertThat(Swat.GRAMMAR.interpret(program, Execution.Options.withBudget(100_000)).output())
        .isEqualTo(ROWS.zipWithIndex((row, i) -> "f%03d() = %s".formatted(i, row.get(1))));
  }

  @Test
  void aTrapNeedsNoType() {
    assertThat(run("(defmodule M (defun+ (main -> f64) (trap)))").failure())
        .endsWith("trap: unreachable");
  }

  @Test
  void aProgramMayDefineTheProposedNames() {
    String program =
        """
        (defmodule M (deftype finite? i32) (defconst u32->f64 finite? 3) (defun (a:b -> i32) 4)
          (defun+ (main -> i32) (let* (nan? u32->f64) (a:b)))
          (defun (let* (a i32) (b i32) -> i32) (* a b)) (defun (nan? (n i32) -> i32) (+ n 2)))
        """;
    assertThat(run(program).lines()).containsExactly("20");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{ env: { twice: (n) => 2 * n, base: 10 }, '': { twice: (n) => 200 * n } }",
        "{ '': { 'env:twice': (n) => 2 * n, 'env:base': 10, twice: (n) => 200 * n } }"
      })
  void importsComeFromNamedModulesOrByTheirWholeNames(String imports) {
    SourceFile host = SourceFile.of("h.js", "export default " + imports + ";");
    String scripted =
        IMPORTING + "(js \"print(new WebAssembly.Instance(M, " + imports + ").exports.main());\")";
    for (int level : List.of(0, 1, 2, 3)) {
      assertThat(run(IMPORTING, level, RunOptions.DEFAULT.withHosts(List.of(host))).lines())
          .containsExactly("2022");
    }
    assertThat(run(scripted).lines()).containsExactly("2022");
    assertThat(runScript(scripted)).isEqualTo("2022");
  }

  @Test
  void theModuleNamesWhereItsImportsComeFrom() {
    assertThat(new String(compile(IMPORTING, "wat", 0), UTF_8))
        .contains(
            "(import \"env\" \"twice\"", "(import \"\" \"twice\"", "(import \"env\" \"base\"");
    String sine =
        "(defmodule M (defun- (math:cos (x f64) -> f64)) (defun+ (main -> f64) (math:cos 0)))";
    assertThat(run(sine).lines()).containsExactly("1");
  }
}
