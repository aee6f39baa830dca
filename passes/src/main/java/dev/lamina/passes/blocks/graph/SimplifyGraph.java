package dev.lamina.passes.blocks.graph;

import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.ir.graphs.ControlFlowGraph;
import dev.lamina.languages.blocks.GraphRewriter;
import dev.lamina.passes.blocks.internal.Partition;
import dev.lamina.passes.blocks.internal.Renaming;
import io.vavr.Tuple;
import io.vavr.collection.List;
import io.vavr.control.Option;

/**
 * Jump threading and block merging: leads each edge past empty blocks, turns a branch whose arms
 * agree into a jump, and joins a block to the only one that jumps to it.
 */
@Register
public class SimplifyGraph extends GraphRewriter {
  @Override
  protected List<Block> rewrite(Function f, ControlFlowGraph<Block> graph) {
    Partition goals = new Partition();
    for (Block b : f.blocks()) {
      if (b.instrs().isEmpty() && b.exit() instanceof Jump jump) {
        goals.join(jump.label(), b.label());
      }
    }
    ControlFlowGraph<Block> direct =
        reachable(f.blocks().map(b -> block(Renaming.redirected(b, goals::find))));
    java.util.Set<Name> followers =
        direct.blocks().flatMap(b -> follower(b, direct)).map(Block::label).toJavaSet();
    for (Block b : direct.blocks()) {
      if (b.exit() instanceof Jump jump && followers.contains(jump.label())) {
        did(jump, "joined %s to the only block that leads to it", jump.label());
      }
    }
    return direct.blocks().reject(b -> followers.contains(b.label())).map(b -> joined(b, direct));
  }

  @Override
  protected Exit branch(Branch e) {
    return e.then().equals(e.otherwise()) && did(e, "turned a branch whose arms agree into a jump")
        ? Jump.of(e.then())
        : e;
  }

  private static Option<Block> follower(Block b, ControlFlowGraph<Block> graph) {
    return b.exit() instanceof Jump jump
            && !graph.isJoin(jump.label())
            && !jump.label().equals(graph.entry())
        ? Option.some(graph.block(jump.label()))
        : Option.none();
  }

  private static Block joined(Block first, ControlFlowGraph<Block> graph) {
    List<Block> run =
        List.unfoldRight(first, b -> follower(b, graph).map(next -> Tuple.of(next, next)))
            .prepend(first);
    return run.size() == 1
        ? first
        : first.withInstrs(run.flatMap(Block::instrs)).withExit(run.last().exit());
  }
}
