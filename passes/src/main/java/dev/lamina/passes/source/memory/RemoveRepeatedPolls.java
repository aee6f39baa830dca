package dev.lamina.passes.source.memory;

import dev.lamina.ir.Register;
import dev.lamina.ir.Rule;
import dev.lamina.ir.Translates;
import dev.lamina.languages.source.Operation;
import dev.lamina.languages.source.PolledRewriter;
import dev.lamina.languages.source.Primitive;

/**
 * Removes a poll if there has been one since the last call. The nursery's slack holds whatever a
 * function allocates in one straight run, and each poll would have to save the live roots.
 */
@Register
@Translates(PolledRewriter.class)
public class RemoveRepeatedPolls extends RemoveRepeatedPollsRules {
  /** A run's share of the slack is so many objects, none of them over so many words. */
  private static final int OBJECTS = 100;

  private static final int WORDS = 100;

  /** How many more objects fit, at this point of the evaluation, which the traversal follows. */
  private int room;

  @Override
  protected Program program(Program p) {
    return Program.of(
        p.procedures().map(each -> each.withBody(body(each.body()))),
        p.codes().map(each -> each.withBody(body(each.body()))),
        body(p.body()));
  }

  private Expr body(Expr e) {
    room = 0;
    return expr(e);
  }

  @Override
  protected Expr poll(Poll e) {
    // To find a character, a rope of any length is flattened.
    boolean isSmall =
        (e.body() instanceof Apply apply && apply.primitive() != Primitive.CHAR_AT)
            || (e.body() instanceof Operate cell && cell.operation() == Operation.MAKE_CELL)
            || (e.body() instanceof ArrayLiteral array && array.items().size() < WORDS)
            || (e.body() instanceof Closure closure && closure.captured().size() < WORDS);
    if (room > 0 && isSmall) {
      room--;
      did(e, "allocates without asking the collector, which has just been asked");
      return expr(e.body());
    }
    room = isSmall ? OBJECTS : 0;
    return super.poll(e);
  }

  @Override
  protected Expr ifExpr(If e) {
    Expr test = expr(e.test());
    int afterTest = room;
    Expr then = expr(e.then());
    int afterThen = room;
    room = afterTest;
    Expr otherwise = expr(e.otherwise());
    room = Math.min(room, afterThen);
    return If.of(test, then, otherwise);
  }

  @Rule(",e@(call _...)")
  @Rule(",e@(invoke _...)")
  Expr mayFillTheNursery(Expr e) {
    room = 0;
    return e;
  }
}
