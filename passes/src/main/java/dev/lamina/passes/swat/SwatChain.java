package dev.lamina.passes.swat;

import dev.lamina.ir.Chain;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.Register;
import dev.lamina.languages.swat.Swat;
import dev.lamina.languages.wasm.Scripted;
import dev.lamina.passes.swat.internal.Sugar;

/**
 * The passes from Swat to Wasm-level modules and their script. They are the same at every level.
 */
@Register
public final class SwatChain implements Chain {
  @Override
  public Grammar<?> firstLanguage() {
    return Swat.GRAMMAR;
  }

  @Override
  public Pipeline<Swat.Program, Scripted.Sequence> pipeline(int level) {
    return Sugar.removal()
        .then(ExpandShorthands::new)
        .then(ExpandDerivedOperators::new)
        .then(ExpandConditionals::new)
        .then(CasesToJumps::new)
        .then(SearchCaseValues::new)
        .then(AssembleModules::new);
  }
}
