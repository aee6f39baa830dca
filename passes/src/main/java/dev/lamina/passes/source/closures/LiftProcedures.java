package dev.lamina.passes.source.closures;

import dev.lamina.ir.Binders;
import dev.lamina.ir.FixedPoint;
import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.ir.Rule;
import dev.lamina.ir.Translates;
import dev.lamina.ir.Up;
import dev.lamina.languages.source.Promoted;
import dev.lamina.languages.source.PromotedToHoisted;
import io.vavr.collection.List;
import io.vavr.collection.Set;

/**
 * Lambda lifting: moves each procedure to the top of the program, and passes its free variables as
 * more arguments. Every invocation is known, so each can be given them, and no closure is ever
 * built.
 */
@Register
@Translates(PromotedToHoisted.class)
@Rule("(procedure ,f [,xs...] ,body) => (procedure ,f [,xs... ,free...] ,body)")
public class LiftProcedures extends LiftProceduresRules {
  private final Up<Procedure> lifted = new Up<>();
  private final FixedPoint<Name, Set<Name>> needed = FixedPoint.ofSets((f, unused) -> neededBy(f));

  @Override
  protected Program program(Promoted.Program p) {
    var body = lifted.collect(() -> expr(p.body()));
    return Program.of(body.results(), body.value());
  }

  @Override
  protected Expr procedures(Promoted.Procedures e) {
    procedures(e.procedures()).forEach(lifted::add);
    return expr(e.body());
  }

  @Override
  protected Expr invoke(Promoted.Invoke e) {
    return Invoke.of(
        e.procedure(), exprs(e.arguments()).appendAll(free(e.procedure()).map(Variable::of)));
  }

  List<Name> free(Name f) {
    return needed.get(f).toList().sorted();
  }

  /** A procedure also needs what the procedures that it invokes do. */
  private Set<Name> neededBy(Name f) {
    Promoted.Procedure p = definition(Promoted.Procedure.class, f).get();
    return Binders.free(p, "procedure").flatMap(needed::get).appendAll(Binders.free(p)).toSet();
  }
}
