import dev.lamina.ir.Register;
import dev.lamina.languages.source.CoreRewriter;
import dev.lamina.languages.source.Primitive;

/**
 * Rewrites {@code !c ? a : b} to {@code c ? b : a}. In Core the check that {@code c} is a boolean
 * is explicit, so its error keeps its place and its wording; in an earlier language it would not.
 */
@Register
public class SwapNegatedBranches extends CoreRewriter {
  @Override
  protected Expr ifExpr(If e) {
    return e.test() instanceof Apply test
            && test.primitive() == Primitive.NOT
            && did(e, "swapped the branches, and dropped the negation in %s", test.position())
        ? expr(If.of(test.operands().head(), e.otherwise(), e.then()))
        : super.ifExpr(e);
  }
}
