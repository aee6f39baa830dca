package dev.lamina.passes.blocks.flow;

import static java.util.Objects.requireNonNull;

import dev.lamina.ir.Effects;
import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.ir.graphs.ControlFlowGraph;
import dev.lamina.ir.graphs.DataFlow;
import dev.lamina.ir.graphs.FactSet;
import dev.lamina.ir.graphs.Liveness;
import dev.lamina.ir.graphs.Statement;
import dev.lamina.languages.blocks.GraphRewriter;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import java.util.HashMap;
import java.util.HashSet;

/**
 * Code sinking: moves an assignment past a branch, into the only arm in which its variable is live.
 * The other arm then does without it.
 */
@Register
public class SinkAssignments extends GraphRewriter {
  /** Otherwise a long row of assignments could be carried down a long row of branches. */
  private static final int MOST_AT_A_BRANCH = 24;

  @Override
  protected List<Block> rewrite(Function f, ControlFlowGraph<Block> graph) {
    DataFlow.Facts<FactSet<Name>> liveness = new Liveness().solve(graph);
    HashMap<Name, List<Instr>> instrs = new HashMap<>();
    f.blocks().forEach(b -> instrs.put(b.label(), b.instrs()));
    for (Name label :
        graph.reversePostorder().filter(each -> graph.block(each).exit() instanceof Branch)) {
      Map<Name, FactSet<Name>> live = graph.successors(label).toMap(arm -> arm, liveness::atStart);
      HashSet<Name> read = new HashSet<>(graph.block(label).exit().used().asJava());
      HashSet<Name> written = new HashSet<>();
      List<Instr> kept = List.empty();
      int moved = 0;
      for (Instr instr : requireNonNull(instrs.get(label)).reverse()) {
        Map<Name, FactSet<Name>> arms =
            live.filterValues(each -> instr.assigned().exists(each::contains));
        if (moved < MOST_AT_A_BRANCH
            && arms.size() == 1
            && mayEnter(arms.head()._1(), graph)
            && mayPass(instr, read, written)) {
          instrs.merge(arms.head()._1(), List.of(instr), List::prependAll);
          live = live.put(arms.head()._1(), Liveness.before(Statement.of(instr), arms.head()._2()));
          moved++;
          did(instr, "moved this into the only arm that needs it, %s", arms.head()._1());
        } else {
          kept = kept.prepend(instr);
          instr.used().forEach(read::add);
          instr.assigned().forEach(written::add);
        }
      }
      instrs.put(label, kept);
    }
    return f.blocks().map(b -> b.withInstrs(requireNonNull(instrs.get(b.label()))));
  }

  private static boolean mayEnter(Name arm, ControlFlowGraph<Block> graph) {
    return !graph.isJoin(arm) && !arm.equals(graph.entry());
  }

  /** Whether it can go after instructions that read and write these variables. */
  private static boolean mayPass(
      Instr instr, java.util.Set<Name> read, java.util.Set<Name> written) {
    return instr instanceof Assign a
        && !read.contains(a.target())
        && !a.used().prepend(a.target()).exists(written::contains)
        && Effects.of(a.value()).isEmpty();
  }
}
