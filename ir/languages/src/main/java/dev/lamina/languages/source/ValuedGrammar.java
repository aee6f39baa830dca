package dev.lamina.languages.source;

import dev.lamina.ir.Execution;
import dev.lamina.ir.Interpretable;
import dev.lamina.ir.Language;
import dev.lamina.ir.Notation;
import dev.lamina.ir.Verifiable;
import dev.lamina.ir.Verification;
import io.vavr.collection.List;

/** Imperative, where only the very last statement gives the program's value. */
@Language
public interface ValuedGrammar extends ImperativeGrammar {
  /** The main module ends in an expression. */
  @Notation("$modules")
  record Program(List<SourceModule> modules) implements Interpretable, Verifiable {
    @Override
    public String interpret(Execution execution) {
      return new SurfaceGrammar.Program(modules).interpret(execution);
    }

    @Override
    public void verify(Verification verification) {
      new SurfaceGrammar.Program(modules).verify(verification);
      if (!modules
          .lastOption()
          .flatMap(main -> main.body().lastOption())
          .exists(Evaluate.class::isInstance)) {
        verification.report(this, "this program does not end in an expression");
      }
    }
  }
}
