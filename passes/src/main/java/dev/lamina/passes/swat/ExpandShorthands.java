package dev.lamina.passes.swat;

import dev.lamina.ir.Register;
import dev.lamina.ir.Rule;
import dev.lamina.ir.Translates;
import dev.lamina.languages.swat.Swat;
import dev.lamina.languages.swat.SwatToSwatCore;
import dev.lamina.languages.swat.Type;
import dev.lamina.passes.swat.internal.Sugar;

/**
 * Rewrites {@code (inc! x)} to {@code (set! x (+ x 1))}, {@code (dec! x)} to {@code (set! x (+ x
 * -1))}, and {@code (while test body)} to {@code (loop L (if test body (break L)))}.
 */
@Register
@Translates(SwatToSwatCore.class)
@Rule("(increment ,x ,type ,amount) => (assign ,x (apply add ,type ,x ,step))")
@Rule("(while ,test ,body) => (loop while void (if ,test ,body (break while #none)))")
public final class ExpandShorthands extends ExpandShorthandsRules {
  Expr step(Type type, int amount) {
    return expr(type.literal(amount));
  }

  /** A pipeline may start at this pass, which then does the work of those before it. */
  @Override
  protected Program translate(Swat.Program program) {
    return super.translate(Sugar.isIn(program) ? Sugar.removal().run(program) : program);
  }
}
