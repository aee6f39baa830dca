package dev.lamina.passes.source.optimize;

import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.languages.source.CoreRewriter;
import dev.lamina.languages.source.Primitive;
import io.vavr.collection.List;

/**
 * Rewrites {@code (n - n % 10) / 10}, which is how Source spells whole-number division, to {@code
 * trunc(n / 10) + 0}. Below 2^53 every step of both is exact, and adding 0 mends a negative zero.
 */
@Register
public class RecognizeWholeDivision extends CoreRewriter {
  private final java.util.Map<Name, Expr> values = new java.util.HashMap<>();

  @Override
  protected Expr let(Let e) {
    values.put(e.name(), e.value());
    return super.let(e);
  }

  @Override
  protected Expr apply(Apply e) {
    Expr general = super.apply(e);
    // Since e is pure, any check here is in a value that is already bound, and so has passed.
    if (e.primitive() == Primitive.DIVIDE
        && e.operands().last() instanceof Num divisor
        && isCount(divisor.value())
        && valueOf(e.operands().head()) instanceof Apply difference
        && difference.primitive() == Primitive.SUBTRACT
        && Trees.unchecked(difference.operands().head()) instanceof Variable n
        && valueOf(difference.operands().last()) instanceof Apply rest
        && rest.primitive() == Primitive.REMAINDER
        && rest.operands().map(Trees::unchecked).equals(List.of(n, divisor))
        && Trees.isPure(e)) {
      Expr quotient =
          Apply.of(
              Primitive.ADD,
              Apply.of(Primitive.TRUNC, Apply.of(Primitive.DIVIDE, n, divisor)),
              Num.of(0));
      return If.of(
          Apply.of(Primitive.LESS, Apply.of(Primitive.ABS, n), Num.of(0x1p53)), quotient, general);
    }
    return general;
  }

  private Expr valueOf(Expr e) {
    return e instanceof Variable variable ? values.getOrDefault(variable.name(), e) : e;
  }

  private static boolean isCount(double number) {
    return number >= 1 && number < 0x1p53 && number == Math.rint(number);
  }
}
