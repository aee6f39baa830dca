package dev.lamina.passes.source;

import dev.lamina.ir.Chain;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.Register;
import dev.lamina.languages.source.Imperative;
import dev.lamina.languages.source.Surface;
import dev.lamina.languages.wasm.Wasm;
import dev.lamina.passes.source.arrays.DesugarRestAndSpread;
import dev.lamina.passes.source.arrays.SplitLongArrays;
import dev.lamina.passes.source.assignments.ConvertAssignments;
import dev.lamina.passes.source.assignments.ConvertToSsa;
import dev.lamina.passes.source.assignments.FindAssignedVariables;
import dev.lamina.passes.source.assignments.LiftAssignments;
import dev.lamina.passes.source.loops.DesugarFor;
import dev.lamina.passes.source.loops.DesugarJumps;
import dev.lamina.passes.source.loops.DesugarWhile;
import dev.lamina.passes.source.loops.NameProgramValue;
import dev.lamina.passes.source.lowering.LinkRuntime;
import dev.lamina.passes.wasm.LoopSelfTailCalls;
import dev.lamina.passes.wasm.MergeTailCallCycles;

/**
 * The passes for Source §3 and §4: once assignments and loops are gone, it is Source. Loops go
 * through that chain as tail calls, and at every level they become loops again at its end.
 */
@Register
public final class StatefulChain implements Chain {
  @Override
  public Grammar<?> firstLanguage() {
    return Imperative.GRAMMAR;
  }

  @Override
  public Pipeline<Imperative.Program, ?> pipeline(int level) {
    Pipeline<Imperative.Program, Surface.Program> front =
        Pipeline.from(Imperative.GRAMMAR)
            .then(NameProgramValue::new)
            .then(DesugarRestAndSpread::new)
            .then(SplitLongArrays::new)
            .then(DesugarJumps::new)
            .then(DesugarFor::new)
            .then(DesugarWhile::new)
            .then(FindAssignedVariables::new)
            .then(ConvertAssignments::new)
            .then(LiftAssignments::new)
            .then(ConvertToSsa::new);
    return front
        .then(SourceChain.untilWasm(level))
        .then(
            level < 2
                ? Pipeline.from(Wasm.GRAMMAR)
                    .then(MergeTailCallCycles::new)
                    .then(LoopSelfTailCalls::new)
                : SourceChain.tuning(level))
        .then(LinkRuntime::new);
  }
}
