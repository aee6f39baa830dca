package dev.lamina.passes.swat;

import static dev.lamina.languages.swat.Operator.GREATER;
import static dev.lamina.languages.swat.Operator.LESS;
import static dev.lamina.languages.swat.Operator.SUBTRACT;

import dev.lamina.ir.Register;
import dev.lamina.languages.swat.Operator;
import dev.lamina.languages.swat.SwatRewriter;

/**
 * Rewrites {@code min}, {@code max}, {@code neg} and {@code abs} on integers, which WebAssembly has
 * only for floats, to comparisons and subtractions.
 *
 * <pre>{@code
 * (min a b)  to  (let ((x a)) (let ((y b)) (select (< x y) x y)))
 * (max a b)  to  (let ((x a)) (let ((y b)) (select (> x y) x y)))
 * (neg a)    to  (- 0 a)
 * (abs a)    to  (let ((x a)) (select (< x 0) (- 0 x) x))
 * }</pre>
 */
@Register
public final class SynthesizeIntegerOperators extends SwatRewriter {
  @Override
  protected Expr synthesize(Synthesize e) {
    Code code = new Code(e.type());
    Expr zero = code.number(0);
    return switch (e.operator()) {
      case INTEGER_MIN -> choose(LESS, code, e);
      case INTEGER_MAX -> choose(GREATER, code, e);
      case INTEGER_NEG -> code.apply(SUBTRACT, zero, expr(e.operands().head()));
      case INTEGER_ABS ->
          code.let(
              fresh("x"),
              expr(e.operands().head()),
              x -> Select.of(code.apply(LESS, x, zero), code.apply(SUBTRACT, zero, x), x));
      default -> super.synthesize(e);
    };
  }

  private Expr choose(Operator isBetter, Code code, Synthesize e) {
    Expr a = expr(e.operands().head());
    Expr b = expr(e.operands().last());
    return code.let(
        fresh("x"),
        a,
        x -> code.let(fresh("y"), b, y -> Select.of(code.apply(isBetter, x, y), x, y)));
  }
}
