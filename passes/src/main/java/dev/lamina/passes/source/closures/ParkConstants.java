package dev.lamina.passes.source.closures;

import dev.lamina.ir.Added;
import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.ir.Up;
import dev.lamina.languages.source.ClosedRewriter;
import dev.lamina.passes.source.closures.internal.Parking;
import io.vavr.collection.List;

/**
 * In a long top level, keeps each constant in a global box, which its last use empties: {@code let
 * x = a in f(x)} becomes {@code define b = pair(null, a); let x = tail(b) in set-tail(b, null),
 * f(x)}. As variables, thousands would be saved at each call; as plain globals, none would ever be
 * dropped. Each statement becomes a procedure, which takes its locals along.
 */
@Register
@Added
public class ParkConstants extends ClosedRewriter {
  private final Up<Procedure> steps = new Up<>();

  @Override
  protected Program program(Program p) {
    Parking parking = Parking.of(p.body(), this::fresh);
    var body = steps.collect(() -> link(p.body(), 0, parking));
    return Program.of(p.procedures().appendAll(body.results()), p.codes(), body.value());
  }

  private Expr link(Expr e, int index, Parking parking) {
    Expr value = parking.valueOf(e, index);
    boolean stays =
        value.children().isEmpty()
            || (index < Parking.SHORT.get() && value.equals(Parking.firstPart(e)));
    Expr step =
        (stays ? value : apart(value.at(e.position()), parking.unparkedIn(value))).at(e.position());
    if (!e.grammar().isChained(e)) {
      return step;
    }
    Expr rest = link((Expr) e.children().last(), index + 1, parking);
    if (e instanceof Let let) {
      return parking
          .boxes()
          .get(let.name())
          .<Expr>map(box -> Define.of(box, step, rest).at(e.position()))
          .getOrElse(() -> let.withValue(step).withBody(rest));
    }
    return e instanceof Define global
        ? global.withValue(step).withBody(rest)
        : ((Sequence) e).withFirst(step).withRest(rest);
  }

  private Expr apart(Expr body, List<Name> parameters) {
    Name name = fresh("step");
    steps.add(Procedure.of(name, parameters, body).at(body.position()));
    return Invoke.of(name, parameters.map(Variable::of));
  }
}
