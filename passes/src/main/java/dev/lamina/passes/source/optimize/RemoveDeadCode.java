package dev.lamina.passes.source.optimize;

import dev.lamina.ir.Effects;
import dev.lamina.ir.FixedPoint;
import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.ir.Up;
import dev.lamina.languages.source.CoreRewriter;
import dev.lamina.passes.source.optimize.internal.Written;
import io.vavr.collection.Map;
import io.vavr.control.Option;

/**
 * Dead-code elimination: removes procedures that nothing invokes, and values that nothing uses if
 * they have no effect. An unused value that may fail or print is still evaluated. What follows a
 * binding is done first, so that the uses are known.
 */
@Register
public class RemoveDeadCode extends CoreRewriter {
  private final java.util.Set<Name> used = new java.util.HashSet<>();
  private final Up<Name> invoked = new Up<>();

  @Override
  protected Program program(Program p) {
    return invoked.collect(() -> super.program(p)).value();
  }

  @Override
  protected Expr let(Let e) {
    Expr body = expr(e.body());
    if (areRemarksWanted() && !used.contains(e.name()) && Written.names(e, e.name())) {
      did(e, "removed %s, which is no longer used", e.name());
    }
    return used.contains(e.name())
        ? Let.of(e.name(), expr(e.value()), body)
        : after(e.value(), body);
  }

  @Override
  protected Expr sequence(Sequence e) {
    return after(e.first(), expr(e.rest()));
  }

  @Override
  protected Expr procedures(Procedures e) {
    Expr body = expr(e.body());
    Map<Name, Procedure> group = e.procedures().toMap(Procedure::name, p -> p);
    java.util.Map<Name, Procedure> live = new java.util.HashMap<>();
    FixedPoint.reachable(
        group.keySet().filter(used::contains),
        name -> {
          var done = invoked.collect(() -> procedure(group.get(name).get()));
          live.put(name, done.value());
          done.results().filter(f -> !group.containsKey(f)).forEach(invoked::add);
          return done.results().filter(group::containsKey);
        });
    for (Procedure p : e.procedures()) {
      if (areRemarksWanted() && !live.containsKey(p.name()) && Written.names(p, p.name())) {
        did(p, "removed the procedure %s, of which no direct call is left", p.name());
      }
    }
    return live.isEmpty()
        ? body
        : Procedures.of(e.procedures().flatMap(p -> Option.of(live.get(p.name()))), body);
  }

  @Override
  protected Expr invoke(Invoke e) {
    used.add(e.procedure());
    invoked.add(e.procedure());
    return super.invoke(e);
  }

  @Override
  protected Expr variable(Variable e) {
    used.add(e.name());
    return e;
  }

  private Expr after(Expr unused, Expr rest) {
    return Effects.mayDrop(unused) ? rest : Sequence.of(expr(unused), rest);
  }
}
