package dev.lamina.languages.wrought;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.Name;
import dev.lamina.languages.wasm.ImportName;
import io.vavr.collection.List;
import io.vavr.control.Option;
import org.junit.jupiter.api.Test;

class WroughtVerifierTest implements Wrought {
  private static final Type S32 = Type.of(Scalar.S32);
  private static final Type PAIR = Type.named("Pair");
  private static final Name X = Name.of("x");
  private static final Name K = Name.of("K");
  private static final Expr ONE = Int.of(Scalar.S32, 1);
  private static final Expr HALF = Real.of(Scalar.F64, 0.5);

  private static List<String> problems(Type field, Item item) {
    Struct pair = new Struct(PAIR.base(), List.of(new Variable(X, S32), new Variable(K, field)));
    return GRAMMAR
        .verify(Program.of(List.of(pair), Global.of(K, S32, false, ONE), item))
        .map(Diagnostic::message);
  }

  private static List<String> problems(Expr... steps) {
    return problems(S32, Function.of(Name.of("f"), List.empty(), List.empty(), Block.of(steps)));
  }

  @Test
  void acceptsASoundFunction() {
    Expr pair = Construct.of(PAIR, Initializer.of(K, ONE), Initializer.of(X, Use.of(K)));
    assertThat(problems(Let.of(X, PAIR, pair), Assign.of(Part.of(PAIR, K, Use.of(X)), ONE)))
        .isEmpty();
  }

  @Test
  void checksNames() {
    assertThat(problems(Block.of(Let.of(X, S32, ONE)), Discard.of(Use.of(X))))
        .containsExactly("x is not in scope");
    assertThat(problems(If.of(ONE, Let.of(X, S32, ONE), Block.of()), Discard.of(Use.of(X))))
        .containsExactly("x is not in scope");
    assertThat(problems(Let.of(K, S32, ONE))).containsExactly("K is declared twice");
    assertThat(problems(Assign.of(Use.of(K), ONE))).containsExactly("this cannot be assigned to");
    assertThat(problems(Call.of(X))).containsExactly("x is not in scope");
    assertThat(problems(Break.of())).containsExactly("this is not inside a loop");
  }

  @Test
  void checksTypes() {
    assertThat(problems(Let.of(X, PAIR, ONE))).containsExactly("expected i32 i32, but found i32");
    assertThat(problems(Apply.of(Operator.REMAINDER, Scalar.F64, HALF, HALF)))
        .containsExactly("% does not take f64");
    assertThat(problems(Construct.of(PAIR, Initializer.of(X, ONE))))
        .containsExactly("this must give each field of Pair once");
    assertThat(problems(Part.of(S32, X, ONE))).containsExactly("s32 has no field x");
    assertThat(problems(Deref.of(S32, 0, ONE))).containsExactly("there is no memory");
  }

  @Test
  void checksItems() {
    assertThat(problems(S32, Global.of(X, S32, false, Use.of(K))))
        .containsExactly("a global must start as a constant");
    assertThat(problems(PAIR, Global.of(X, S32, false, ONE)).single()).contains("holds itself");
  }

  @Test
  void whatNeverFinishesIsNoConstant() {
    assertThat(problems(S32, Global.of(X, S32, false, Invoke.of(Intrinsic.TRAP))))
        .containsExactly("a global must start as a constant");
    assertThat(problems(S32, Global.of(X, S32, false, Construct.of(Type.named("Missing")))))
        .containsExactly("this must give each field of Missing once");
  }

  @Test
  void checksTheNamesOfImports() {
    ImportName from = new ImportName("a", "b\0");
    for (Item item :
        List.<Item>of(
            FunctionImport.of(X, from, List.empty(), List.empty()),
            GlobalImport.of(X, from, S32, false),
            Memory.of(X, Option.some(from), 1, Option.none()),
            Table.of(X, Option.some(from), 1, Option.none()))) {
      assertThat(problems(S32, item).mkString()).as("%s", item).contains("cannot hold NUL");
    }
  }

  @Test
  void theSizeOfAStructCannotOverflow() {
    List<Struct> doubling =
        List.rangeClosed(1, 64)
            .map(
                level -> {
                  Type half = level == 1 ? S32 : Type.named("S" + (level - 1));
                  return new Struct(
                      Name.of("S" + level), List.of(new Variable(X, half), new Variable(K, half)));
                });
    assertThat(GRAMMAR.verify(Program.of(doubling)).map(Diagnostic::message).mkString())
        .contains("too large");
  }

  @Test
  void aFlattenedProgramHasNoSlices() {
    Flattened.Item item =
        Flattened.FunctionImport.of(
            X, new ImportName("a", "b"), List.of(S32.slice(0)), List.empty());
    assertThat(Flattened.GRAMMAR.verify(Flattened.Program.of(item)).map(Diagnostic::message))
        .containsExactly("there is no type Slice[s32]");
  }
}
