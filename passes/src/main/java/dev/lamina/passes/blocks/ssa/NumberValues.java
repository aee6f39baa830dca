package dev.lamina.passes.blocks.ssa;

import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.ir.graphs.ControlFlowGraph;
import dev.lamina.languages.blocks.SsaRewriter;
import dev.lamina.passes.blocks.internal.ValueNumbers;
import dev.lamina.passes.blocks.internal.Webs;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.util.HashMap;

/**
 * Global value numbering: removes a computation whose value a dominating variable already holds,
 * and reads that variable in its place. A variable that an edge passes keeps its assignment and
 * gains no uses, since that could cost a copy when SSA form is left.
 */
@Register
public class NumberValues extends SsaRewriter {
  private final HashMap<Name, Name> replaced = new HashMap<>();

  @Override
  protected Function function(Function f) {
    ControlFlowGraph<Block> graph = ControlFlowGraph.of(f.blocks());
    ValueNumbers numbers = new ValueNumbers(f, graph);
    Webs webs = new Webs(f, graph);
    replaced.clear();
    HashMap<Name, Map<Name, Name>> holdersAtEnd = new HashMap<>();
    HashMap<Name, Block> done = new HashMap<>();
    for (Name label : graph.reversePostorder()) {
      Map<Name, Name> holders =
          graph
              .dominators()
              .immediate(label)
              .map(holdersAtEnd::get)
              .getOrElse(
                  () ->
                      f.parameters()
                          .map(Parameter::name)
                          .reject(webs::has)
                          .toMap(name -> name, name -> name));
      List<Instr> reversed = List.empty();
      for (Instr instr : graph.block(label).instrs()) {
        Option<Name> holder = instr.assigned().map(numbers::of).flatMap(holders::get).headOption();
        if (!(instr instanceof Assign a)) {
          reversed = reversed.prepend(instr);
        } else if (webs.has(a.target())) {
          reversed =
              reversed.prepend(
                  holder.isDefined() && a.value() instanceof Op
                      ? a.withValue(Variable.of(holder.get()))
                      : a);
        } else if (holder.isDefined()) {
          replaced.put(a.target(), holder.get());
          did(a, "removed %s, since %s has the same value", a.target(), holder.get());
        } else {
          holders = holders.put(numbers.of(a.target()), a.target());
          reversed = reversed.prepend(a);
        }
      }
      holdersAtEnd.put(label, holders);
      done.put(label, graph.block(label).withInstrs(reversed.reverse()));
    }
    return f.withBlocks(blocks(graph.labels().map(done::get)));
  }

  @Override
  protected Variable variable(Variable v) {
    return v.withName(replaced.getOrDefault(v.name(), v.name()));
  }
}
