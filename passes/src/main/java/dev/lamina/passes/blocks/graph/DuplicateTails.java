package dev.lamina.passes.blocks.graph;

import dev.lamina.ir.Register;
import dev.lamina.ir.graphs.ControlFlowGraph;

/**
 * Tail duplication: replaces a jump to a short block with a copy of that block, which saves the
 * jump.
 */
@Register
public class DuplicateTails extends RotateLoops {
  private static final int LONGEST_TAIL = 16;

  @Override
  protected boolean isWorthCopying(Block from, Block to, ControlFlowGraph<Block> graph) {
    return graph.loops().headedBy(to.label()).isDefined()
        ? super.isWorthCopying(from, to, graph)
        : !fallsThrough(from, graph) && to.instrs().size() <= LONGEST_TAIL;
  }
}
