package dev.lamina.passes.swat;

import dev.lamina.ir.Register;
import dev.lamina.languages.swat.SwatRewriter;
import dev.lamina.languages.swat.Type;
import io.vavr.control.Option;

/**
 * Rewrites a {@code while} that a {@code break} or {@code continue} names as {@code L} to {@code
 * (loop L (if test body (break L)))}. Continuing that loop evaluates the test again.
 */
@Register
public final class ExpandLabelledWhiles extends SwatRewriter {
  @Override
  protected Expr labelledWhile(LabelledWhile e) {
    Expr leave = Break.of(e.label(), Option.none());
    return Loop.of(e.label(), Type.VOID, If.of(expr(e.test()), expr(e.body()), leave));
  }
}
