package dev.lamina.passes.source.loops;

import dev.lamina.ir.Binders;
import dev.lamina.ir.Down;
import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.languages.source.Positional;
import dev.lamina.languages.source.PositionalToLabelled;
import io.vavr.control.Option;
import java.util.function.UnaryOperator;

/**
 * Rewrites {@code break} and {@code continue} to jumps out of labelled statements: {@code while (c)
 * b} becomes {@code done: while (c) next: b}. A break leaves the loop, and a continue only its
 * body.
 */
@Register
public class DesugarJumps extends PositionalToLabelled {
  private record Targets(Name done, Name next) {}

  private final Down<Option<Targets>> targets = new Down<>(Option.none());

  @Override
  protected Stmt whileStmt(Positional.While s) {
    return loop(s.body(), body -> While.of(expr(s.test()), body).at(s.position()));
  }

  @Override
  protected Stmt forStmt(Positional.For s) {
    return loop(
        s.body(),
        body -> For.of(stmt(s.start()), expr(s.test()), expr(s.step()), body).at(s.position()));
  }

  @Override
  protected Stmt breakStmt(Positional.Break s) {
    return Leave.of(targets.get().get().done());
  }

  @Override
  protected Stmt continueStmt(Positional.Continue s) {
    return Leave.of(targets.get().get().next());
  }

  private Stmt loop(Positional.Stmt body, UnaryOperator<Stmt> around) {
    Targets own = new Targets(fresh("done"), fresh("next"));
    Stmt round = targets.with(Option.some(own), () -> stmt(body));
    return labelled(own.done(), around.apply(labelled(own.next(), round)));
  }

  private static Stmt labelled(Name label, Stmt s) {
    return Binders.free(s, "label").contains(label) ? Label.of(label, s) : s;
  }
}
