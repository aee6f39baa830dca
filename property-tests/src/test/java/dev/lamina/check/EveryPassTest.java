package dev.lamina.check;

import static dev.lamina.check.PassProperty.assertPreserves;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.ir.Registry;
import dev.lamina.languages.blocks.Blocks;
import dev.lamina.languages.blocks.Nested;
import dev.lamina.languages.blocks.Reducible;
import dev.lamina.languages.blocks.Ssa;
import dev.lamina.languages.blocks.Untyped;
import dev.lamina.languages.bril.Bril;
import dev.lamina.languages.source.Anonymous;
import dev.lamina.languages.source.Boxed;
import dev.lamina.languages.source.Branching;
import dev.lamina.languages.source.Checked;
import dev.lamina.languages.source.Closed;
import dev.lamina.languages.source.Converted;
import dev.lamina.languages.source.Core;
import dev.lamina.languages.source.Dispatched;
import dev.lamina.languages.source.Flat;
import dev.lamina.languages.source.Functional;
import dev.lamina.languages.source.Grouped;
import dev.lamina.languages.source.Guarded;
import dev.lamina.languages.source.Hoisted;
import dev.lamina.languages.source.Imperative;
import dev.lamina.languages.source.Known;
import dev.lamina.languages.source.Labelled;
import dev.lamina.languages.source.Lifted;
import dev.lamina.languages.source.Linked;
import dev.lamina.languages.source.Looping;
import dev.lamina.languages.source.Marked;
import dev.lamina.languages.source.Polled;
import dev.lamina.languages.source.Positional;
import dev.lamina.languages.source.Promoted;
import dev.lamina.languages.source.Represented;
import dev.lamina.languages.source.Resolved;
import dev.lamina.languages.source.Rooted;
import dev.lamina.languages.source.Stated;
import dev.lamina.languages.source.Structured;
import dev.lamina.languages.source.Surface;
import dev.lamina.languages.source.Tailed;
import dev.lamina.languages.source.Typed;
import dev.lamina.languages.source.Valued;
import dev.lamina.languages.source.WhileOnly;
import dev.lamina.languages.swat.Swat;
import dev.lamina.languages.swat.SwatBranching;
import dev.lamina.languages.swat.SwatCore;
import dev.lamina.languages.swat.SwatDispatching;
import dev.lamina.languages.swat.SwatPrimitive;
import dev.lamina.languages.swat.SwatTabled;
import dev.lamina.languages.wasm.Wasm;
import dev.lamina.languages.wrought.Addressed;
import dev.lamina.languages.wrought.Assigned;
import dev.lamina.languages.wrought.Bounded;
import dev.lamina.languages.wrought.Counted;
import dev.lamina.languages.wrought.Flattened;
import dev.lamina.languages.wrought.Looped;
import dev.lamina.languages.wrought.Named;
import dev.lamina.languages.wrought.Ordered;
import dev.lamina.languages.wrought.Placed;
import dev.lamina.languages.wrought.Scattered;
import dev.lamina.languages.wrought.Wrought;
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
import dev.lamina.passes.bril.FormBlocks;
import dev.lamina.passes.bril.InferTypes;
import dev.lamina.passes.source.arrays.DesugarRestAndSpread;
import dev.lamina.passes.source.arrays.MakePairsArrays;
import dev.lamina.passes.source.arrays.SplitLongArrays;
import dev.lamina.passes.source.assignments.ConvertAssignments;
import dev.lamina.passes.source.assignments.ConvertToSsa;
import dev.lamina.passes.source.assignments.FindAssignedVariables;
import dev.lamina.passes.source.assignments.LiftAssignments;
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
import dev.lamina.passes.source.loops.DesugarFor;
import dev.lamina.passes.source.loops.DesugarJumps;
import dev.lamina.passes.source.loops.DesugarWhile;
import dev.lamina.passes.source.loops.NameProgramValue;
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
import dev.lamina.passes.source.types.EraseTypes;
import dev.lamina.passes.swat.AssembleModules;
import dev.lamina.passes.swat.CasesToJumps;
import dev.lamina.passes.swat.ExpandAdjustments;
import dev.lamina.passes.swat.ExpandConditionals;
import dev.lamina.passes.swat.ExpandDerivedOperators;
import dev.lamina.passes.swat.ExpandLabelledWhiles;
import dev.lamina.passes.swat.ExpandShorthands;
import dev.lamina.passes.swat.NestBindings;
import dev.lamina.passes.swat.SearchCaseValues;
import dev.lamina.passes.swat.SplitWideCases;
import dev.lamina.passes.swat.SynthesizeFloatRemainders;
import dev.lamina.passes.swat.SynthesizeFloatTests;
import dev.lamina.passes.swat.SynthesizeIntegerOperators;
import dev.lamina.passes.wasm.LoopSelfTailCalls;
import dev.lamina.passes.wasm.MergeTailCallCycles;
import dev.lamina.passes.wasm.PeelFirstRounds;
import dev.lamina.passes.wasm.ShortCircuitTests;
import dev.lamina.passes.wrought.CheckSliceBounds;
import dev.lamina.passes.wrought.DesugarCompoundAssignments;
import dev.lamina.passes.wrought.DesugarControlFlow;
import dev.lamina.passes.wrought.DesugarSliceLoops;
import dev.lamina.passes.wrought.FlattenVariables;
import dev.lamina.passes.wrought.InlineConstantGlobals;
import dev.lamina.passes.wrought.MakeAddressesExplicit;
import dev.lamina.passes.wrought.NameAggregates;
import dev.lamina.passes.wrought.OrderFields;
import dev.lamina.passes.wrought.PlaceStatics;
import dev.lamina.passes.wrought.SelectInstructions;
import dev.lamina.passes.wrought.SplitBindings;
import dev.lamina.passes.wrought.SplitMemoryAccesses;
import io.vavr.collection.List;
import java.util.Locale;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.PropagationMode;

