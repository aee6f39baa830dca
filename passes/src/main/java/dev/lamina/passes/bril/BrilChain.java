package dev.lamina.passes.bril;

import dev.lamina.ir.Chain;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.Register;
import dev.lamina.languages.bril.Bril;
import dev.lamina.languages.wasm.Wasm;
import dev.lamina.passes.blocks.BlocksChain;

/** The passes from Bril to typed blocks, and on from there as for any compiler. */
@Register
public final class BrilChain implements Chain {
  @Override
  public Grammar<?> firstLanguage() {
    return Bril.GRAMMAR;
  }

  @Override
  public Pipeline<Bril.Program, Wasm.Program> pipeline(int level) {
    return Pipeline.from(Bril.GRAMMAR)
        .then(FormBlocks::new)
        .then(InferTypes::new)
        .then(new BlocksChain().pipeline(level));
  }
}
