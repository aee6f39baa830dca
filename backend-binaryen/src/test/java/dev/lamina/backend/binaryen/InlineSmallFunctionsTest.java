package dev.lamina.backend.binaryen;

import static dev.lamina.backend.binaryen.Modules.CALL_ALL;
import static dev.lamina.backend.binaryen.Modules.atEveryLevel;
import static dev.lamina.backend.binaryen.Modules.program;
import static dev.lamina.backend.binaryen.Modules.wat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.languages.wasm.Wasm;
import org.junit.jupiter.api.Test;

class InlineSmallFunctionsTest {
  @Test
  void argumentsStayOutsideTheLabelAndLocalsStartAtZero() {
    String callee = "(function g [(x i32)] [i32] [(y i32)] (if x (return y) (tail-call h)))";
    String rest = "(function-import h (\"a\" \"b\") ([] i32)) " + callee;
    Wasm.Program before = program(rest + "(function f [] [i32] [] (call g (return 1)))");
    assertThat(new InlineSmallFunctions().run(before))
        .isEqualTo(
            program(
                rest
                    + """
                    (function f [] [i32] [(x.1 i32) (y.1 i32)]
                      (block (local-set x.1 (return 1)) (local-set y.1 0)
                        (labelled g.1 (if x.1 (branch g.1 y.1) (branch g.1 (call h))))))
                    """));
  }

  @Test
  void aCopyInALoopForgetsItsLocals() {
    Wasm.Program program =
        program(
            """
            (function next [] [i32] [(n i32)] (block (local-set n (op i32.add n 1)) n))
            (export "f" function f) (function f [] [i32] [(sum i32) (i i32)]
              (loop l (block (local-set sum (op i32.add sum (call next))) (local-set i (op i32.add i 1))
                (if (op i32.lt_s i 4) (branch l #none) sum))))
            """);
    assertThat(wat(program, 2)).doesNotContain("call");
    assertThat(atEveryLevel(program, CALL_ALL)).containsOnly("f=4");
  }

  @Test
  void functionsThatTailCallEachOtherStillNeedNoStack() {
    Wasm.Program program =
        program(
            """
            (function even [(n i32)] [i32] [] (if n (tail-call odd (op i32.sub n 1)) 1))
            (function odd [(n i32)] [i32] [] (if n (tail-call even (op i32.sub n 1)) 0))
            (export "f" function f)
            (function f [] [i32] [] (op i32.add (call even 1000000) (call odd 1000001)))
            """);
    assertThat(atEveryLevel(program, CALL_ALL)).containsOnly("f=2");
  }
}