/**
 * Each registered pass preserves meaning. {@code -Dseed} and {@code -Dtries} try other programs.
 */
@AddLifecycleHook(value = Seeded.class, propagateTo = PropagationMode.ALL_DESCENDANTS)
class EveryPassTest {
  @Example
  void noPassIsLeftOut() {
    assertThat(
            List.of(EveryPassTest.class.getDeclaredMethods())
                .filter(method -> method.isAnnotationPresent(Property.class))
                .map(method -> method.getName().toLowerCase(Locale.ROOT)))
        .as("a property for each registered pass")
        .containsAll(Registry.load().passes().map(pass -> pass.name().replace("-", "")));
  }

  @Property
  void loopSelfTailCalls(@ForAll @Lang("source2") Wasm.Program program) {
    assertPreserves(LoopSelfTailCalls::new, program);
  }

  @Property
  void nameProgramValue(@ForAll @Lang("source3") Imperative.Program program) {
    assertPreserves(NameProgramValue::new, program);
  }

  @Property
  void desugarRestAndSpread(@ForAll @Lang("source3") Valued.Program program) {
    assertPreserves(DesugarRestAndSpread::new, program);
  }

  @Property
  void splitLongArrays(@ForAll @Lang("source3") Positional.Program program) {
    assertPreserves(SplitLongArrays::new, program);
  }

  @Property
  void desugarJumps(@ForAll @Lang("source3") Positional.Program program) {
    assertPreserves(DesugarJumps::new, program);
  }

  @Property
  void desugarFor(@ForAll @Lang("source3") Labelled.Program program) {
    assertPreserves(DesugarFor::new, program);
  }

  @Property
  void desugarWhile(@ForAll @Lang("source3") WhileOnly.Program program) {
    assertPreserves(DesugarWhile::new, program);
  }

  @Property
  void findAssignedVariables(@ForAll @Lang("source3") Looping.Program program) {
    assertPreserves(FindAssignedVariables::new, program);
  }

  @Property
  void convertAssignments(@ForAll @Lang("source3") Marked.Program program) {
    assertPreserves(ConvertAssignments::new, program);
  }

  @Property
  void liftAssignments(@ForAll @Lang("source3") Converted.Program program) {
    assertPreserves(LiftAssignments::new, program);
  }

  @Property
  void convertToSsa(@ForAll @Lang("source3") Stated.Program program) {
    assertPreserves(ConvertToSsa::new, program);
  }

