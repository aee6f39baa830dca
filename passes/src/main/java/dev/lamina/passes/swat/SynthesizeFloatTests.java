package dev.lamina.passes.swat;

import dev.lamina.ir.Register;
import dev.lamina.languages.swat.Operator;
import dev.lamina.languages.swat.SwatRewriter;

/**
 * Rewrites {@code nan?}, {@code finite?} and {@code infinite?} to comparisons. A NaN is unequal to
 * every number, itself included, and less than none.
 *
 * <pre>{@code
 * (nan? a)       to  (let ((x a)) (!= x x))
 * (finite? a)    to  (< (abs a) +inf.0)
 * (infinite? a)  to  (= (abs a) +inf.0)
 * }</pre>
 */
@Register
public final class SynthesizeFloatTests extends SwatRewriter {
  @Override
  protected Expr synthesize(Synthesize e) {
    Code code = new Code(e.type());
    Expr a = e.operands().head();
    return switch (e.operator()) {
      case IS_NAN -> code.let(fresh("x"), expr(a), x -> code.apply(Operator.UNEQUAL, x, x));
      case IS_FINITE -> againstInfinity(Operator.LESS, code, expr(a));
      case IS_INFINITE -> againstInfinity(Operator.EQUAL, code, expr(a));
      default -> super.synthesize(e);
    };
  }

  private static Expr againstInfinity(Operator comparison, Code code, Expr a) {
    return code.apply(
        comparison, code.apply(Operator.ABS, a), code.number(Double.POSITIVE_INFINITY));
  }
}
