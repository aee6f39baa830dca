package dev.lamina.passes.blocks.flow;

import dev.lamina.ir.Effects;
import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.ir.graphs.ControlFlowGraph;
import dev.lamina.ir.graphs.DataFlow;
import dev.lamina.ir.graphs.FactSet;
import dev.lamina.ir.graphs.Liveness;
import dev.lamina.languages.blocks.GraphRewriter;
import io.vavr.Lazy;
import io.vavr.collection.List;
import io.vavr.collection.Set;

/**
 * Dead-store elimination: removes an assignment to a variable that is not live after it, unless
 * computing the value may have an effect. An {@code undef} that is never handed on becomes {@code
 * unset}, which is free.
 */
@Register
public class RemoveDeadStores extends GraphRewriter {
  @Override
  protected List<Block> rewrite(Function f, ControlFlowGraph<Block> graph) {
    DataFlow.Facts<FactSet<Name>> liveness = new Liveness().solve(graph);
    Lazy<Set<Name>> handedOn =
        Lazy.of(
            () ->
                f.descendants(Assign.class)
                    .filter(a -> a.value() instanceof Variable)
                    .flatMap(Assign::used)
                    .appendAll(f.descendants(Return.class).flatMap(Return::used))
                    .toSet());
    return f.blocks()
        .map(
            b -> {
              FactSet<Name> live = liveness.atEnd(b.label()).addAll(b.exit().used());
              List<Instr> kept = List.empty();
              for (Instr instr : b.instrs().reverse()) {
                if (!(instr instanceof Assign a)
                    || live.contains(a.target())
                    || !Effects.mayDrop(a.value())) {
                  live = live.removeAll(instr.assigned()).addAll(instr.used());
                  kept =
                      kept.prepend(
                          instr instanceof Assign a
                                  && a.value() instanceof Undef
                                  && !handedOn.get().contains(a.target())
                              ? a.withValue(Unset.of())
                              : instr);
                } else {
                  did(a, "removed the assignment to %s, which nothing reads", a.target());
                }
              }
              return b.withInstrs(kept);
            });
  }
}
