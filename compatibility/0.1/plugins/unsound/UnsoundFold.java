import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.languages.source.CoreRewriter;
import java.util.HashMap;
import java.util.Map;

/**
 * Folds a constant that is used at most once into its use: {@code const x = a; f(x)} becomes {@code
 * f(a)}. No work is repeated and no name is captured, so it looks right. It is not.
 *
 * <p>To see why: {@code ./lamina fuzz --plugin examples/passes/UnsoundFold.java}
 */
@Register
public class UnsoundFold extends CoreRewriter {
  private final Map<Name, Integer> uses = new HashMap<>();
  private final Map<Name, Expr> folded = new HashMap<>();

  @Override
  protected Program program(Program p) {
    p.descendants(Variable.class).forEach(use -> uses.merge(use.name(), 1, Integer::sum));
    return super.program(p);
  }

  @Override
  protected Expr let(Let e) {
    if (uses.getOrDefault(e.name(), 0) > 1) {
      return super.let(e);
    }
    folded.put(e.name(), expr(e.value()));
    return expr(e.body());
  }

  @Override
  protected Expr variable(Variable e) {
    return folded.getOrDefault(e.name(), e);
  }
}
