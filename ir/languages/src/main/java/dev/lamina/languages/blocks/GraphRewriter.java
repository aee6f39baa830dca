package dev.lamina.languages.blocks;

import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.ir.graphs.ControlFlowGraph;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import java.util.HashMap;

/** The base of passes that work on one function's graph at a time. It drops unreachable blocks. */
public abstract class GraphRewriter extends BlocksRewriter {
  /** The new blocks of {@code f}, whose own are all reachable. */
  protected abstract List<Block> rewrite(Function f, ControlFlowGraph<Block> graph);

  @Override
  protected Function function(Function f) {
    ControlFlowGraph<Block> graph = reachable(f.blocks());
    return f.withBlocks(rewrite(f.withBlocks(graph.blocks()), graph));
  }

  /** The graph of those blocks that can be reached. */
  public static <B extends Node> ControlFlowGraph<B> reachable(List<B> blocks) {
    ControlFlowGraph<B> whole = ControlFlowGraph.of(blocks);
    List<Name> kept = whole.labels().filter(whole::isReachable);
    return kept.size() == blocks.size() ? whole : ControlFlowGraph.of(kept.map(whole::block));
  }

  /** Likewise, and with a new first block called {@code spare} if an edge leads to the old one. */
  public static ControlFlowGraph<Block> withOwnEntry(List<Block> blocks, Name spare) {
    ControlFlowGraph<Block> graph = reachable(blocks);
    return graph.predecessors(graph.entry()).isEmpty()
        ? graph
        : ControlFlowGraph.of(
            graph.blocks().prepend(Block.of(spare, List.empty(), Jump.of(graph.entry()))));
  }

  /** The type of each parameter and variable. */
  public static Map<Name, Type> typesIn(Function f) {
    HashMap<Name, Type> types = new HashMap<>();
    f.parameters().forEach(each -> types.put(each.name(), each.type()));
    f.descendants(Assign.class).forEach(each -> types.put(each.target(), each.type()));
    return io.vavr.collection.HashMap.ofAll(types);
  }

  /** Whether {@code block} jumps to the one after it, which costs nothing. */
  public static boolean fallsThrough(Block block, ControlFlowGraph<Block> graph) {
    return block.exit() instanceof Jump jump
        && graph.indexOf(jump.label()) == graph.indexOf(block.label()) + 1;
  }
}
