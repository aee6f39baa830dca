package dev.lamina.passes.blocks.lowering;

import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.ir.graphs.ControlFlowGraph;
import dev.lamina.languages.blocks.ReducibleRewriter;
import dev.lamina.passes.blocks.internal.Interference;
import java.util.function.UnaryOperator;

/**
 * Register allocation: lets variables that are never live together share one of WebAssembly's
 * locals, by colouring the interference graph. The two sides of a copy are first coalesced, which
 * removes the copy.
 */
@Register
public class AllocateLocals extends ReducibleRewriter {
  private UnaryOperator<Name> colours = name -> name;

  @Override
  protected Function function(Function f) {
    colours = Interference.colouring(ControlFlowGraph.of(f.blocks()), f.parameters());
    return super.function(f);
  }

  @Override
  protected Block block(Block b) {
    return b.withInstrs(
            instrs(b.instrs())
                .reject(i -> i instanceof Assign a && a.value().equals(Variable.of(a.target()))))
        .withExit(exit(b.exit()));
  }

  @Override
  protected Instr assign(Assign a) {
    return a.withTarget(colours.apply(a.target())).withValue(value(a.value()));
  }

  @Override
  protected Variable variable(Variable v) {
    return v.withName(colours.apply(v.name()));
  }
}
