import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.ir.graphs.ControlFlowGraph;
import dev.lamina.ir.graphs.Loops;
import dev.lamina.ir.graphs.Statement;
import dev.lamina.languages.blocks.SsaRewriter;
import io.vavr.collection.List;
import java.util.HashMap;

/** Moves a computation whose operands do not change in a loop to the loop's preheader. */
@Register(replacing = "hoist-invariants")
public class MyHoistInvariants extends SsaRewriter {
  @Override
  protected Function function(Function f) {
    ControlFlowGraph<Block> graph = ControlFlowGraph.of(f.blocks());
    HashMap<Name, Block> blocks = new HashMap<>();
    f.blocks().forEach(b -> blocks.put(b.label(), b));
    for (Loops.Loop loop : graph.loops().all().reverse()) {
      List<Name> entries = graph.predecessors(loop.header()).reject(loop::contains);
      if (entries.size() == 1 && graph.block(entries.head()).exit() instanceof Jump) {
        hoist(loop, entries.head(), blocks);
      }
    }
    return f.withBlocks(graph.labels().map(blocks::get));
  }

  private void hoist(Loops.Loop loop, Name preheader, HashMap<Name, Block> blocks) {
    List<Name> changing =
        loop.blocks().map(blocks::get).flatMap(Statement::allIn).flatMap(Statement::assigned);
    for (Name label : loop.blocks()) {
      // TODO: this moves too much, and misses what depends on something that it has moved.
      var parts =
          blocks
              .get(label)
              .instrs()
              .partition(i -> i instanceof Assign && !i.used().exists(changing::contains));
      blocks.compute(preheader, (unused, b) -> b.withInstrs(b.instrs().appendAll(parts._1())));
      blocks.compute(label, (unused, b) -> b.withInstrs(parts._2()));
    }
  }
}
