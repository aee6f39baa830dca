package dev.lamina.passes.blocks.graph;

import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.ir.graphs.ControlFlowGraph;
import dev.lamina.ir.graphs.Loops;
import dev.lamina.languages.blocks.GraphRewriter;
import dev.lamina.passes.blocks.internal.Renaming;
import io.vavr.collection.List;
import io.vavr.collection.Map;

/**
 * Gives each loop a <em>preheader</em>: one block that jumps to it, through which it is always
 * entered. That is where code can be hoisted to.
 */
@Register
public class InsertPreheaders extends GraphRewriter {
  @Override
  protected List<Block> rewrite(Function f, ControlFlowGraph<Block> graph) {
    Map<Name, Name> added =
        graph
            .loops()
            .all()
            .filter(loop -> lacksOne(loop, graph))
            .filter(
                loop ->
                    did(graph.block(loop.header()), "gave the loop %s a preheader", loop.header()))
            .toMap(Loops.Loop::header, loop -> fresh(loop.header()));
    return f.blocks()
        .flatMap(
            b ->
                added
                    .get(b.label())
                    .map(label -> Block.of(label, List.empty(), Jump.of(b.label())))
                    .toList()
                    .append(
                        Renaming.redirected(
                            b,
                            to ->
                                graph.dominators().dominates(to, b.label())
                                    ? to
                                    : added.getOrElse(to, to))));
  }

  /**
   * A loop that falls through into its header gets none, since the new block would be in the way.
   */
  private static boolean lacksOne(Loops.Loop loop, ControlFlowGraph<Block> graph) {
    List<Block> entries =
        graph.predecessors(loop.header()).reject(loop::contains).map(graph::block);
    return !(entries.size() == 1 && entries.head().exit() instanceof Jump)
        && !loop.latches().exists(latch -> fallsThrough(graph.block(latch), graph));
  }
}
