package dev.lamina.passes.source.optimize;

import dev.lamina.ir.Effects;
import dev.lamina.ir.Register;
import dev.lamina.ir.Rule;
import dev.lamina.ir.Translates;
import dev.lamina.languages.source.CoreRewriter;
import dev.lamina.languages.source.Primitive;
import dev.lamina.passes.source.optimize.internal.Trees;
import io.vavr.collection.List;
import io.vavr.control.Option;

/**
 * Rewrites {@code (n - n % 10) / 10}, which is how Source spells whole-number division, to {@code
 * trunc(n / 10) + 0}. Below 2^53 every step of both is exact, and adding 0 mends a negative zero.
 */
@Register
@Translates(CoreRewriter.class)
public class RecognizeWholeDivision extends RecognizeWholeDivisionRules {
  /** Any check in the dividend is in a value that is already bound, and so has passed. */
  @Rule(
      """
      (apply divide ,dividend (num ,d))
      => (if (apply less (apply abs ,n) 9007199254740992)
             (apply add (apply trunc (apply divide ,n ,d)) 0)
             (apply divide ,dividend ,d))
      """)
  Option<Variable> n(Expr dividend, double d) {
    if (valueOf(dividend) instanceof Apply difference
        && difference.primitive() == Primitive.SUBTRACT
        && Trees.unchecked(difference.operands().head()) instanceof Variable n
        && valueOf(difference.operands().last()) instanceof Apply rest
        && rest.primitive() == Primitive.REMAINDER
        && rest.operands().map(Trees::unchecked).equals(List.of(n, Num.of(d)))) {
      return Option.when(d >= 1 && d < 0x1p53 && d == Math.rint(d) && Effects.mayDrop(dividend), n)
          .onEmpty(
              () ->
                  declined(
                      dividend,
                      "not a whole division: it needs a positive whole divisor, and a dividend known to be a number"))
          .peek(unused -> did(dividend, "recognized a whole division, which needs no remainder"));
    }
    return Option.none();
  }

  private Expr valueOf(Expr e) {
    return e instanceof Variable x
        ? definition(Let.class, x.name()).map(Let::value).getOrElse(e)
        : e;
  }
}
