package dev.lamina.passes.swat;

import dev.lamina.ir.Chain;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.Register;
import dev.lamina.languages.swat.Swat;
import dev.lamina.languages.wasm.Scripted;

/**
 * The passes from Swat to Wasm-level modules and their script. They are the same at every level.
 */
@Register
public final class SwatChain implements Chain {
  /** These write the richer forms in terms of the plainer ones, and so stay within Swat. */
  static Pipeline<Swat.Program, Swat.Program> desugaring() {
    return Pipeline.from(Swat.GRAMMAR)
        .then(NestBindings::new)
        .then(ExpandAdjustments::new)
        .then(ExpandLabelledWhiles::new)
        .then(SplitWideCases::new)
        .then(SynthesizeIntegerOperators::new)
        .then(SynthesizeFloatTests::new)
        .then(SynthesizeFloatRemainders::new);
  }

  @Override
  public Pipeline<Swat.Program, Scripted.Sequence> pipeline(int level) {
    return desugaring()
        .then(ExpandShorthands::new)
        .then(ExpandDerivedOperators::new)
        .then(ExpandConditionals::new)
        .then(CasesToJumps::new)
        .then(SearchCaseValues::new)
        .then(AssembleModules::new);
  }
}
