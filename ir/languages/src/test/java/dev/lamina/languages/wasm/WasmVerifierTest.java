package dev.lamina.languages.wasm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lamina.ir.CompileException;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.SourceFile;
import io.vavr.collection.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WasmVerifierTest {
  private static List<Diagnostic> problems(String items) {
    String dump = "lamina-ir 1 Wasm\n(program " + items + ")";
    return Wasm.GRAMMAR.verify(Wasm.GRAMMAR.parse(SourceFile.of("test.lir", dump)));
  }

  private static List<Diagnostic> problemsOfBody(String body) {
    return problems(
        "(memory m #none 1 1) (table t #none 1 1) (global fixed i32 false 0)"
            + (" (function g [(y i64)] [] [] (block)) (function f [(x i32)] [i32] []\n"
                + body
                + ")"));
  }

  private static void assertOnly(List<Diagnostic> problems, String message) {
    assertThat(problems.map(Diagnostic::message)).singleElement().asString().contains(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(op i32.add (unreachable) x)",
        "(block (return 1) (block))",
        "(if x (return 1) 2)",
        "(loop l (branch l #none))",
        "(labelled l (block (labelled l (branch l #none)) (branch l 1)))",
        "(block (drop (values 1 (i64 2))) (tail-call f 1))"
      })
  void acceptsJumpsWhereverTheyStand(String body) {
    assertThat(problemsOfBody(body)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (f64 1.0)                                  | in f: the result needs i32, but gets f64
          y                                          | y is not in scope
          (global-get x)                             | x is a variable, but is used as a global
          (block (global-set fixed 1) 1)             | fixed is not mutable
          (block (local-set x (i64 1)) 1)            | x needs i32, but gets i64
          (op i32.add 1)                             | i32.add takes 2 operands, but has 1
          (op i32.add (unreachable) (block))         | i32.add needs i32, but gets nothing
          (select 1 (i64 1) 1)                       | select needs i32, but gets i64
          (select (values 1 2) 1 1)                  | select needs one value
          (load i32 0 (i64 0))                       | load needs i32
          (block (store f64 0 0 1) 1)                | store needs f64
          (block 1 2)                                | an early step needs nothing
          (if (f32 1.0) 1 2)                         | a test needs i32
          (if x 1 (block))                           | the second arm of if needs i32
          (block (labelled l (block)) (branch l 1))  | l is not in scope
          (labelled l (if x (branch l 1) (i64 1)))   | l needs i32, but gets i64
          (loop l (branch l 1))                      | l needs nothing
          (labelled l (if x (branch l 1) (switch x l))) | l needs i32, but gets nothing
          (call h)                                   | h is not in scope
          (call f (i64 1))                           | f needs i32
          (tail-call g (i64 1))                      | a tail call needs i32, but gets nothing
          (call-indirect u ([] i32) [] 0)          | u is not in scope
          (call-indirect t ([] i32) [] (i64 0))    | an index into a table needs i32
          (return #none)                             | return needs i32
          (values 1)                                 | two or more values
          (block (local-set-all [x x] 1) 1)          | local-set-all needs i32 i32, but gets i32
          (block (drop (block)) 1)                   | drop needs a value
          """)
  void reportsAnIllTypedExpressionOnce(String body, String message) {
    assertOnly(problemsOfBody(body), message);
    assertThat(problemsOfBody(body).head().position().line()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (function f [] [] [] (block)) (function-import f ("a" "b") ([])) | f is bound twice
          (function f [(x i32)] [] [(x f64)] (block))    | x is both a parameter and a local
          (function f [] [i32] [] (memory-size))         | there is no memory
          (global g i32 true (op i32.eqz 1))             | g must start as a constant
          (global g i32 false (global-get g))            | g must start as a constant
          (global g i64 false 1)                         | needs i64
          (memory a #none 1 1) (memory b #none 1 1)      | at most one memory
          (memory m #none 65537 #none)                   | from 0 to 65536
          (table t #none -1 #none)                       | from 0 to 10000000
          (memory m #none 2 1)                           | below the initial size
          (memory m #none 1 1) (data -1 (bytes "00"))    | the data ends at 4294967296
          (memory m #none 65536 #none) (data -9 (bytes "00")) | in the first 2 GB
          (data 0 (bytes ""))                            | there is no memory
          (table t #none 1 1) (elements t 2)             | the elements end at 2
          (table t #none 1 1) (elements t 0 f)           | f is not in scope
          (export "f" function f)                        | there is no function f
          (memory m #none 1 1) (export "m" memory n)     | there is no memory n
          (table t #none 1 1) (export "t" table t) (export "t" table t) | "t" is exported twice
          (table t #none 1 1) (export "\\u0000" table t) | cannot hold NUL
          (table t ("a" "\\ud800") 1 1)                  | half of a surrogate pair
          (function-import f ("binaryen-intrinsics" "call.without.effects") ([])) | reserved
          """)
  void reportsAnIllFormedItemOnce(String items, String message) {
    assertOnly(problems(items), message);
  }

  @Test
  void reportsWhatEnginesWouldRefuse() {
    String parameters = "i32 ".repeat(1001);
    assertOnly(
        problems("(function-import f (\"a\" \"b\") ([" + parameters + "]))"), "1001 parameters");
    assertThatThrownBy(() -> problemsOfBody("(loop l (switch x " + "l ".repeat(65_522) + "))"))
        .isInstanceOf(CompileException.class)
        .hasMessageContaining("more than 65520 labels");
  }
}
