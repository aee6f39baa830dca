package dev.lamina.passes.blocks.flow;

import dev.lamina.ir.Register;
import dev.lamina.ir.graphs.ControlFlowGraph;
import dev.lamina.languages.blocks.GraphRewriter;
import dev.lamina.passes.blocks.internal.Interference;
import dev.lamina.passes.blocks.internal.Renaming;
import io.vavr.collection.List;

/**
 * Coalescing: makes the two sides of a copy one variable if they do not interfere, and drops the
 * copy.
 */
@Register
public class CoalesceCopies extends GraphRewriter {
  @Override
  protected List<Block> rewrite(Function f, ControlFlowGraph<Block> graph) {
    Renaming renaming = Renaming.of(Interference.coalescing(graph, f.parameters()), label -> label);
    return f.blocks()
        .map(renaming::block)
        .map(
            b ->
                b.withInstrs(
                    b.instrs()
                        .reject(
                            i ->
                                i instanceof Assign a
                                    && a.value().equals(Variable.of(a.target()))
                                    && did(
                                        a,
                                        "removed a copy, by making its two sides one variable"))));
  }
}
