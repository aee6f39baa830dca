package dev.lamina.frontend.swat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.lamina.ir.CompileException;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.SourceFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a Scheme programmer would write, and the advice that it gets. */
class SwatHintsTest {
  private static String complaint(String text) {
    Diagnostic first =
        catchThrowableOfType(
                CompileException.class,
                () ->
                    new SwatFrontEnd()
                        .read(SourceFile.of("t.swat", text), FrontEnd.Options.DEFAULT))
            .diagnostics()
            .head();
    return first.message() + ": " + first.hint().getOrElse("");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          (if L.1 1 2)                 ; (nonzero? ...)
          (while x)                    ; (nonzero? ...)
          (and n w)                    ; (nonzero? ...)
          (select x 1 2)               ; (nonzero? ...)
          (not w)                      ; (zero? ...)
          (set! n w)                   ; keeps only the low 32 bits
          (set! n x)                   ; drops the fraction
          (set! w n)                   ; u32->i64
          (+ w x)                      ; (i64->f64 ...) converts the i64
          (if n n w)                   ; (i32->i64 ...) converts the i32
          (set! s 0.1)                 ; F.0.1
          (set! s -inf.0)              ; F.-inf.0
          (set! n 4294967295)          ; I.4294967295
          (set! s (* s 0.5))           ; write F.0.5
          (u32->u64 n)                 ; write u32->i64
          (sqrt n)                     ; i32->f64
          (+ 1 (if n 2))               ; both arms
          (+ 1 (f n w s x))            ; -> TYPE
          (+ 1 (set! n 2))             ; give no value
          (case n ((1) 2))             ; (else EXPR)
          (cond ((< n 0) 1) (else 2))  ; nest (if
          (when n 1)                   ; (if TEST (begin
          (let go ((i 0)) (go i))      ; no named let
          (let ((i i32 0)) i)          ; without a type
          ((lambda (a) a) 1)           ; defun
          (define a 1)                 ; needs a let
          (+ 1 2 3)                    ; (+ (+ a b) c)
          (< 1 2 3)                    ; (and (< a b) (< b c))
          (- n)                        ; (neg N)
          (/ n 2)                      ; div
          (modulo n 2)                 ; sign of the dividend
          (eq? n 2)                    ; write =
          (n + 1)                      ; the operator comes first
          (if #t 1 2)                  ; true is 1
          '(1 2)                       ; nothing can be quoted
          (display "hi")               ; import a function
          "hi"                         ; only values are numbers
          0xff                         ; write #xff
          L.12x                        ; read as a name
          (i32.add n 1)                ; takes its type from its operands
          (sin x)                      ; did you mean math:sin?
          (cos x)                      ; (defun- (math:cos
          """)
  void inAFunction(String body, String advice) {
    String module =
        "(defmodule M (defun- (math:sin (x f64) -> f64)) (defun (f (n i32) (w i64) (s f32) (x f64)) %s))";
    assertThat(complaint(module.formatted(body))).contains(advice);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          (define (f x) x)                  ; (defun (NAME
          (defun (f))                       ; directly in a defmodule
          (module (func))                   ; a module is (defmodule
          (defmodule M (define x 1))        ; (defvar NAME NUMBER)
          (defmodule M (export f))          ; defun+
          (defmodule M (defun (f x)))       ; as in (n i32)
          (defmodule M (defun (f (x int)))) ; the types are i32
          """)
  void atTheTop(String text, String advice) {
    assertThat(complaint(text)).contains(advice);
  }
}
