package dev.lamina.frontend.swat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.lamina.ir.CompileException;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.SourceFile;
import dev.lamina.languages.swat.Swat;
import io.vavr.collection.List;
import org.junit.jupiter.api.Test;

class SwatFrontEndTest {
  private static Swat.Program read(String text) {
    Swat.Program program =
        Swat.GRAMMAR.cast(
            new SwatFrontEnd().read(SourceFile.of("t.swat", text), FrontEnd.Options.DEFAULT));
    assertThat(Swat.GRAMMAR.verify(program)).isEmpty();
    assertThat(Swat.GRAMMAR.parse(SourceFile.of("dump", Swat.GRAMMAR.print(program))))
        .isEqualTo(program);
    return program;
  }

  private static Swat.Expr literal(String text) {
    return read("(defmodule M (defun (f) " + text + "))")
        .descendants(Swat.Drop.class)
        .single()
        .value();
  }

  /** In each line, {@code ^} marks the one mistake, and its message follows {@code =>}. */
  private static void assertMistakes(String before, String after, String table) {
    for (String row : table.lines().toList()) {
      List<String> parts = List.of(row.split(" => ", -1));
      String marked = before + parts.head() + after;
      CompileException thrown =
          catchThrowableOfType(CompileException.class, () -> read(marked.replace("^", "")));
      assertThat(thrown).as(row).isNotNull();
      assertThat(thrown.diagnostics()).as(row).hasSize(1);
      assertThat(thrown.diagnostics().head().message()).as(row).contains(parts.last());
      assertThat(thrown.diagnostics().head().position().start())
          .as(row)
          .isEqualTo(marked.indexOf('^'));
    }
  }

  @Test
  void numeralsGetTheirTypes() {
    assertThat(literal("-2147483648")).isEqualTo(Swat.I32.of(Integer.MIN_VALUE));
    assertThat(literal("2147483648")).isEqualTo(Swat.I64.of(1L << 31));
    assertThat(literal("I.4294967295")).isEqualTo(Swat.I32.of(-1));
    assertThat(literal("L.18446744073709551615")).isEqualTo(Swat.I64.of(-1));
    assertThat(List.of("#x1e", "#o36", "#b11110", "#d+30").map(SwatFrontEndTest::literal))
        .containsOnly(Swat.I32.of(30));
    assertThat(List.of("2.", ".2e1", "2e0", "D.2").map(SwatFrontEndTest::literal))
        .containsOnly(Swat.F64.of(2));
    assertThat(literal("F.3.1415e-2")).isEqualTo(Swat.F32.of(3.1415e-2f));
    assertThat(literal("F.-inf.0")).isEqualTo(Swat.F32.of(Float.NEGATIVE_INFINITY));
  }

  @Test
  void commentsAndBracketsAreSchemes() {
    assertThat(
            read(
                "#| a #| b |# |# [defmodule M #;#;(a) b ; c\n (defun [1+ (x.1 i32) (x i32)] (let ([x x]) x))]"))
        .isEqualTo(read("(defmodule M (defun (1+ (x.1 i32) (x i32)) (let ((x x)) x)))"));
    assertThat(read("(js \"a\\x41;\\\\\\\"\\  \n  b\\nc\r\nd\")").prologue().map(Swat.Line::text))
        .containsExactly("aA\\\"b", "c", "d");
  }

  @Test
  void mistakesInReading() {
    assertMistakes(
        "",
        "",
        """
        ^(defmodule M => never closed
        (defmodule M)^) => closes nothing
        (defmodule M^] => expected ')'
        ^#| a => never closed
        (js ^"a) => never closed
        (js "^\\d") => no such escape
        (js ^1) => expected a string
        ^#; => nothing to comment out
        ^'a => no use for '
        ^#t => only literals are numbers
        ^(defun (f)) => expected (defmodule
        (defmodule ^L.1) => written as a number
        """);
  }

