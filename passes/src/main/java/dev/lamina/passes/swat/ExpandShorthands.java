package dev.lamina.passes.swat;

import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.languages.swat.Operator;
import dev.lamina.languages.swat.Swat;
import dev.lamina.languages.swat.SwatCore;
import dev.lamina.languages.swat.SwatToSwatCore;
import dev.lamina.languages.swat.Type;
import io.vavr.collection.List;
import io.vavr.control.Option;

/**
 * Rewrites {@code (inc! x)} to {@code (set! x (+ x 1))}, {@code (dec! x)} to {@code (set! x (+ x
 * -1))}, and {@code (while test body)} to {@code (loop L (if test body (break L)))}.
 */
@Register
public final class ExpandShorthands extends SwatToSwatCore {
  private static final List<Class<?>> EXPANDED_EARLIER =
      List.of(
          Swat.LetStar.class,
          Swat.Adjust.class,
          Swat.LabelledWhile.class,
          Swat.WideCase.class,
          Swat.Synthesize.class);

  /** A pipeline may start at this pass, which then does the work of those before it. */
  @Override
  protected SwatCore.Program translate(Swat.Program program) {
    boolean hasSugar =
        program
            .descendants(Swat.Expr.class)
            .exists(e -> EXPANDED_EARLIER.exists(it -> it.isInstance(e)));
    return super.translate(hasSugar ? SwatChain.desugaring().run(program) : program);
  }

  @Override
  protected Expr increment(Swat.Increment e) {
    Expr amount =
        switch (e.type()) {
          case I64 -> I64.of(e.amount());
          case F32 -> F32.of((float) e.amount());
          case F64 -> F64.of(e.amount());
          default -> I32.of(e.amount());
        };
    return Assign.of(e.name(), Apply.of(Operator.ADD, e.type(), Use.of(e.name()), amount));
  }

  @Override
  protected Expr whileExpr(Swat.While e) {
    Name label = fresh("while");
    Expr leave = Break.of(label, Option.none());
    return Loop.of(label, Type.VOID, If.of(expr(e.test()), expr(e.body()), leave));
  }
}
