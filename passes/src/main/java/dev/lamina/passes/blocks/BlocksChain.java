package dev.lamina.passes.blocks;

import dev.lamina.ir.Chain;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.Register;
import dev.lamina.languages.blocks.Blocks;
import dev.lamina.languages.wasm.Wasm;
import dev.lamina.passes.blocks.calls.InlineCalls;
import dev.lamina.passes.blocks.calls.LoopTailCalls;
import dev.lamina.passes.blocks.calls.RemoveUnusedFunctions;
import dev.lamina.passes.blocks.flow.CoalesceCopies;
import dev.lamina.passes.blocks.flow.EvaluateCalls;
import dev.lamina.passes.blocks.flow.PropagateCopies;
import dev.lamina.passes.blocks.flow.RemoveDeadStores;
import dev.lamina.passes.blocks.flow.ReuseValues;
import dev.lamina.passes.blocks.flow.SimplifyInstructions;
import dev.lamina.passes.blocks.flow.SinkAssignments;
import dev.lamina.passes.blocks.graph.DuplicateTails;
import dev.lamina.passes.blocks.graph.InsertPreheaders;
import dev.lamina.passes.blocks.graph.OrderBlocks;
import dev.lamina.passes.blocks.graph.PeelLoops;
import dev.lamina.passes.blocks.graph.RotateLoops;
import dev.lamina.passes.blocks.graph.SimplifyGraph;
import dev.lamina.passes.blocks.lowering.AllocateLocals;
import dev.lamina.passes.blocks.lowering.MakeReducible;
import dev.lamina.passes.blocks.lowering.NestBlocks;
import dev.lamina.passes.blocks.lowering.WriteWasm;
import dev.lamina.passes.blocks.ssa.EnterSsa;
import dev.lamina.passes.blocks.ssa.FoldConstants;
import dev.lamina.passes.blocks.ssa.FoldRepeatedTests;
import dev.lamina.passes.blocks.ssa.HoistInvariants;
import dev.lamina.passes.blocks.ssa.LeaveSsa;
import dev.lamina.passes.blocks.ssa.NumberValues;
import dev.lamina.passes.blocks.ssa.RemoveUnusedValues;

/**
 * The passes from blocks to the Wasm-level language. A compiler of your own can end with {@code
 * then(new BlocksChain().pipeline(level))}.
 */
@Register
public final class BlocksChain implements Chain {
  @Override
  public Grammar<?> firstLanguage() {
    return Blocks.GRAMMAR;
  }

  @Override
  public Pipeline<Blocks.Program, Wasm.Program> pipeline(int level) {
    // Every level passes through SSA form, so that a plug-in over it always has a place.
    Pipeline<Blocks.Program, Blocks.Program> optimized =
        switch (level) {
          case 0 -> start().then(EnterSsa::new).then(LeaveSsa::new);
          case 1 -> start().then(tidy()).then(loops()).then(tidy());
          default -> thorough(level);
        };
    return (level == 0 ? optimized : optimized.then(finish()))
        .then(MakeReducible::new)
        .then(AllocateLocals::new)
        .then(NestBlocks::new)
        .then(WriteWasm::new);
  }

  private static Pipeline<Blocks.Program, Blocks.Program> start() {
    return Pipeline.from(Blocks.GRAMMAR);
  }

  private static Pipeline<Blocks.Program, Blocks.Program> thorough(int level) {
    Pipeline<Blocks.Program, Blocks.Program> all =
        start().then(tidy()).then(EvaluateCalls::new).then(LoopTailCalls::new);
    for (int round = 0; round < level; round++) {
      all =
          all.then(InlineCalls::new)
              .then(RemoveUnusedFunctions::new)
              .then(SimplifyGraph::new)
              .then(loops())
              .then(tidy());
      all = round == level - 1 ? all : all.then(PeelLoops::new);
    }
    return all;
  }

  /** Clears away the copies and jumps that a front end, or another pass, has left. */
  private static Pipeline<Blocks.Program, Blocks.Program> tidy() {
    return start()
        .then(SimplifyGraph::new)
        .then(CoalesceCopies::new)
        .then(PropagateCopies::new)
        .then(ReuseValues::new)
        .then(SimplifyInstructions::new)
        .then(PropagateCopies::new)
        .then(RemoveDeadStores::new)
        .then(CoalesceCopies::new)
        .then(SimplifyGraph::new);
  }

  /** A trip through SSA form, with the loops made ready for it. */
  private static Pipeline<Blocks.Program, Blocks.Program> loops() {
    return start()
        .then(RotateLoops::new)
        .then(ReuseValues::new)
        .then(InsertPreheaders::new)
        .then(EnterSsa::new)
        .then(FoldConstants::new)
        .then(FoldRepeatedTests::new)
        .then(HoistInvariants::new)
        .then(NumberValues::new)
        .then(RemoveUnusedValues::new)
        .then(LeaveSsa::new);
  }

  /** These copy and move blocks, which would only hide the loops from the passes above. */
  private static Pipeline<Blocks.Program, Blocks.Program> finish() {
    return start()
        .then(SinkAssignments::new)
        .then(DuplicateTails::new)
        .then(DuplicateTails::new)
        .then(tidy())
        .then(DuplicateTails::new)
        .then(SinkAssignments::new)
        .then(OrderBlocks::new)
        .then(SimplifyGraph::new);
  }
}