  @Test
  void mistakesInDefinitions() {
    assertMistakes(
        "(defmodule M ",
        ")",
        """
        (^func (f)) => expected a definition
        (defun (f)) (defvar ^f i32 0) => defined twice
        (defun (^max)) => built in
        (defun (f (a i32) (^a i32))) => bound twice
        (defun (f (a ^void))) => only a result
        (defun (f ^->)) => one type after
        (defun- (f) ^1) => no body
        ^(defun (f -> i32)) => must be i32, but is void
        (defvar x i32 ^L.0) (defun (f) x) => must be i32
        (defvar x f32 ^16777217) => must be f32
        (defvar- k i32) (defvar x ^k) => a constant that defconst- imports
        (defconst k 1) (defvar x ^k) => a constant that defconst- imports
        (defvar x ^(+ 1 2)) => must start with a number
        (defconst- k i32) (defvar x i64 ^k) => cannot convert
        (defconst- k i32) (defconst c k) (defun (f) (case 1 ((^c)))) => defines as a number
        (defun (nan?)) (defvar ^nan? 0) => defined twice
        ^(defvar x i32) => expected (defvar NAME TYPE VALUE)
        ^(defconst- x i32 0) => without a value
        (defvar x ^y 0) (defun (y)) => expected a type
        (deftype ^a b) (deftype b a) (defvar x a 0) => in terms of itself
        (deftype a ^i33) => not defined
        """);
  }

  @Test
  void mistakesInExpressions() {
    assertMistakes(
        "(defmodule M (defconst c i32 1) (defconst- k i32) (defun (f (n i32) (x f64)) ",
        "))",
        """
        (+ (i32->i64 n) ^x) => must be i64, but is f64
        (+ n ^(f64->f32 x)) => must be i32, but is f32
        (+ F.1 ^(i32->i64 n)) => must be f32, but is i64
        (inc! n ^x) => must be i32
        (nan? ^n) => must be f32 or f64
        (bitand n ^x) => must be i32 or i64
        ^(break) => not inside a loop
        ^(continue) => not inside a loop
        ^(loop l) => expected (loop
        (while n ^(break n)) => which is void
        (loop (break n) ^(break x)) => an earlier one
        (let* ((a ^b) (b 1)) a) => not defined
        (case ^x ((1))) => must be i32 or i64
        (case n ((^L.1))) => must be i32
        (case L.1 ((1 ^L.1))) => has the value 1 already
        (f ^(trap f64) x) => must be i32
        ^(+ n n n) => takes 2 operands, but got 3
        (sqrt ^n) => must be f32 or f64
        (extend32 ^n) => must be i64
        (not ^L.0) => must be i32
        (f n ^n) => must be f64
        (^n) => expected a function
        ^f => expected a variable
        ^() => expected an expression
        (set! ^c 2) => is a constant
        (if ^x 1) => must be i32
        (if n n ^2.0) => second arm
        (select n ^(inc! n) 1) => but is void
        (let ((a ^(inc! n))) (+ a a)) => but is void
        (let ((a 1) (^a 2)) a) => bound twice
        (let ((a 1) (b ^a)) b) => not defined
        (loop l (break l 1) ^(break l)) => an earlier one
        (+ 1 (loop l (break l ^y))) => not defined
        (while n (continue ^n)) => an enclosing loop
        (case n ((1 ^c))) => has the value 1 already
        (case n ((^k))) => that this module defines
        (case n ((1) ^2)) => without else
        (case n ^(else) ((1))) => must be the last
        ^1/2 => not a number
        ^L.1.5 => not an integer
        ^I.4294967296 => does not fit
        ^9223372036854775808 => does not fit
        ^F.1e39 => does not fit
        """);
  }

  @Test
  void oneRunReportsManyMistakesInOrder() {
    CompileException thrown =
        catchThrowableOfType(
            CompileException.class,
            () -> read("(defmodule A (defun (f) a\n(+ b\nc)))\n(defmodule B (defvar x t 0))"));
    assertThat(thrown.diagnostics().map(each -> each.position().line()))
        .containsExactly(1, 2, 3, 4);
  }

  @Test
  void theVerifierRejectsIllTypedTrees() {
    String dump =
        Swat.GRAMMAR.print(
            read("(defmodule M (defun (f (n i32) -> i32) (loop l (break l (+ n 1)))))"));
    for (String wrong :
        List.of(
            dump.replace("add i32", "add i64"),
            dump.replace("break l", "break m"),
            dump.replace("(n i32)", "(k i32)"))) {
      assertThat(Swat.GRAMMAR.verify(Swat.GRAMMAR.parse(SourceFile.of("dump", wrong))))
          .as(wrong)
          .isNotEmpty();
    }
  }
}
