package dev.lamina.passes.wrought;

import dev.lamina.ir.Chain;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.Register;
import dev.lamina.languages.wasm.Wasm;
import dev.lamina.languages.wrought.Wrought;

/** The passes from Wrought to the Wasm-level language. They are the same at every level. */
@Register
public final class WroughtChain implements Chain {
  @Override
  public Grammar<?> firstLanguage() {
    return Wrought.GRAMMAR;
  }

  @Override
  public Pipeline<Wrought.Program, Wasm.Program> pipeline(int level) {
    return Pipeline.from(Wrought.GRAMMAR)
        .then(PlaceStatics::new)
        .then(DesugarSliceLoops::new)
        .then(CheckSliceBounds::new)
        .then(OrderFields::new)
        .then(MakeAddressesExplicit::new)
        .then(DesugarCompoundAssignments::new)
        .then(SplitMemoryAccesses::new)
        .then(NameAggregates::new)
        .then(FlattenVariables::new)
        .then(SplitBindings::new)
        .then(InlineConstantGlobals::new)
        .then(DesugarControlFlow::new)
        .then(SelectInstructions::new);
  }
}
