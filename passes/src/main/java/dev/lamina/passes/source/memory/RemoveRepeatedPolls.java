package dev.lamina.passes.source.memory;

import dev.lamina.ir.Register;
import dev.lamina.languages.source.PolledRewriter;
import dev.lamina.languages.source.Primitive;
import io.vavr.collection.List;

/**
 * Removes a poll if there has been one since the last call. The nursery's slack holds whatever a
 * function allocates in one straight run, and each poll would have to save the live roots.
 */
@Register
public class RemoveRepeatedPolls extends PolledRewriter {
  /** A run's share of the slack is so many objects, none of them over so many words. */
  private static final int OBJECTS = 100;

  private static final int WORDS = 100;

  private int room;

  @Override
  protected Procedure procedure(Procedure p) {
    room = 0;
    return super.procedure(p);
  }

  @Override
  protected Code code(Code c) {
    room = 0;
    return super.code(c);
  }

  @Override
  protected List<Code> codes(List<Code> codes) {
    List<Code> done = super.codes(codes);
    room = 0;
    return done;
  }

  @Override
  protected Expr poll(Poll e) {
    // To find a character, a rope of any length is flattened.
    boolean isSmall =
        (e.body() instanceof Apply apply && apply.primitive() != Primitive.CHAR_AT)
            || (e.body() instanceof Closure closure && closure.captured().size() < WORDS);
    if (room > 0 && isSmall) {
      room--;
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

  @Override
  protected Expr call(Call e) {
    room = 0;
    return e;
  }

  @Override
  protected Expr invoke(Invoke e) {
    room = 0;
    return e;
  }
}
