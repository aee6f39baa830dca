package dev.lamina.passes.source;

import dev.lamina.ir.Chain;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.Register;
import dev.lamina.languages.source.Core;
import dev.lamina.languages.source.Polled;
import dev.lamina.languages.source.Surface;
import dev.lamina.languages.wasm.Wasm;
import dev.lamina.passes.source.arrays.MakePairsArrays;
import dev.lamina.passes.source.checks.BlameCallers;
import dev.lamina.passes.source.checks.InsertChecks;
import dev.lamina.passes.source.closures.BundleArguments;
import dev.lamina.passes.source.closures.BundleWaitingVariables;
import dev.lamina.passes.source.closures.ConvertClosures;
import dev.lamina.passes.source.closures.InvokeKnownFunctions;
import dev.lamina.passes.source.closures.LiftProcedures;
import dev.lamina.passes.source.closures.ParkConstants;
import dev.lamina.passes.source.closures.PromoteGlobals;
import dev.lamina.passes.source.closures.SplitLongFunctions;
import dev.lamina.passes.source.direct.DispatchOverloads;
import dev.lamina.passes.source.direct.LiftDirectFunctions;
import dev.lamina.passes.source.identity.StampFunctions;
import dev.lamina.passes.source.identity.StampOverloads;
import dev.lamina.passes.source.integers.GuardIntegers;
import dev.lamina.passes.source.integers.UseIntegers;
import dev.lamina.passes.source.lowering.LinkRuntime;
import dev.lamina.passes.source.lowering.LowerToWasm;
import dev.lamina.passes.source.memory.InsertPolls;
import dev.lamina.passes.source.memory.MarkTailCalls;
import dev.lamina.passes.source.memory.RemoveRepeatedPolls;
import dev.lamina.passes.source.memory.RootLiveReferences;
import dev.lamina.passes.source.names.LinkModules;
import dev.lamina.passes.source.names.ResolveNames;
import dev.lamina.passes.source.optimize.Defunctionalize;
import dev.lamina.passes.source.optimize.FillTailsInPlace;
import dev.lamina.passes.source.optimize.FloatLets;
import dev.lamina.passes.source.optimize.ForwardPairs;
import dev.lamina.passes.source.optimize.ForwardRecords;
import dev.lamina.passes.source.optimize.HoistInvariantReads;
import dev.lamina.passes.source.optimize.InlineOnConstants;
import dev.lamina.passes.source.optimize.InlineProcedures;
import dev.lamina.passes.source.optimize.InvokeKnownLambdas;
import dev.lamina.passes.source.optimize.MarkKnownNumbers;
import dev.lamina.passes.source.optimize.PropagateConstants;
import dev.lamina.passes.source.optimize.RecognizeWholeDivision;
import dev.lamina.passes.source.optimize.RemoveBoundsChecks;
import dev.lamina.passes.source.optimize.RemoveChecks;
import dev.lamina.passes.source.optimize.RemoveDeadCode;
import dev.lamina.passes.source.optimize.RemoveUnusedParameters;
import dev.lamina.passes.source.optimize.ShareConstantPairs;
import dev.lamina.passes.source.optimize.SinkLets;
import dev.lamina.passes.source.optimize.SpecializeOnLambdas;
import dev.lamina.passes.source.optimize.SplitOnRecords;
import dev.lamina.passes.source.optimize.UnrollRecursion;
import dev.lamina.passes.source.optimize.internal.Trees;
import dev.lamina.passes.source.representation.Box;
import dev.lamina.passes.source.representation.InferRepresentations;
import dev.lamina.passes.source.representation.NameIntermediateValues;
import dev.lamina.passes.source.statements.EncloseTopLevelJumps;
import dev.lamina.passes.source.statements.GroupFunctions;
import dev.lamina.passes.source.statements.GuardEarlyReads;
import dev.lamina.passes.source.statements.RemoveEarlyReturns;
import dev.lamina.passes.source.statements.StatementsToExpressions;
import dev.lamina.passes.source.sugar.DesugarFunctionDeclarations;
import dev.lamina.passes.source.sugar.DesugarLogical;
import dev.lamina.passes.source.tuning.KeepNumbersInFloats;
import dev.lamina.passes.source.tuning.PassStackPointer;
import dev.lamina.passes.source.tuning.ReuseArrayHeaders;
import dev.lamina.passes.wasm.LoopSelfTailCalls;
import dev.lamina.passes.wasm.MergeTailCallCycles;
import dev.lamina.passes.wasm.PeelFirstRounds;
import dev.lamina.passes.wasm.ShortCircuitTests;

/** The passes from Source to the Wasm-level language. */
@Register
public final class SourceChain implements Chain {
  private static final int MODEST = 20_000;

