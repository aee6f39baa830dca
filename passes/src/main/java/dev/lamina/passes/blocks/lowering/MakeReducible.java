package dev.lamina.passes.blocks.lowering;

import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.ir.Threshold;
import dev.lamina.ir.graphs.ControlFlowGraph;
import dev.lamina.languages.blocks.Blocks;
import dev.lamina.languages.blocks.BlocksToReducible;
import dev.lamina.languages.blocks.GraphRewriter;
import dev.lamina.passes.blocks.internal.Dispatch;
import dev.lamina.passes.blocks.internal.Renaming;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.HashMap;

/**
 * Gives a cycle with several entries a single one. Each edge to an old entry sets a variable to
 * that entry's number, and goes to a new block that dispatches on it.
 */
@Register
public class MakeReducible extends BlocksToReducible {
  /** Cycles that are nested deeper share one dispatch, so that the search stays linear. */
  private static final Threshold DEEPEST = new Threshold(8, 0);

  @Override
  protected Function function(Blocks.Function f) {
    ControlFlowGraph<Blocks.Block> graph = GraphRewriter.withOwnEntry(f.blocks(), fresh("entry"));
    if (graph.isReducible()) {
      return super.function(f.withBlocks(graph.blocks()));
    }
    HashMap<Name, Dispatch> dispatches = new HashMap<>();
    List<Dispatch> all = dispatches(graph, graph.reversePostorder(), DEEPEST.get());
    all.forEach(dispatch -> dispatch.entries().forEach(entry -> dispatches.put(entry, dispatch)));
    List<Blocks.Block> redirected =
        graph
            .blocks()
            .map(
                b ->
                    Renaming.redirected(
                        b,
                        to ->
                            Option.of(dispatches.get(to))
                                .map(d -> d.wayIn(b.label(), to))
                                .getOrElse(to)));
    return super.function(f.withBlocks(redirected.appendAll(all.flatMap(Dispatch::blocks))));
  }

  /** Without its entries, a component falls apart into the cycles that are nested in it. */
  private List<Dispatch> dispatches(
      ControlFlowGraph<Blocks.Block> graph, List<Name> region, int depthLeft) {
    return graph
        .components(region)
        .filter(each -> each.size() > 1)
        .flatMap(
            component -> {
              java.util.Set<Name> members = component.toJavaSet();
              var entriesAndRest =
                  component.partition(
                      to ->
                          graph
                              .predecessors(to)
                              .exists(
                                  from ->
                                      !members.contains(from)
                                          || (depthLeft <= 0 && graph.isRetreating(from, to))));
              List<Dispatch> inner = dispatches(graph, entriesAndRest._2(), depthLeft - 1);
              return entriesAndRest._1().size() == 1
                  ? inner
                  : inner.prepend(new Dispatch(entriesAndRest._1(), members, this::fresh));
            });
  }
}
