package dev.lamina.frontend.bril;

import dev.lamina.ir.Grammar;
import dev.lamina.ir.Node;
import dev.lamina.ir.Register;
import dev.lamina.languages.blocks.Blocks;

/** Writes blocks as Bril, which then executes exactly as many instructions as they do. */
@Register
public final class BlocksBackEnd extends BrilBackEnd {
  @Override
  public String name() {
    return "bril-from-blocks";
  }

  @Override
  public Grammar<?> language() {
    return Blocks.GRAMMAR;
  }

  @Override
  public byte[] emit(Node program, String format, Options options) {
    return super.emit(new JoinBlocks().run(Blocks.GRAMMAR.cast(program)), format, options);
  }
}
