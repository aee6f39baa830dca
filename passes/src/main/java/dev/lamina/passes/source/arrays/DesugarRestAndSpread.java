package dev.lamina.passes.source.arrays;

import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.languages.source.Faults;
import dev.lamina.languages.source.HostFunction;
import dev.lamina.languages.source.Operation;
import dev.lamina.languages.source.Origin;
import dev.lamina.languages.source.Primitive;
import dev.lamina.languages.source.Valued;
import dev.lamina.languages.source.ValuedToPositional;
import io.vavr.collection.List;
import io.vavr.collection.Stream;

/**
 * Rewrites {@code f(a, ...b)} to {@code spreader(f, append-all([a], b))}, and {@code (x, ...xs) =>
 * e} to a variadic function, which takes {@code x} and {@code xs} from its list of arguments.
 */
@Register
public class DesugarRestAndSpread extends ValuedToPositional {
  @Override
  protected Expr spreadCall(Valued.SpreadCall e) {
    Expr callee = expr(e.callee());
    Expr arguments =
        exprs(e.arguments())
            .map(each -> each instanceof SpreadOperand ? each : ArrayLiteral.of(each))
            .<Expr>foldLeft(
                ArrayLiteral.of(), (all, more) -> Operate.of(Operation.APPEND_ALL, all, more));
    return Call.of(Operate.of(Operation.SPREADER), callee, arguments);
  }

  /** The stamp makes each evaluation give a new function. */
  @Override
  protected Expr restLambda(Valued.RestLambda e) {
    int least = e.parameters().size() - 1;
    Name list = fresh("arguments");
    List<Expr> tails =
        Stream.<Expr>iterate(Variable.of(list), rest -> Apply.of(Primitive.TAIL, rest))
            .take(least + 1)
            .toList();
    List<Expr> firsts = tails.init().map(rest -> Apply.of(Primitive.HEAD, rest));
    Expr body =
        Call.of(
            Lambda.of(e.origin(), e.parameters(), stmt(e.body())),
            firsts.append(Operate.of(Operation.ARRAY_OF_LIST, tails.last())));
    for (int given = least - 1; given >= 0; given--) {
      Expr refusal =
          Foreign.of(HostFunction.REFUSE, Text.of(Faults.tooFew(e.origin(), least, given)));
      body = If.of(Apply.of(Primitive.IS_NULL, tails.get(given)), refusal, body);
    }
    Expr ofList =
        Lambda.of(e.origin().blaming(Origin.Blame.CALLER), List.of(list), Return.of(body));
    return Foreign.of(HostFunction.STAMP, Apply.of(Primitive.VARIADIC, Num.of(least), ofList));
  }
}
