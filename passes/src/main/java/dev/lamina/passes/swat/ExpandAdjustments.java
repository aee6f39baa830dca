package dev.lamina.passes.swat;

import dev.lamina.ir.Register;
import dev.lamina.languages.swat.Operator;
import dev.lamina.languages.swat.SwatRewriter;

/**
 * Rewrites {@code (inc! x a)} to {@code (set! x (+ x a))}, and {@code (dec! x a)} to {@code (set! x
 * (- x a))}.
 */
@Register
public final class ExpandAdjustments extends SwatRewriter {
  @Override
  protected Expr adjust(Adjust e) {
    Operator operator = e.subtracts() ? Operator.SUBTRACT : Operator.ADD;
    return Assign.of(e.name(), Apply.of(operator, e.type(), Use.of(e.name()), expr(e.amount())));
  }
}
