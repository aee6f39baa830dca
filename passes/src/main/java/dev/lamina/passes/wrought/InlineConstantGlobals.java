package dev.lamina.passes.wrought;

import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.languages.wrought.FlattenedRewriter;
import io.vavr.collection.Map;
import java.util.function.Supplier;

/**
 * Rewrites {@code N} to {@code 8} after {@code let N = 8;} at the top level. The global stays, for
 * exports and for code that is linked in later.
 */
@Register
public final class InlineConstantGlobals extends FlattenedRewriter {
  private final Supplier<Map<Name, Expr>> constants = analysis(InlineConstantGlobals::constants);

  private static Map<Name, Expr> constants(Program p) {
    return p.descendants(Global.class).reject(Global::mutable).toMap(Global::name, Global::initial);
  }

  /** No local hides a global, and a constant has no variables that could be captured. */
  @Override
  protected Expr expr(Expr e) {
    return e instanceof Use use
        ? constants
            .get()
            .get(use.name())
            .peek(value -> did(use, "replaced %s by its value", use.name()))
            .getOrElse(use)
        : super.expr(e);
  }
}
