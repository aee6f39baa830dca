package dev.lamina.frontend.swat;

import io.vavr.Tuple;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What Swat has in place of the words that Scheme, C and WebAssembly's text format have. */
final class Habits {
  /** Each line has words, and after {@code =>} the advice for them. */
  private static final String TABLE =
      """
      define define-values defparameter => a function is (defun (NAME (PARAMETER TYPE)... -> TYPE) EXPR...) and a global is (defvar NAME NUMBER), both directly in a defmodule; a local variable needs a let
      defun defun+ defun- defvar defvar+ defvar- defconst defconst+ defconst- deftype => a definition stands directly in a defmodule; a local variable needs a let
      func function def fn defn lambda λ case-lambda => every function is a (defun (NAME (PARAMETER TYPE)... -> TYPE) EXPR...) directly in a defmodule
      module library define-library => a module is (defmodule NAME DEFINITION...)
      export provide => defun+, defvar+ and defconst+ export what they define
      import require use => defun-, defvar- and defconst- import: (defun- (math:sin (x f64) -> f64))
      define-syntax define-macro defmacro => Swat has no macros
      cond => Swat has no cond; nest (if TEST THEN ELSE), or use case on an integer
      else => only a case has an else; write (if TEST THEN ELSE)
      when => write (if TEST (begin EXPR...))
      unless => write (if (not TEST) (begin EXPR...))
      switch match => write (case KEY ((VALUE...) EXPR...)... (else EXPR...))
      do for dotimes => write (while TEST EXPR...) or (loop EXPR...), and count with inc!
      letrec letrec* let-values => Swat has let and let*, for numbers; a function is a defun in the module
      progn block seq => write (begin EXPR...)
      return => a function gives the value of its last expression; (break VALUE) leaves a loop early
      set setq setf := => write (set! NAME EXPR)
      error raise assert exit unreachable => (trap) ends the run
      display write print newline printf format => Swat has no output; import a function with defun-, or print in a (js "...") clause
      cons car cdr list pair? null? vector make-vector vector-ref map apply quote string-append => Swat's only values are numbers
      #t #true true => true is 1
      #f #false false => false is 0
      / => write div, which on integers drops the remainder
      quotient truncate-quotient => write div
      remainder truncate-remainder % fmod => write rem
      modulo mod floor-remainder => Swat has rem, which takes the sign of the dividend; (rem (+ (rem a b) b) b) takes that of the divisor
      eq? eqv? equal? == => write =
      /= <> not= => write !=
      even? => write (zero? (bitand N 1))
      odd? => write (nonzero? (bitand N 1))
      positive? => write (> N 0)
      negative? => write (< N 0)
      1+ add1 ++ inc incf => write (+ N 1), or (inc! NAME) to change a variable
      1- -1+ sub1 -- dec decf => write (- N 1), or (dec! NAME) to change a variable
      += => write (inc! NAME EXPR)
      -= => write (dec! NAME EXPR)
      square => write (* N N)
      expt pow => import it, as (defun- (math:pow (x f64) (y f64) -> f64))
      sin cos tan asin acos atan exp log => import it, as (defun- (math:WORD (x f64) -> f64))
      gcd lcm => define it with defun
      round => write nearest, which rounds ties to even
      ceiling => write ceil
      truncate => write trunc
      exact->inexact inexact => a conversion names both types, as in i32->f64
      inexact->exact exact => a conversion names both types, as in f64->i32, which drops the fraction
      u32->u64 => write u32->i64
      u64->u32 u64->i32 i64->u32 => write i64->i32, which keeps the low 32 bits
      i32->u32 u32->i32 i64->u64 u64->i64 => none is needed, since it is the operators that are signed or unsigned
      && => write and
      ! => write not
      bitwise-and logand & => write bitand
      bitwise-ior bitwise-or logior => write bitor
      bitwise-xor logxor xor ^ => write bitxor
      bitwise-not lognot ~ => write bitnot
      arithmetic-shift ash << >> >>> => the shifts are shl, shr and, for unsigned numbers, shru
      drop => a value that is not used is dropped without being asked
      nan NaN +nan +nan.f F.nan D.nan => NaN is written +nan.0, or as an f32 F.+nan.0
      inf +inf -inf Infinity -Infinity +inf.f -inf.f F.inf D.inf => the infinities are written +inf.0 and -inf.0, or as an f32 F.+inf.0
      int integer long float double real number => the types are i32, i64, f32 and f64
      boolean => write bool
      u32 u64 => the types are i32 and i64, and it is the operators that are unsigned, such as divu and <u
      """;

  private static final Map<String, String> ADVICE =
      List.ofAll(TABLE.lines())
          .map(line -> line.split(" => ", 2))
          .flatMap(
              row ->
                  List.of(row[0].split(" ", -1))
                      .map(word -> Tuple.of(word, row[1].replace("WORD", word))))
          .toMap(entry -> entry);

  private static final Pattern INSTRUCTION =
      Pattern.compile("(?:[if](?:32|64)|local|global)\\.[a-z].*");
  private static final Pattern HEXADECIMAL = Pattern.compile("([IL]\\.)?0([xob]\\p{XDigit}+)");
  private static final Pattern ALMOST_NUMBER = Pattern.compile("([ILFDilfd]\\.)?[+-]?\\d.*");

  private Habits() {}

  static Option<String> advice(String word) {
    Matcher hexadecimal = HEXADECIMAL.matcher(word);
    if (ADVICE.containsKey(word)) {
      return ADVICE.get(word);
    } else if (hexadecimal.matches()) {
      return Option.some("write " + hexadecimal.replaceFirst("$1#$2"));
    } else if (INSTRUCTION.matcher(word).matches()) {
      return Option.some(
          "an operator takes its type from its operands, and a name or a number stands alone: (+ x 1)");
    }
    return Option.when(
        ALMOST_NUMBER.matcher(word).matches(),
        "this is read as a name; numbers look like 7, #xff, 1.5e3, L.7 and F.1.5");
  }

  /** For an operator or a function that is given {@code given} operands, too few or too many. */
  static Option<String> operands(String word, int given) {
    if (word.equals("-") && given == 1) {
      return Option.some("(neg N) negates");
    } else if (given > 2 && word.matches("[<>]=?u?|=")) {
      return Option.some("write (and (%s a b) (%s b c))".formatted(word, word));
    }
    return Option.when(
        given > 2 && word.matches("[-+*]|div|and|or|min|max|bit(and|or|xor)"),
        "write (%s (%s a b) c)".formatted(word, word));
  }
}
