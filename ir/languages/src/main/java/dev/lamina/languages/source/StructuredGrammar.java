package dev.lamina.languages.source;

import static dev.lamina.ir.Effect.JUMPS;

import dev.lamina.ir.Does;
import dev.lamina.ir.Language;
import dev.lamina.ir.Notation;
import dev.lamina.languages.source.meaning.Completion;
import dev.lamina.languages.source.meaning.Frame;
import dev.lamina.languages.source.meaning.Scope;

/** Guarded, without early returns and jumps. */
@Language(
    removing = {
      GuardedGrammar.JoinPoint.class,
      GuardedGrammar.LoopHeader.class,
      GuardedGrammar.JumpTo.class
    })
public interface StructuredGrammar extends GuardedGrammar {
  /** Stands only where its function would end anyway. */
  @Does(JUMPS)
  @Notation("return $value")
  record Return(Expr value) implements Stmt {
    @Override
    public Completion run(Frame frame) {
      return Completion.returning(frame.tail(value));
    }

    @Override
    public void check(Scope scope) {
      scope.require(scope.isTail(), () -> "this returns before the end of its function");
      scope.expect(Type.ANY, value);
    }
  }
}
