package dev.lamina.languages.swat;

import dev.lamina.ir.Language;
import dev.lamina.ir.Pure;
import dev.lamina.languages.swat.meaning.Frame;
import dev.lamina.languages.swat.meaning.Typing;
import io.vavr.collection.List;

/** SwatPrimitive, with only the conditionals that WebAssembly has. */
@Language(removing = {SwatGrammar.And.class, SwatGrammar.Or.class, SwatGrammar.Select.class})
public interface SwatBranchingGrammar extends SwatPrimitiveGrammar {
  /** A {@code select} that evaluates its test last. */
  @Pure
  record Pick(Expr ifTrue, Expr ifFalse, Expr test) implements Expr {
    @Override
    public Type check(Typing in) {
      return new Select(test, ifTrue, ifFalse).check(in);
    }

    @Override
    public long eval(Frame in) {
      return List.of(ifTrue, ifFalse).map(in::run).get(in.holds(test) ? 0 : 1);
    }
  }
}
