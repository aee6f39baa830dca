import dev.lamina.ir.Register;
import dev.lamina.languages.source.CoreRewriter;
import dev.lamina.languages.source.Primitive;
import io.vavr.collection.List;

/**
 * Rewrites {@code x / 4} to {@code x * 0.25}. Only a power of two has an exact reciprocal, so any
 * other divisor would change how the result rounds. It runs late, when more divisors are known.
 */
@Register(before = "promote-globals")
public class MultiplyByReciprocal extends CoreRewriter {
  @Override
  protected Expr apply(Apply e) {
    List<Expr> operands = exprs(e.operands());
    if (e.primitive() == Primitive.DIVIDE
        && operands.last() instanceof Num divisor
        && isPowerOfTwo(divisor.value())) {
      return Apply.of(Primitive.MULTIPLY, operands.head(), Num.of(1 / divisor.value()));
    }
    return e.withOperands(operands);
  }

  private static boolean isPowerOfTwo(double number) {
    return Double.isFinite(number) && Math.abs(number) == Math.scalb(1.0, Math.getExponent(number));
  }
}
