import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.ir.graphs.ControlFlowGraph;
import dev.lamina.ir.graphs.FactSet;
import dev.lamina.languages.blocks.GraphRewriter;
import io.vavr.collection.List;

/** Removes an assignment to a variable that is not live after it. */
@Register(replacing = "remove-dead-stores")
public class MyRemoveDeadStores extends GraphRewriter {
  @Override
  protected List<Block> rewrite(Function f, ControlFlowGraph<Block> graph) {
    var liveness = new MyLiveness().solve(graph);
    return f.blocks().map(b -> withoutDeadStores(b, liveness.atEnd(b.label())));
  }

  private Block withoutDeadStores(Block b, FactSet<Name> liveAtEnd) {
    // TODO: what is live changes at each instruction, and some dead assignments must stay.
    FactSet<Name> live = liveAtEnd.addAll(b.exit().used()).addAll(b.instrs().flatMap(Instr::used));
    return b.withInstrs(b.instrs().filter(i -> i.assigned().forAll(live::contains)));
  }
}
