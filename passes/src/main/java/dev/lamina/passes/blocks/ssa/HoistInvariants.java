package dev.lamina.passes.blocks.ssa;

import static java.util.Objects.requireNonNull;

import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.ir.graphs.ControlFlowGraph;
import dev.lamina.ir.graphs.Loops;
import dev.lamina.languages.blocks.SsaRewriter;
import dev.lamina.passes.blocks.internal.Hoisting;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.HashMap;

/**
 * Loop-invariant code motion: moves a computation whose operands do not change in a loop to the
 * loop's preheader. It moves only what cannot fail, and what the loop is sure to run before it
 * ends, so no run gets longer.
 */
@Register
public class HoistInvariants extends SsaRewriter {
  @Override
  protected Function function(Function f) {
    ControlFlowGraph<Block> graph = ControlFlowGraph.of(f.blocks());
    Hoisting hoisting = new Hoisting(f, graph);
    HashMap<Name, Name> homes = new HashMap<>();
    HashMap<Name, ArrayList<Instr>> placed = new HashMap<>();
    for (Name label : graph.reversePostorder()) {
      placed.put(label, new ArrayList<>());
      graph.block(label).parameters().forEach(each -> homes.put(each.name(), label));
      for (Instr instr : graph.block(label).instrs()) {
        List<Name> needs = instr.used().map(name -> homes.getOrDefault(name, graph.entry()));
        Name home = hoisting.mayMove(instr) ? hoisting.outermost(label, needs) : label;
        if (!home.equals(label)) {
          did(instr, "hoisted this out of its loop, in which it does not change");
        } else if (areRemarksWanted() && isInvariant(instr, needs, graph.loops().around(label))) {
          declined(
              instr,
              "did not hoist this: %s",
              hoisting.mayMove(instr)
                  ? "the loop may end without running it"
                  : "it may fail, has an effect, or its variable is assigned elsewhere too");
        }
        instr.assigned().forEach(name -> homes.put(name, home));
        requireNonNull(placed.get(home)).add(instr);
      }
    }
    return f.withBlocks(
        f.blocks().map(b -> b.withInstrs(List.ofAll(requireNonNull(placed.get(b.label()))))));
  }

  private static boolean isInvariant(Instr instr, List<Name> needs, Option<Loops.Loop> loop) {
    return instr instanceof Assign a
        && a.value() instanceof Op
        && loop.exists(each -> !needs.exists(each::contains));
  }
}
