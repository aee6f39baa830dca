package dev.lamina.backend.binaryen;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.ir.BackEnd.Options;
import dev.lamina.languages.wasm.Wasm;
import io.vavr.collection.List;
import org.junit.jupiter.api.Test;

class BranchHintsTest {
  private static final Wasm.Program PROGRAM =
      Modules.program(
          """
          (function-import twice ("host" "twice") ([i32] i32))
          (function-import fail ("host" "twice") ([i32]))
          (global x i32 true 5)
          (function f [] [i32] []
            (block
              (if (global-get x) (labelled hint/rare (global-set x (call twice 3))) (block))
              (if (global-get x) (global-set x (call twice 4)) (block (call fail 5) (unreachable)))
              (global-get x)))
          (export "f" function f)
          """);

  @Test
  void rareAndFailingArmsAreHintedAtTheirBranches() {
    Binary binary = new Binary(Modules.wasm(PROGRAM, Options.atLevel(2)));
    Cursor body = binary.bodies().get(0);
    List<Integer> branches =
        List.ofAll(Body.read(body).instructions())
            .filter(each -> each.name().equals("if"))
            .map(each -> each.offset() - body.offset());
    Cursor hints = binary.sections(Binary.Section.CUSTOM).last();

    assertThat(hints.name()).isEqualTo("metadata.code.branch_hint");
    assertThat(List.fill(9, hints::index))
        .as("two functions, of which function 2 has two hints: unlikely and likely")
        .containsExactly(2, 2, 2, branches.get(0), 1, 0, branches.get(1), 1, 1);
  }

  @Test
  void aMarkChangesNothingElse() {
    assertThat(Modules.atEveryLevel(PROGRAM, Modules.CALL_ALL)).containsOnly("f=8");
    assertThat(Modules.wat(PROGRAM, 2)).doesNotContain("call $hint");
  }
}
