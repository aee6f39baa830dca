package dev.lamina.passes.source.closures;

import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.ir.Up;
import dev.lamina.languages.source.Promoted;
import dev.lamina.languages.source.PromotedToHoisted;
import io.vavr.collection.List;

/**
 * Moves each procedure to the top of the program, and passes its free variables as more arguments.
 * Every invocation is known, so each can be given them, and no closure is ever built.
 */
@Register
public class LiftProcedures extends PromotedToHoisted {
  private final Up<Procedure> lifted = new Up<>();
  private final NeededVariables needed = new NeededVariables();

  @Override
  protected Program program(Promoted.Program p) {
    needed.solve(p);
    var body = lifted.collect(() -> expr(p.body()));
    return Program.of(body.results(), body.value());
  }

  @Override
  protected Expr procedures(Promoted.Procedures e) {
    procedures(e.procedures()).forEach(lifted::add);
    return expr(e.body());
  }

  @Override
  protected Procedure procedure(Promoted.Procedure p) {
    List<Name> parameters = p.parameters().appendAll(needed.by(p.name()));
    return Procedure.of(p.name(), parameters, expr(p.body()));
  }

  @Override
  protected Expr invoke(Promoted.Invoke e) {
    return Invoke.of(
        e.procedure(), exprs(e.arguments()).appendAll(needed.by(e.procedure()).map(Variable::of)));
  }
}
