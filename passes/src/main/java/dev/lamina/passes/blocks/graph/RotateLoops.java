package dev.lamina.passes.blocks.graph;

import dev.lamina.ir.Register;
import dev.lamina.ir.graphs.ControlFlowGraph;
import dev.lamina.languages.blocks.GraphRewriter;
import io.vavr.collection.List;

/**
 * Loop rotation, or inversion: replaces a loop's jump back to its test with a copy of the test, so
 * that {@code while (c) s} becomes {@code if (c) do s while (c)}. Each round saves the jump, and
 * the body of the new loop is sure to run.
 */
@Register
public class RotateLoops extends GraphRewriter {
  private static final int LONGEST_TEST = 60;

  @Override
  protected List<Block> rewrite(Function f, ControlFlowGraph<Block> graph) {
    return f.blocks()
        .map(
            b -> {
              if (!(b.exit() instanceof Jump jump)
                  || !isWorthCopying(b, graph.block(jump.label()), graph)) {
                return b;
              }
              Block next = graph.block(jump.label());
              did(jump, "replaced a jump to %s with a copy of that block", next.label());
              return b.withInstrs(b.instrs().appendAll(next.instrs())).withExit(next.exit());
            });
  }

  /** A copy of a header that branches within its loop would give the loop a second entry. */
  protected boolean isWorthCopying(Block from, Block to, ControlFlowGraph<Block> graph) {
    return to.instrs().size() <= LONGEST_TEST
        && to.exit() instanceof Branch branch
        && graph
            .loops()
            .headedBy(to.label())
            .exists(
                loop -> loop.contains(from.label()) && branch.targets().count(loop::contains) == 1);
  }
}
