package dev.lamina.languages.source;

import static dev.lamina.ir.Effect.MAY_NOT_END;

import dev.lamina.ir.Does;
import dev.lamina.ir.Language;
import dev.lamina.ir.Notation;
import dev.lamina.languages.source.meaning.Completion;
import dev.lamina.languages.source.meaning.Frame;
import dev.lamina.languages.source.meaning.Loops;
import dev.lamina.languages.source.meaning.Scope;

/** WhileOnly, where a loop has no test of its own. */
@Language(removing = WhileOnlyGrammar.While.class)
public interface LoopingGrammar extends WhileOnlyGrammar {
  /** Runs {@code body} again and again, until it leaves or returns. */
  @Does(MAY_NOT_END)
  @Notation("forever { $body }")
  record Forever(Stmt body) implements Stmt {
    @Override
    public Completion run(Frame frame) {
      return Loops.whileTrue(() -> true, () -> frame.run(body), () -> {});
    }

    @Override
    public void check(Scope scope) {
      scope.nested().before(body);
    }
  }
}
