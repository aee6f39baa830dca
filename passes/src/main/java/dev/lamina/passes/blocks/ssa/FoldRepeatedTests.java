package dev.lamina.passes.blocks.ssa;

import static java.util.Objects.requireNonNull;

import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.ir.graphs.ControlFlowGraph;
import dev.lamina.languages.blocks.GraphRewriter;
import dev.lamina.languages.blocks.SsaRewriter;
import dev.lamina.passes.blocks.internal.ValueNumbers;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.util.HashMap;

/**
 * Turns a branch into a jump, if it is reached only through one arm of a branch on the same value.
 */
@Register
public class FoldRepeatedTests extends SsaRewriter {
  @Override
  protected Function function(Function f) {
    ControlFlowGraph<Block> graph = ControlFlowGraph.of(f.blocks());
    ValueNumbers numbers = new ValueNumbers(f, graph);
    HashMap<Name, Map<Name, Boolean>> truths = new HashMap<>();
    for (Name label : graph.reversePostorder()) {
      Option<Name> above = graph.dominators().immediate(label);
      Map<Name, Boolean> known =
          above.map(truths::get).getOrElse(io.vavr.collection.HashMap.empty());
      if (above.isDefined()
          && !graph.isJoin(label)
          && graph.block(above.get()).exit() instanceof Branch b) {
        known = known.put(numbers.of(b.test().name()), b.then().label().equals(label));
      }
      truths.put(label, known);
    }
    List<Block> folded =
        f.blocks()
            .map(
                b ->
                    b.exit() instanceof Branch e
                        ? requireNonNull(truths.get(b.label()))
                            .get(numbers.of(e.test().name()))
                            .peek(
                                holds ->
                                    did(
                                        e,
                                        "an earlier branch has shown %s to be %s",
                                        e.test().name(),
                                        holds))
                            .map(holds -> b.withExit(Jump.of(holds ? e.then() : e.otherwise())))
                            .getOrElse(b)
                        : b);
    return f.withBlocks(GraphRewriter.reachable(folded).blocks());
  }
}
