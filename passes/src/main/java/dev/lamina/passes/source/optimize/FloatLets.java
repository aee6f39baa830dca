package dev.lamina.passes.source.optimize;

import dev.lamina.ir.Register;
import dev.lamina.languages.source.CoreRewriter;
import dev.lamina.languages.source.Primitive;
import dev.lamina.passes.source.optimize.internal.Records;
import dev.lamina.passes.source.optimize.internal.Results;
import dev.lamina.passes.source.optimize.internal.Trees;
import dev.lamina.passes.source.optimize.internal.Written;
import io.vavr.control.Option;

/**
 * Let floating: rewrites {@code let f = (let n = a in x => n) in b} to {@code let n = a in let f =
 * x => n in b}, and likewise for a pair, a record or an atom. Inlining leaves such nests, and
 * checks around atoms, which hide what {@code f} is.
 */
@Register
public class FloatLets extends CoreRewriter {
  @Override
  protected Expr let(Let e) {
    Expr value = expr(e.value());
    Expr body = expr(e.body());
    if (value instanceof If check
        && Trees.isAtom(check.then())
        && check.otherwise() instanceof Fail) {
      return Sequence.of(check.withThen(Undefined.of()), Let.of(e.name(), check.then(), body));
    }
    if (!isWorthKnowing(value)) {
      return Let.of(e.name(), value, body);
    } else if (Results.rest(value).isDefined() && Written.names(e, e.name())) {
      did(e, "moved the bindings out of the value of %s, to show what it is", e.name());
    }
    return Results.map(value, last -> Let.of(e.name(), last, body));
  }

  private static boolean isWorthKnowing(Expr value) {
    Expr last = value;
    for (Option<Expr> rest = Results.rest(last); rest.isDefined(); rest = Results.rest(last)) {
      last = rest.get();
    }
    return last instanceof Lambda
        || Records.isMade(last)
        || Trees.isAtom(last)
        || (last instanceof Apply apply && apply.primitive() == Primitive.PAIR);
  }
}
