package dev.lamina.passes.source.optimize;

import dev.lamina.ir.Register;
import dev.lamina.languages.source.CoreRewriter;
import dev.lamina.languages.source.Primitive;
import dev.lamina.languages.source.Type;
import dev.lamina.passes.source.optimize.internal.TypeFlow;
import java.util.function.Supplier;

/**
 * Rewrites {@code x} to {@code as-number(x)} where a test has shown that it is a number, though it
 * may be anything where it is bound. What it flows into can then be unboxed.
 */
@Register
public class MarkKnownNumbers extends CoreRewriter {
  private final Supplier<TypeFlow> types = analysis(TypeFlow::new);

  @Override
  protected Expr variable(Variable e) {
    return types.get().of(e).isSurely(Type.NUMBER)
            && !types.get().of(e.name()).isSurely(Type.NUMBER)
            && did(e, "%s is known to be a number here, so it can be unboxed", e.position())
        ? Apply.of(Primitive.AS_NUMBER, e)
        : e;
  }

  /** So can what is read from the heap or a register, if that is always a number. */
  @Override
  protected Expr expr(Expr e) {
    boolean isRead =
        e.evidentType() == Type.ANY
            && (e instanceof TakeResult
                || e instanceof Operate
                || e instanceof Apply
                || e instanceof Foreign);
    return isRead
            && types.get().of(e).isSurely(Type.NUMBER)
            && did(e, "%s only ever holds numbers, so it can be unboxed", e.position())
        ? Apply.of(Primitive.AS_NUMBER, super.expr(e))
        : super.expr(e);
  }

  /** An operand of a primitive flows no further. */
  @Override
  protected Expr apply(Apply e) {
    return e.withOperands(
        e.operands().map(operand -> operand instanceof Variable ? operand : expr(operand)));
  }
}
