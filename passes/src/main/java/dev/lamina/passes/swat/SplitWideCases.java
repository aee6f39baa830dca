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
  private record Choice(long value, int arm) {}

  @Override
  protected Expr wideCase(WideCase e) {
    var choices = e.arms().zipWithIndex((arm, i) -> arm.values().map(it -> new Choice(it, i)));
    Use key = Use.of(fresh("k"));
    Binding binding = Binding.of(key.name(), Type.I64, expr(e.key()));
    Expr number = Let.of(List.of(binding), byHighHalf(key, choices.flatMap(each -> each)));
    List<Arm> arms = e.arms().zipWithIndex((arm, i) -> Arm.of(List.of(i), expr(arm.body())));
    return Case.of(number, e.type(), arms, expr(e.otherwise()));
  }

  private static Expr byHighHalf(Expr key, List<Choice> choices) {
    var groups = choices.groupBy(choice -> (int) (choice.value() >> Integer.SIZE)).toList();
    List<Arm> arms = groups.map(group -> Arm.of(List.of(group._1()), byLowHalf(key, group._2())));
    return onLowBits(Apply.of(Operator.SHR, Type.I64, key, I64.of(Integer.SIZE)), arms);
  }

  private static Expr byLowHalf(Expr key, List<Choice> choices) {
    return onLowBits(key, choices.map(it -> Arm.of(List.of((int) it.value()), I32.of(it.arm()))));
  }

  private static Expr onLowBits(Expr key, List<Arm> arms) {
    return Case.of(Apply.of(Operator.I64_TO_I32, Type.I64, key), Type.I32, arms, I32.of(-1));
  }
}