  @Property
  void encloseTopLevelJumps(@ForAll @Lang("source3") Guarded.Program program) {
    assertPreserves(EncloseTopLevelJumps::new, program);
  }

  @Property
  void makePairsArrays(@ForAll @Lang("source3") Checked.Program program) {
    assertPreserves(MakePairsArrays::new, program);
  }

  @Property
  void useIntegers(@ForAll @Lang("source3") Wasm.Program program) {
    assertPreserves(UseIntegers::new, program);
  }

  @Property
  void mergeTailCallCycles(@ForAll @Lang("source3") Wasm.Program program) {
    assertPreserves(MergeTailCallCycles::new, program);
  }

  @Property
  void linkRuntime(@ForAll @Lang("source2") Wasm.Program program) {
    assertPreserves(LinkRuntime::new, program);
  }

  @Property
  void resolveNames(@ForAll Surface.Program program) {
    assertPreserves(ResolveNames::new, program);
  }

  @Property
  void stampFunctions(@ForAll Resolved.Program program) {
    assertPreserves(StampFunctions::new, program);
  }

  @Property
  void stampOverloads(@ForAll Resolved.Program program) {
    assertPreserves(StampOverloads::new, program);
  }

  @Property
  void linkModules(@ForAll Resolved.Program program) {
    assertPreserves(LinkModules::new, program);
  }

  @Property
  void desugarFunctionDeclarations(@ForAll Linked.Program program) {
    assertPreserves(DesugarFunctionDeclarations::new, program);
  }

  @Property
  void desugarLogical(@ForAll Anonymous.Program program) {
    assertPreserves(DesugarLogical::new, program);
  }

  @Property
  void liftDirectFunctions(@ForAll Branching.Program program) {
    assertPreserves(LiftDirectFunctions::new, program);
  }

  @Property
  void dispatchOverloads(@ForAll Lifted.Program program) {
    assertPreserves(DispatchOverloads::new, program);
  }

  @Property
  void groupFunctions(@ForAll Dispatched.Program program) {
    assertPreserves(GroupFunctions::new, program);
  }

  @Property
  void guardEarlyReads(@ForAll Grouped.Program program) {
    assertPreserves(GuardEarlyReads::new, program);
  }

  @Property
  void removeEarlyReturns(@ForAll Guarded.Program program) {
    assertPreserves(RemoveEarlyReturns::new, program);
  }

  @Property
  void statementsToExpressions(@ForAll Structured.Program program) {
    assertPreserves(StatementsToExpressions::new, program);
  }

  @Property
  void invokeKnownFunctions(@ForAll Functional.Program program) {
    assertPreserves(InvokeKnownFunctions::new, program);
  }

  @Property
  void insertChecks(@ForAll Known.Program program) {
    assertPreserves(InsertChecks::new, program);
  }

  @Property
  void blameCallers(@ForAll Checked.Program program) {
    assertPreserves(BlameCallers::new, program);
  }

  @Property
  void inlineProcedures(@ForAll Core.Program program) {
    assertPreserves(InlineProcedures::new, program);
  }

  @Property
  void floatLets(@ForAll Core.Program program) {
    assertPreserves(FloatLets::new, program);
  }

  @Property
  void propagateConstants(@ForAll Core.Program program) {
    assertPreserves(PropagateConstants::new, program);
  }

  @Property
  void removeChecks(@ForAll Core.Program program) {
    assertPreserves(RemoveChecks::new, program);
  }

  @Property
  void removeDeadCode(@ForAll Core.Program program) {
    assertPreserves(RemoveDeadCode::new, program);
  }

  @Property
  void specializeOnLambdas(@ForAll Core.Program program) {
    assertPreserves(SpecializeOnLambdas::new, program);
  }

  @Property
  void invokeKnownLambdas(@ForAll Core.Program program) {
    assertPreserves(InvokeKnownLambdas::new, program);
  }

  @Property
  void inlineOnConstants(@ForAll Core.Program program) {
    assertPreserves(InlineOnConstants::new, program);
  }

  @Property
  void forwardPairs(@ForAll Core.Program program) {
    assertPreserves(ForwardPairs::new, program);
  }

