package dev.lamina.passes.blocks.calls;

import static java.util.Objects.requireNonNull;

import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.ir.graphs.ControlFlowGraph;
import dev.lamina.languages.blocks.GraphRewriter;
import dev.lamina.languages.blocks.Type;
import dev.lamina.languages.blocks.meaning.Routines;
import dev.lamina.passes.blocks.internal.CallSite;
import io.vavr.Lazy;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.function.Supplier;

/**
 * Replaces a call with a copy of the callee's blocks, if the callee is small or is called only
 * there. Callees are done before their callers, and a small recursion is unrolled once.
 */
@Register
public class InlineCalls extends GraphRewriter {
  private static final int SMALL = 50;
  private static final int SMALL_IN_A_LOOP = 150;
  private static final int LARGEST_CALLER = 2000;

  private final Supplier<ControlFlowGraph<Function>> calls =
      analysis(RemoveUnusedFunctions::callGraph);
  private final HashMap<Name, Function> latest = new HashMap<>();

  @Override
  protected Program program(Program p) {
    p.functions().forEach(f -> latest.put(f.name(), f));
    calls.get().postorder().forEach(name -> latest.put(name, function(calls.get().block(name))));
    return p.withFunctions(p.functions().map(f -> latest.getOrDefault(f.name(), f)));
  }

  @Override
  protected List<Block> rewrite(Function f, ControlFlowGraph<Block> graph) {
    Lazy<Map<Name, Type>> types = Lazy.of(() -> typesIn(f));
    ArrayList<Block> blocks = new ArrayList<>();
    int room = LARGEST_CALLER - size(f);
    for (Block b : f.blocks()) {
      Name label = b.label();
      List<Instr> reversed = List.empty();
      for (Instr instr : b.instrs()) {
        Option<CallSite> site =
            instr
                .descendants(Call.class)
                .headOption()
                .map(
                    call ->
                        new CallSite(
                            instr, call, requireNonNull(latest.get(call.function())), types.get()));
        if (site.isDefined() && isWanted(site.get(), graph.loops().depth(b.label()), room)) {
          Name after = fresh(b.label());
          site.get().expand(label, reversed.reverse(), after, this::fresh).forEach(blocks::add);
          room -= size(site.get().callee());
          label = after;
          reversed = List.empty();
        } else {
          reversed = reversed.prepend(instr);
        }
      }
      blocks.add(b.withLabel(label).withInstrs(reversed.reverse()));
    }
    return List.ofAll(blocks);
  }

  private boolean isWanted(CallSite site, int loopDepth, int room) {
    Name callee = site.callee().name();
    boolean isCalledOnce = !calls.get().isJoin(callee) && !callee.equals(Routines.MAIN);
    int limit = isCalledOnce ? LARGEST_CALLER : loopDepth > 0 ? SMALL_IN_A_LOOP : SMALL;
    Instr at = site.instr();
    return (room > 0 || declined(at, "did not inline %s: the caller has grown enough", callee))
        && (size(site.callee()) <= limit
            || declined(at, "did not inline %s: it has over %s instructions", callee, limit))
        && (site.costsNoMore()
            || declined(at, "did not inline %s: its copies would cost more than the call", callee))
        && did(at, "inlined %s", callee);
  }

  private static int size(Function f) {
    return f.blocks().foldLeft(0, (sum, b) -> sum + b.instrs().size() + 1);
  }
}
