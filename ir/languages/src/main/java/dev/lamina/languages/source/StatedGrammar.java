package dev.lamina.languages.source;

import static dev.lamina.ir.Effect.MAY_FAIL;

import dev.lamina.ir.Does;
import dev.lamina.ir.Language;
import dev.lamina.ir.Name;
import dev.lamina.ir.Notation;
import dev.lamina.ir.Uses;
import dev.lamina.languages.source.meaning.Completion;
import dev.lamina.languages.source.meaning.Frame;
import dev.lamina.languages.source.meaning.Scope;

/** Converted, where an assignment is a statement, and never part of an expression. */
@Language(removing = ConvertedGrammar.Assign.class, lowersTo = SurfaceGrammar.class)
public interface StatedGrammar extends ConvertedGrammar {
  @Does(MAY_FAIL)
  @Notation("$name := $value")
  record Update(@Uses(assigns = true) Name name, Expr value) implements Stmt {
    @Override
    public Completion run(Frame frame) {
      frame.assign(this, name, frame.value(value));
      return Completion.EMPTY;
    }

    @Override
    public void check(Scope scope) {
      new MarkedGrammar.Assign(name, value).check(scope);
    }
  }
}
