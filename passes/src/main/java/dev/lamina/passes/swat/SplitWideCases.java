package dev.lamina.passes.swat;

import dev.lamina.ir.Register;
import dev.lamina.languages.swat.Operator;
import dev.lamina.languages.swat.SwatRewriter;
import dev.lamina.languages.swat.Type;
import io.vavr.collection.List;

/**
 * Rewrites a {@code case} on an {@code i64} to cases on its two halves, which find the number of
 * the arm. WebAssembly's jump tables take only an {@code i32}. {@code (case key ((L.#x500000007) a)
 * (else b))} becomes
 *
 * <pre>{@code
 * (case (let ((k key))
 *         (case (i64->i32 (shr k 32))
 *           ((5) (case (i64->i32 k) ((7) 0) (else -1)))
 *           (else -1)))
 *   ((0) a)
 *   (else b))
 * }</pre>
 */
@Register
public final class SplitWideCases extends SwatRewriter {
  private static final Code WIDE = new Code(Type.I64);

  private record Choice(long value, int arm) {}

  @Override
  protected Expr wideCase(WideCase e) {
    List<Choice> choices =
        e.arms()
            .zipWithIndex()
            .flatMap(arm -> arm._1().values().map(value -> new Choice(value, arm._2())));
    Expr number = WIDE.let(fresh("k"), expr(e.key()), key -> byHighHalf(key, choices));
    List<Arm> arms = e.arms().zipWithIndex((arm, i) -> Arm.of(List.of(i), expr(arm.body())));
    return Case.of(number, e.type(), arms, expr(e.otherwise()));
  }

  private static Expr byHighHalf(Expr key, List<Choice> choices) {
    return onLowBits(
        WIDE.apply(Operator.SHR, key, WIDE.number(Integer.SIZE)),
        choices
            .groupBy(choice -> (int) (choice.value() >> Integer.SIZE))
            .toList()
            .map(group -> Arm.of(List.of(group._1()), byLowHalf(key, group._2()))));
  }

  private static Expr byLowHalf(Expr key, List<Choice> choices) {
    return onLowBits(key, choices.map(it -> Arm.of(List.of((int) it.value()), I32.of(it.arm()))));
  }

  private static Expr onLowBits(Expr key, List<Arm> arms) {
    return Case.of(WIDE.apply(Operator.I64_TO_I32, key), Type.I32, arms, I32.of(-1));
  }
}