  @Property
  void removeUnusedParameters(@ForAll Core.Program program) {
    assertPreserves(RemoveUnusedParameters::new, program);
  }

  @Property
  void defunctionalize(@ForAll Core.Program program) {
    assertPreserves(Defunctionalize::new, program);
  }

  @Property
  void forwardRecords(@ForAll Core.Program program) {
    assertPreserves(ForwardRecords::new, program);
  }

  @Property
  void splitOnRecords(@ForAll Core.Program program) {
    assertPreserves(SplitOnRecords::new, program);
  }

  @Property
  void shareConstantPairs(@ForAll Core.Program program) {
    assertPreserves(ShareConstantPairs::new, program);
  }

  @Property
  void hoistInvariantReads(@ForAll @Lang("source3") Core.Program program) {
    assertPreserves(HoistInvariantReads::new, program);
  }

  @Property
  void removeBoundsChecks(@ForAll @Lang("source3") Core.Program program) {
    assertPreserves(RemoveBoundsChecks::new, program);
  }

  @Property
  void guardIntegers(@ForAll @Lang("source3") Wasm.Program program) {
    assertPreserves(GuardIntegers::new, program);
  }

  @Property
  void keepNumbersInFloats(@ForAll @Lang("source3") Wasm.Program program) {
    assertPreserves(KeepNumbersInFloats::new, program);
  }

  @Property
  void passStackPointer(@ForAll @Lang("source2") Wasm.Program program) {
    assertPreserves(PassStackPointer::new, program);
  }

  @Property
  void reuseArrayHeaders(@ForAll @Lang("source3") Wasm.Program program) {
    assertPreserves(ReuseArrayHeaders::new, program);
  }

  @Property
  void peelFirstRounds(@ForAll @Lang("source3") Wasm.Program program) {
    assertPreserves(PeelFirstRounds::new, program);
  }

  @Property
  void shortCircuitTests(@ForAll @Lang("source2") Wasm.Program program) {
    assertPreserves(ShortCircuitTests::new, program);
  }

  @Property
  void sinkLets(@ForAll Core.Program program) {
    assertPreserves(SinkLets::new, program);
  }

  @Property
  void recognizeWholeDivision(@ForAll Core.Program program) {
    assertPreserves(RecognizeWholeDivision::new, program);
  }

  @Property
  void fillTailsInPlace(@ForAll Core.Program program) {
    assertPreserves(FillTailsInPlace::new, program);
  }

  @Property
  void unrollRecursion(@ForAll Core.Program program) {
    assertPreserves(UnrollRecursion::new, program);
  }

  @Property
  void markKnownNumbers(@ForAll Core.Program program) {
    assertPreserves(MarkKnownNumbers::new, program);
  }

  @Property
  void promoteGlobals(@ForAll Core.Program program) {
    assertPreserves(PromoteGlobals::new, program);
  }

  @Property
  void splitLongFunctions(@ForAll Promoted.Program program) {
    assertPreserves(SplitLongFunctions::new, program);
  }

  @Property
  void liftProcedures(@ForAll Promoted.Program program) {
    assertPreserves(LiftProcedures::new, program);
  }

  @Property
  void convertClosures(@ForAll Hoisted.Program program) {
    assertPreserves(ConvertClosures::new, program);
  }

  @Property
  void parkConstants(@ForAll Closed.Program program) {
    assertPreserves(ParkConstants::new, program);
  }

  @Property
  void bundleArguments(@ForAll Closed.Program program) {
    assertPreserves(BundleArguments::new, program);
  }

  @Property
  void nameIntermediateValues(@ForAll Closed.Program program) {
    assertPreserves(NameIntermediateValues::new, program);
  }

  @Property
  void bundleWaitingVariables(@ForAll Flat.Program program) {
    assertPreserves(BundleWaitingVariables::new, program);
  }

  @Property
  void inferRepresentations(@ForAll Flat.Program program) {
    assertPreserves(InferRepresentations::new, program);
  }

  @Property
  void box(@ForAll Represented.Program program) {
    assertPreserves(Box::new, program);
  }

  @Property
  void markTailCalls(@ForAll Boxed.Program program) {
    assertPreserves(MarkTailCalls::new, program);
  }

