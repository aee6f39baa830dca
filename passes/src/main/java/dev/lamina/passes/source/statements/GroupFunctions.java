package dev.lamina.passes.source.statements;

import dev.lamina.ir.Register;
import dev.lamina.languages.source.Dispatched;
import dev.lamina.languages.source.DispatchedToGrouped;
import dev.lamina.passes.source.statements.internal.WaitingFunctions;
import io.vavr.collection.List;
import io.vavr.control.Option;

/**
 * Delays each {@code const f = x => ...} until the first statement that can reach {@code f}, and
 * declares those that arrive together as one group. Making a function has no effect, so nobody can
 * tell; but a function that mentions later ones then rarely counts as reading them early.
 */
@Register
public class GroupFunctions extends DispatchedToGrouped {
  @Override
  protected List<Stmt> stmts(List<Dispatched.Stmt> body) {
    List<Stmt> statements = super.stmts(body);
    if (statements.forAll(s -> asFunction(s).isEmpty())) {
      return statements;
    }
    WaitingFunctions waiting = new WaitingFunctions();
    List<Stmt> grouped =
        statements.flatMap(
            s -> asFunction(s).map(waiting::add).getOrElse(() -> waiting.reachedBy(s).append(s)));
    return grouped.appendAll(waiting.remaining());
  }

  private static Option<Function> asFunction(Stmt s) {
    return s instanceof Const constant && constant.value() instanceof Lambda lambda
        ? Option.some(
            Function.of(constant.name(), lambda.origin(), lambda.parameters(), lambda.body())
                .at(s.position()))
        : Option.none();
  }
}
