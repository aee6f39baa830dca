package dev.lamina.passes.blocks.calls;

import dev.lamina.ir.Register;
import dev.lamina.ir.graphs.ControlFlowGraph;
import dev.lamina.languages.blocks.BlocksRewriter;
import dev.lamina.languages.blocks.meaning.Routines;

/** Removes the functions that {@code main} never leads to. */
@Register
public class RemoveUnusedFunctions extends BlocksRewriter {
  @Override
  protected Program program(Program p) {
    ControlFlowGraph<Function> calls = callGraph(p);
    return p.withFunctions(
        p.functions()
            .reject(
                f ->
                    !calls.isReachable(f.name())
                        && did(f, "removed %s, which is no longer called", f.name())));
  }

  /** It has an edge for each call. */
  static ControlFlowGraph<Function> callGraph(Program p) {
    return ControlFlowGraph.of(
        p.functions().sortBy(f -> !f.name().equals(Routines.MAIN)),
        Function::name,
        f -> f.descendants(Call.class).map(Call::function));
  }
}