  @Property
  void insertPolls(@ForAll Tailed.Program program) {
    assertPreserves(InsertPolls::new, program);
  }

  @Property
  void removeRepeatedPolls(@ForAll Polled.Program program) {
    assertPreserves(RemoveRepeatedPolls::new, program);
  }

  @Property
  void rootLiveReferences(@ForAll Polled.Program program) {
    assertPreserves(RootLiveReferences::new, program);
  }

  @Property
  void lowerToWasm(@ForAll Rooted.Program program) {
    assertPreserves(LowerToWasm::new, program);
  }

  @Property
  void eraseTypes(@ForAll Typed.Program program) {
    assertPreserves(EraseTypes::new, program);
  }

  @Property
  void nestBindings(@ForAll Swat.Program program) {
    assertPreserves(NestBindings::new, program);
  }

  @Property
  void expandAdjustments(@ForAll Swat.Program program) {
    assertPreserves(ExpandAdjustments::new, program);
  }

  @Property
  void expandLabelledWhiles(@ForAll Swat.Program program) {
    assertPreserves(ExpandLabelledWhiles::new, program);
  }

  @Property
  void splitWideCases(@ForAll Swat.Program program) {
    assertPreserves(SplitWideCases::new, program);
  }

  @Property
  void synthesizeIntegerOperators(@ForAll Swat.Program program) {
    assertPreserves(SynthesizeIntegerOperators::new, program);
  }

  @Property
  void synthesizeFloatTests(@ForAll Swat.Program program) {
    assertPreserves(SynthesizeFloatTests::new, program);
  }

  @Property
  void synthesizeFloatRemainders(@ForAll Swat.Program program) {
    assertPreserves(SynthesizeFloatRemainders::new, program);
  }

  @Property
  void expandShorthands(@ForAll Swat.Program program) {
    assertPreserves(ExpandShorthands::new, program);
  }

  @Property
  void expandDerivedOperators(@ForAll SwatCore.Program program) {
    assertPreserves(ExpandDerivedOperators::new, program);
  }

  @Property
  void expandConditionals(@ForAll SwatPrimitive.Program program) {
    assertPreserves(ExpandConditionals::new, program);
  }

  @Property
  void casesToJumps(@ForAll SwatBranching.Program program) {
    assertPreserves(CasesToJumps::new, program);
  }

  @Property
  void searchCaseValues(@ForAll SwatDispatching.Program program) {
    assertPreserves(SearchCaseValues::new, program);
  }

  @Property
  void assembleModules(@ForAll SwatTabled.Program program) {
    assertPreserves(AssembleModules::new, program);
  }

  @Property
  void placeStatics(@ForAll Wrought.Program program) {
    assertPreserves(PlaceStatics::new, program);
  }

  @Property
  void desugarSliceLoops(@ForAll Placed.Program program) {
    assertPreserves(DesugarSliceLoops::new, program);
  }

  @Property
  void checkSliceBounds(@ForAll Counted.Program program) {
    assertPreserves(CheckSliceBounds::new, program);
  }

  @Property
  void orderFields(@ForAll Bounded.Program program) {
    assertPreserves(OrderFields::new, program);
  }

  @Property
  void makeAddressesExplicit(@ForAll Ordered.Program program) {
    assertPreserves(MakeAddressesExplicit::new, program);
  }

  @Property
  void desugarCompoundAssignments(@ForAll Addressed.Program program) {
    assertPreserves(DesugarCompoundAssignments::new, program);
  }

  @Property
  void splitMemoryAccesses(@ForAll Assigned.Program program) {
    assertPreserves(SplitMemoryAccesses::new, program);
  }

  @Property
  void nameAggregates(@ForAll Scattered.Program program) {
    assertPreserves(NameAggregates::new, program);
  }

  @Property
  void flattenVariables(@ForAll Named.Program program) {
    assertPreserves(FlattenVariables::new, program);
  }

  @Property
  void splitBindings(@ForAll Flattened.Program program) {
    assertPreserves(SplitBindings::new, program);
  }

  @Property
  void inlineConstantGlobals(@ForAll Flattened.Program program) {
    assertPreserves(InlineConstantGlobals::new, program);
  }

