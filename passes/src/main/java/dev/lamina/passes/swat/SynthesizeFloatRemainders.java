package dev.lamina.passes.swat;

import static dev.lamina.languages.swat.Operator.ABS;
import static dev.lamina.languages.swat.Operator.ADD;
import static dev.lamina.languages.swat.Operator.AT_LEAST;
import static dev.lamina.languages.swat.Operator.AT_MOST;
import static dev.lamina.languages.swat.Operator.COPYSIGN;
import static dev.lamina.languages.swat.Operator.GREATER;
import static dev.lamina.languages.swat.Operator.LESS;
import static dev.lamina.languages.swat.Operator.MULTIPLY;
import static dev.lamina.languages.swat.Operator.SUBTRACT;

import dev.lamina.ir.Register;
import dev.lamina.languages.swat.SwatRewriter;
import dev.lamina.languages.swat.Synthetic;
import io.vavr.collection.List;

/**
 * Rewrites {@code rem} on floats to long division in binary, which is exact. {@code (rem a b)}
 * becomes
 *
 * <pre>{@code
 * (let* ((x a) (d (abs b)) (r (abs x)) (m d))
 *   (if (and (< r +inf.0) (> d 0))
 *       (begin (while (<= (+ m m) r) (set! m (+ m m)))
 *              (while (>= r d) (if (>= r m) (set! r (- r m))) (set! m (* m 0.5)))
 *              (copysign r x))
 *       +nan.0))
 * }</pre>
 *
 * <p>No subtraction rounds, since {@code r} is then between {@code m} and twice {@code m}. The
 * shorter {@code (- a (* b (trunc (div a b))))} is wrong once the quotient needs rounding.
 */
@Register
public final class SynthesizeFloatRemainders extends SwatRewriter {
  @Override
  protected Expr synthesize(Synthesize e) {
    if (e.operator() != Synthetic.FLOAT_REM) {
      return super.synthesize(e);
    }
    Code code = new Code(e.type());
    Use x = Use.of(fresh("x"));
    Use d = Use.of(fresh("d"));
    Use r = Use.of(fresh("r"));
    Use m = Use.of(fresh("m"));
    Expr twice = code.apply(ADD, m, m);
    Expr subtract = Assign.of(r.name(), code.apply(SUBTRACT, r, m));
    Expr step =
        Begin.of(
            If.of(code.apply(AT_LEAST, r, m), subtract, Begin.of()),
            Assign.of(m.name(), code.apply(MULTIPLY, m, code.number(0.5))));
    Expr division =
        Begin.of(
            While.of(code.apply(AT_MOST, twice, r), Assign.of(m.name(), twice)),
            While.of(code.apply(AT_LEAST, r, d), step),
            code.apply(COPYSIGN, r, x));
    Expr isDefined =
        And.of(
            code.apply(LESS, r, code.number(Double.POSITIVE_INFINITY)),
            code.apply(GREATER, d, code.number(0)));
    List<Expr> operands = e.operands().map(this::expr);
    return List.of(x, d, r, m)
        .zip(List.of(operands.head(), code.apply(ABS, operands.last()), code.apply(ABS, x), d))
        .<Expr>foldRight(
            If.of(isDefined, division, code.number(Double.NaN)),
            (each, body) -> code.let(each._1().name(), each._2(), unused -> body));
  }
}
