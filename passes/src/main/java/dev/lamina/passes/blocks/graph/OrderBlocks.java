package dev.lamina.passes.blocks.graph;

import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.ir.graphs.ControlFlowGraph;
import dev.lamina.languages.blocks.GraphRewriter;
import dev.lamina.passes.blocks.internal.Partition;
import io.vavr.Tuple;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.HashMap;

/**
 * Block placement: orders the blocks so that more jumps lead to the next one, and so cost nothing.
 * The jumps in the deepest loops choose first, but one that is free already stays so. Each bare
 * return becomes a jump to a new last block, from which returning is free.
 */
@Register
public class OrderBlocks extends GraphRewriter {
  @Override
  protected List<Block> rewrite(Function f, ControlFlowGraph<Block> given) {
    Exit bare = Return.of(Option.none());
    Name end = fresh("end");
    ControlFlowGraph<Block> graph =
        reachable(
            f.blocks()
                .map(b -> b.exit().equals(bare) ? b.withExit(Jump.of(end)) : b)
                .append(Block.of(end, List.empty(), bare)));
    // A run is a row of blocks that fall into one another. It goes by its first block.
    Partition runs = new Partition();
    HashMap<Name, Block> next = new HashMap<>();
    for (Block b :
        graph
            .blocks()
            .sortBy(
                each ->
                    fallsThrough(each, graph)
                        ? Integer.MIN_VALUE
                        : -graph.loops().depth(each.label()))) {
      Name own = runs.find(b.label());
      if (b.exit() instanceof Jump jump
          && runs.find(jump.label()).equals(jump.label())
          && !List.of(own, graph.entry()).contains(jump.label())
          && (fallsThrough(b, graph)
              || !(own.equals(graph.entry()) && runs.find(end).equals(jump.label())))) {
        if (!fallsThrough(b, graph) && !jump.label().equals(end)) {
          did(jump, "put %s next, so the jump to it costs nothing", jump.label());
        }
        runs.join(own, jump.label());
        next.put(b.label(), graph.block(jump.label()));
      }
    }
    return graph
        .blocks()
        .filter(b -> runs.find(b.label()).equals(b.label()))
        .sortBy(b -> b.label().equals(runs.find(end)))
        .flatMap(
            first ->
                List.unfoldRight(
                        first,
                        b -> Option.of(next.get(b.label())).map(after -> Tuple.of(after, after)))
                    .prepend(first));
  }
}