  @Property
  void desugarControlFlow(@ForAll Flattened.Program program) {
    assertPreserves(DesugarControlFlow::new, program);
  }

  @Property
  void selectInstructions(@ForAll Looped.Program program) {
    assertPreserves(SelectInstructions::new, program);
  }

  @Property
  void formBlocks(@ForAll Bril.Program program) {
    assertPreserves(FormBlocks::new, program);
  }

  @Property
  void inferTypes(@ForAll Untyped.Program program) {
    assertPreserves(InferTypes::new, program);
  }

  @Property
  void simplifyGraph(@ForAll Blocks.Program program) {
    assertPreserves(SimplifyGraph::new, program);
  }

  @Property
  void rotateLoops(@ForAll Blocks.Program program) {
    assertPreserves(RotateLoops::new, program);
  }

  @Property
  void duplicateTails(@ForAll Blocks.Program program) {
    assertPreserves(DuplicateTails::new, program);
  }

  @Property
  void insertPreheaders(@ForAll Blocks.Program program) {
    assertPreserves(InsertPreheaders::new, program);
  }

  @Property
  void peelLoops(@ForAll Blocks.Program program) {
    assertPreserves(PeelLoops::new, program);
  }

  @Property
  void orderBlocks(@ForAll Blocks.Program program) {
    assertPreserves(OrderBlocks::new, program);
  }

  @Property
  void removeUnusedFunctions(@ForAll Blocks.Program program) {
    assertPreserves(RemoveUnusedFunctions::new, program);
  }

  @Property
  void inlineCalls(@ForAll Blocks.Program program) {
    assertPreserves(InlineCalls::new, program);
  }

  @Property
  void loopTailCalls(@ForAll Blocks.Program program) {
    assertPreserves(LoopTailCalls::new, program);
  }

  @Property
  void evaluateCalls(@ForAll Blocks.Program program) {
    assertPreserves(EvaluateCalls::new, program);
  }

  @Property
  void propagateCopies(@ForAll Blocks.Program program) {
    assertPreserves(PropagateCopies::new, program);
  }

  @Property
  void reuseValues(@ForAll Blocks.Program program) {
    assertPreserves(ReuseValues::new, program);
  }

  @Property
  void simplifyInstructions(@ForAll Blocks.Program program) {
    assertPreserves(SimplifyInstructions::new, program);
  }

  @Property
  void removeDeadStores(@ForAll Blocks.Program program) {
    assertPreserves(RemoveDeadStores::new, program);
  }

  @Property
  void sinkAssignments(@ForAll Blocks.Program program) {
    assertPreserves(SinkAssignments::new, program);
  }

  @Property
  void coalesceCopies(@ForAll Blocks.Program program) {
    assertPreserves(CoalesceCopies::new, program);
  }

  @Property
  void enterSsa(@ForAll Blocks.Program program) {
    assertPreserves(EnterSsa::new, program);
  }

  @Property
  void leaveSsa(@ForAll Ssa.Program program) {
    assertPreserves(LeaveSsa::new, program);
  }

  @Property
  void numberValues(@ForAll Ssa.Program program) {
    assertPreserves(NumberValues::new, program);
  }

  @Property
  void foldRepeatedTests(@ForAll Ssa.Program program) {
    assertPreserves(FoldRepeatedTests::new, program);
  }

  @Property
  void foldConstants(@ForAll Ssa.Program program) {
    assertPreserves(FoldConstants::new, program);
  }

  @Property
  void removeUnusedValues(@ForAll Ssa.Program program) {
    assertPreserves(RemoveUnusedValues::new, program);
  }

  @Property
  void hoistInvariants(@ForAll Ssa.Program program) {
    assertPreserves(HoistInvariants::new, program);
  }

  @Property
  void makeReducible(@ForAll Blocks.Program program) {
    assertPreserves(MakeReducible::new, program);
  }

  @Property
  void allocateLocals(@ForAll Reducible.Program program) {
    assertPreserves(AllocateLocals::new, program);
  }

  @Property
  void nestBlocks(@ForAll Reducible.Program program) {
    assertPreserves(NestBlocks::new, program);
  }

  @Property
  void writeWasm(@ForAll Nested.Program program) {
    assertPreserves(WriteWasm::new, program);
  }
}
