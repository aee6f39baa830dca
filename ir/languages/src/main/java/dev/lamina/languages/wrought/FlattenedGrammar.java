package dev.lamina.languages.wrought;

import dev.lamina.ir.Declares;
import dev.lamina.ir.Execution;
import dev.lamina.ir.Interpretable;
import dev.lamina.ir.Language;
import dev.lamina.ir.Notation;
import dev.lamina.ir.Pure;
import dev.lamina.ir.Verifiable;
import dev.lamina.ir.Verification;
import dev.lamina.languages.wasm.meaning.Gives;
import dev.lamina.languages.wrought.meaning.BodyRules;
import dev.lamina.languages.wrought.meaning.Frame;
import dev.lamina.languages.wrought.meaning.Machine;
import dev.lamina.languages.wrought.meaning.ProgramRules;
import io.vavr.collection.List;

/** Named, without structs and slices: each variable and each operand is one scalar. */
@Language(root = FlattenedGrammar.Program.class, removing = NamedGrammar.Part.class)
public interface FlattenedGrammar extends NamedGrammar {
  @Notation("$items")
  record Program(List<Item> items) implements Verifiable, Interpretable {
    @Override
    public void verify(Verification verification) {
      new ProgramRules(verification, List.empty(), /* isFlat= */ true).check(this, items);
    }

    @Override
    public String interpret(Execution execution) {
      return new Machine(execution, List.empty()).run(items);
    }
  }

  /** Declares a local for each of several values, for the rest of the enclosing block. */
  @Pure
  @Notation("let ($variables) = $values")
  record LetAll(@Declares List<Variable> variables, Expr values) implements Expr {
    @Override
    public Gives check(BodyRules in) {
      return in.require(this, variables.size() > 1, "let-all is for two or more values")
          .then(in.bind(this, variables, values));
    }

    @Override
    public List<Long> eval(Frame in) {
      return in.declareAll(variables, in.run(values));
    }
  }
}
