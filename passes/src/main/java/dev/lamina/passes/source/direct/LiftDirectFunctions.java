package dev.lamina.passes.source.direct;

import dev.lamina.ir.Register;
import dev.lamina.ir.Up;
import dev.lamina.languages.source.Branching;
import dev.lamina.languages.source.BranchingToLifted;
import io.vavr.collection.List;

/**
 * Moves each direct function out of its block, into one list at the top of the program. It captures
 * only top-level names, and may be called before its declaration, so it loses nothing by the move.
 * Their order in the list does not matter, since each use names its own candidates.
 */
@Register
public class LiftDirectFunctions extends BranchingToLifted {
  private final Up<Overload> lifted = new Up<>();

  @Override
  protected Program program(Branching.Program p) {
    var body = lifted.collect(() -> stmt(p.body()));
    return Program.of(
        body.results(), body.value() instanceof Block block ? block.body() : List.of(body.value()));
  }

  @Override
  protected Stmt directFunction(Branching.DirectFunction s) {
    lifted.add(
        Overload.of(s.name(), s.origin(), s.parameters(), s.variadic(), stmt(s.body()))
            .at(s.position()));
    return Block.of();
  }

  @Override
  protected List<Stmt> stmts(List<Branching.Stmt> body) {
    return super.stmts(body).filter(s -> !s.equals(Block.of()));
  }
}
