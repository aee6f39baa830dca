package dev.lamina.passes.source;

import dev.lamina.ir.Chain;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.Register;
import dev.lamina.ir.Step;
import dev.lamina.languages.source.Typed;
import dev.lamina.passes.source.types.EraseTypes;

/** The passes for Source §2 Typed: once its types are erased, it is Source. */
@Register
public final class TypedChain implements Chain {
  @Override
  public Grammar<?> firstLanguage() {
    return Typed.GRAMMAR;
  }

  @Override
  public Pipeline<Typed.Program, ?> pipeline(int level) {
    return Pipeline.of(
        Typed.GRAMMAR, new SourceChain().pipeline(level).steps().prepend(Step.of(EraseTypes::new)));
  }
}
