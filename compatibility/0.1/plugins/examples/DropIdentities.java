import dev.lamina.ir.Register;
import dev.lamina.languages.source.CoreRewriter;
import io.vavr.collection.List;

/**
 * Rewrites {@code x * 1}, {@code x / 1} and {@code x - 0} to {@code x}. The check that {@code x} is
 * a number is part of the operand, and stays. {@code x + 0} is no identity, since -0 + 0 is 0.
 */
@Register
public class DropIdentities extends CoreRewriter {
  @Override
  protected Expr apply(Apply e) {
    List<Expr> operands = exprs(e.operands());
    boolean isIdentity =
        switch (e.primitive()) {
          case MULTIPLY, DIVIDE -> operands.last().equals(Num.of(1));
          case SUBTRACT -> operands.last().equals(Num.of(0));
          default -> false;
        };
    return isIdentity ? operands.head() : e.withOperands(operands);
  }
}
