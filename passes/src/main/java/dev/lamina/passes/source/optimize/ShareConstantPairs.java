package dev.lamina.passes.source.optimize;

import dev.lamina.ir.Down;
import dev.lamina.ir.Effect;
import dev.lamina.ir.Effects;
import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.ir.Up;
import dev.lamina.languages.source.CoreRewriter;
import dev.lamina.languages.source.HostFunction;
import dev.lamina.languages.source.Operation;
import dev.lamina.languages.source.Primitive;
import dev.lamina.passes.source.optimize.internal.Kinds;
import dev.lamina.passes.source.optimize.internal.Trees;
import dev.lamina.passes.source.optimize.internal.TypeFlow;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.Supplier;

/**
 * Makes a pair of constants, such as {@code list("a", 1)} in a function, just once, at the start of
 * the program. No one can tell, if the pairs from that place are never changed, never compared with
 * one another, and never drawn.
 */
@Register
public class ShareConstantPairs extends CoreRewriter {
  private final Supplier<TypeFlow> types = analysis(TypeFlow::new);
  private final Supplier<List<Kinds>> observed =
      analysis(p -> p.descendants(Expr.class).flatMap(this::observedBy));
  private final Down<Boolean> isInFunction = new Down<>(false);
  private final Up<Tuple2<Name, Expr>> shared = new Up<>();

  @Override
  protected Program program(Program p) {
    if (!TypeFlow.followsObjects(p)
        || p.descendants(HostFunction.class).exists(f -> f.entity().equals("draw_data"))) {
      return p;
    }
    var body = shared.collect(() -> expr(p.body()));
    return Program.of(Trees.letAll(body.results(), body.value()));
  }

  @Override
  protected Procedure procedure(Procedure p) {
    return isInFunction.with(true, () -> super.procedure(p));
  }

  @Override
  protected Expr lambda(Lambda e) {
    return isInFunction.with(true, () -> super.lambda(e));
  }

  @Override
  protected Expr apply(Apply e) {
    if (!isInFunction.get()
        || !Trees.isConstantData(e)
        || !e.descendants(Apply.class).forAll(this::isUnobserved)) {
      return super.apply(e);
    }
    did(e.operands().head(), "makes this constant pair only once");
    Name name = fresh("constant");
    shared.add(Tuple.of(name, e));
    return Variable.of(name);
  }

  private boolean isUnobserved(Apply pair) {
    Kinds made = types.get().of(pair);
    return !made.isEmpty()
        && ((!types.get().escapes(made) && !observed.get().exists(each -> each.includes(made)))
            || declined(
                pair.operands().head(),
                "makes this pair anew each time: it may be changed or compared"));
  }

  private Option<Kinds> observedBy(Expr e) {
    if (e instanceof Apply same && same.primitive() == Primitive.IDENTICAL) {
      return Option.some(same.operands().map(types.get()::of).reduce(Kinds::and));
    }
    boolean changes =
        (e instanceof Apply || e instanceof Operate)
            && Effects.own(e).contains(Effect.WRITES_HEAP)
            && !(e instanceof Operate set && set.operation() == Operation.SET);
    return Option.when(changes, () -> types.get().of((Expr) e.children().head()));
  }
}
