package dev.lamina.passes.source.optimize;

import dev.lamina.ir.Binders;
import dev.lamina.ir.Down;
import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.languages.source.CoreRewriter;
import dev.lamina.languages.source.Operation;
import dev.lamina.passes.source.optimize.internal.Kinds;
import dev.lamina.passes.source.optimize.internal.Round;
import dev.lamina.passes.source.optimize.internal.Trees;
import dev.lamina.passes.source.optimize.internal.TypeFlow;
import io.vavr.Tuple;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import java.util.function.Supplier;

/**
 * Moves the read of {@code a[i]} out of a loop that changes neither {@code a}, nor {@code i}, nor
 * any array that {@code a} may be. So {@code a[i][j]} finds its row once. This is loop-invariant
 * code motion. The checks stay where they were, so the early read first asks whether it is safe.
 */
@Register
public class HoistInvariantReads extends CoreRewriter {
  private final Supplier<TypeFlow> types = analysis(TypeFlow::new);
  private final Down<Map<Operate, Name>> hoisted = new Down<>(HashMap.empty());

  @Override
  protected Program program(Program p) {
    return TypeFlow.followsObjects(p) && p.descendants(Operation.class).contains(Operation.ELEMENT)
        ? super.program(p)
        : p;
  }

  @Override
  protected Expr procedures(Procedures e) {
    List<Expr> round = Round.of(e).flatMap(part -> part.descendants(Expr.class));
    boolean isPlainLoop =
        e.procedures().exists(p -> Trees.invocations(e.procedures().head().name(), p).nonEmpty())
            && !round.exists(
                each -> each instanceof Invoke || each instanceof Call || each instanceof Lambda);
    List<Operate> reads =
        round
            .filter(each -> isPlainLoop && is(Operation.ELEMENT, each))
            .map(Operate.class::cast)
            .filter(
                read ->
                    read.operands().forAll(Trees::isAtom)
                        && Binders.free(e).containsAll(Binders.free(read)))
            .filter(
                read ->
                    !round.exists(each -> mayChange(each, read))
                        || declined(
                            read, "%s stays in its loop, which may change it", read.position()));
    Map<Operate, Name> names =
        reads.distinct().toLinkedMap(read -> read, unused -> fresh("invariant"));
    Expr loop =
        super.procedures(
            names.isEmpty() ? e : Round.map(e, part -> hoisted.with(names, () -> expr(part))));
    return Trees.letAll(names.toList().map(each -> Tuple.of(each._2(), safely(each._1()))), loop);
  }

  @Override
  protected Expr operate(Operate e) {
    return hoisted.get().get(e).<Expr>map(Variable::of).getOrElse(() -> super.operate(e));
  }

  private boolean mayChange(Expr e, Operate read) {
    return (is(Operation.SET_ELEMENT, e)
            || is(Operation.SET_ELEMENT_WITHIN, e)
            || is(Operation.APPEND_ALL, e))
        && arrayOf((Operate) e).mayBeSameArray(arrayOf(read));
  }

  private Kinds arrayOf(Operate e) {
    return e.operands().head() instanceof Variable a ? types.get().of(a.name()) : Kinds.UNKNOWN;
  }

  private Expr safely(Operate read) {
    did(read, "reads %s once, before its loop", read.position());
    Expr isArray = Operate.of(Operation.IS_ARRAY, read.operands().head());
    Expr isIndex = Operate.of(Operation.IS_INDEX, read.operands().last());
    return If.of(If.of(isArray, isIndex, Bool.of(false)), read, Undefined.of()).at(read.position());
  }

  private static boolean is(Operation operation, Expr e) {
    return e instanceof Operate operate && operate.operation() == operation;
  }
}