  @Override
  public Grammar<?> firstLanguage() {
    return Surface.GRAMMAR;
  }

  @Override
  public Pipeline<Surface.Program, Wasm.Program> pipeline(int level) {
    return untilWasm(level).then(tuning(level)).then(LinkRuntime::new);
  }

  static Pipeline<Wasm.Program, Wasm.Program> tuning(int level) {
    Pipeline<Wasm.Program, Wasm.Program> none = Pipeline.from(Wasm.GRAMMAR);
    return switch (level) {
      case 0 -> none;
      case 1 -> none.then(LoopSelfTailCalls::new);
      default ->
          none.then(GuardIntegers::new)
              .then(UseIntegers::new)
              .then(KeepNumbersInFloats::new)
              .then(PassStackPointer::new)
              .then(MergeTailCallCycles::new)
              .then(LoopSelfTailCalls::new)
              .then(ReuseArrayHeaders::new)
              .then(ShortCircuitTests::new)
              .then(PeelFirstRounds::new);
    };
  }

  static Pipeline<Surface.Program, Wasm.Program> untilWasm(int level) {
    Pipeline<Surface.Program, Core.Program> front =
        Pipeline.from(Surface.GRAMMAR)
            .then(ResolveNames::new)
            .then(StampFunctions::new)
            .then(StampOverloads::new)
            .then(LinkModules::new)
            .then(DesugarFunctionDeclarations::new)
            .then(DesugarLogical::new)
            .then(LiftDirectFunctions::new)
            .then(DispatchOverloads::new)
            .then(GroupFunctions::new)
            .then(GuardEarlyReads::new)
            .then(EncloseTopLevelJumps::new)
            .then(RemoveEarlyReturns::new)
            .then(StatementsToExpressions::new)
            .then(InvokeKnownFunctions::new)
            .then(InsertChecks::new)
            .then(MakePairsArrays::new)
            .then(BlameCallers::new);
    Pipeline<Surface.Program, Polled.Program> polled =
        front
            .then(optimizations(level))
            .then(PromoteGlobals::new)
            .then(SplitLongFunctions::new)
            .then(LiftProcedures::new)
            .then(ConvertClosures::new)
            .then(ParkConstants::new)
            .then(BundleArguments::new)
            .then(NameIntermediateValues::new)
            .then(BundleWaitingVariables::new)
            .then(InferRepresentations::new)
            .then(Box::new)
            .then(MarkTailCalls::new)
            .then(InsertPolls::new);
    return (level == 0 ? polled : polled.then(RemoveRepeatedPolls::new))
        .then(RootLiveReferences::new)
        .then(LowerToWasm::new);
  }

  /** Each round finds work that the one before has uncovered. */
  private static Pipeline<Core.Program, Core.Program> optimizations(int level) {
    Pipeline<Core.Program, Core.Program> none = Pipeline.from(Core.GRAMMAR);
    var inline =
        none.then(InlineProcedures::new).then(FloatLets::new).then(PropagateConstants::new);
    var clean = none.then(RemoveChecks::new).then(RemoveDeadCode::new);
    var closures =
        none.then(SpecializeOnLambdas::new)
            .then(PropagateConstants::new)
            .then(InvokeKnownLambdas::new)
            .then(InlineOnConstants::new)
            .then(RemoveDeadCode::new);
    var records =
        none.then(Defunctionalize::new)
            .then(inline)
            .then(InlineOnConstants::new)
            .then(FloatLets::new)
            .then(PropagateConstants::new)
            .then(SplitOnRecords::new)
            .then(ForwardRecords::new)
            .then(HoistInvariantReads::new)
            .then(FloatLets::new)
            .then(PropagateConstants::new);
    var last =
        none.then(ForwardPairs::new)
            .then(RemoveUnusedParameters::new)
            .then(PropagateConstants::new)
            .then(RemoveDeadCode::new)
            .then(SinkLets::new)
            .then(ShareConstantPairs::new)
            .then(RecognizeWholeDivision::new)
            .then(FillTailsInPlace::new)
            .then(UnrollRecursion::new)
            .then(RemoveBoundsChecks::new)
            .then(MarkKnownNumbers::new);
    var round = closures.then(inline);
    return switch (level) {
      case 0 -> none;
      case 1 -> inline.then(clean);
      case 2 ->
          inline
              .then(clean)
              .then(round)
              .then(round.then(records).onlyIf(SourceChain::isModest))
              .then(clean)
              .then(last);
      default ->
          inline
              .then(clean)
              .then(round)
              .then(clean)
              .then(round)
              .then(round)
              .then(records)
              .then(clean)
              .then(last);
    };
  }

  /** In a very long program, the later rounds take seconds and find little. */
  private static boolean isModest(Core.Program p) {
    return Trees.size(p, MODEST) <= MODEST;
  }
}
