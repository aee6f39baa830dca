package dev.lamina.passes.bril;

import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.ir.graphs.ControlFlowGraph;
import dev.lamina.languages.blocks.GraphRewriter;
import dev.lamina.languages.blocks.Untyped;
import dev.lamina.languages.blocks.UntypedToBlocks;
import dev.lamina.languages.blocks.meaning.Routines;
import dev.lamina.passes.bril.internal.PossibleTypes;
import dev.lamina.passes.bril.internal.TypedFunction;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.util.function.Supplier;

/**
 * Gives each variable one type, by splitting one that Bril lets hold several. An instruction whose
 * operand can have no fitting type becomes a failure, and a variable that some path leaves
 * unassigned is declared unset.
 */
@Register
public class InferTypes extends UntypedToBlocks {
  private final Supplier<Boolean> isMainCalled =
      analysis(
          p -> p.descendants(Untyped.Call.class).exists(c -> c.function().equals(Routines.MAIN)));

  /** The types in what {@code super} copies are still as they were written. */
  @Override
  protected Program program(Untyped.Program p) {
    List<Function> loose = functions(p.functions()).map(this::withoutUnusedResult);
    Map<Name, Function> byName = loose.toMap(Function::name, f -> f);
    return Program.of(p.arguments(), loose.map(f -> typed(f, byName)));
  }

  /** Nobody sees what {@code main} returns. */
  private Function withoutUnusedResult(Function f) {
    return f.name().equals(Routines.MAIN) && !isMainCalled.get() ? f.withResult(Option.none()) : f;
  }

  private Function typed(Function f, Map<Name, Function> functions) {
    ControlFlowGraph<Block> graph = GraphRewriter.withOwnEntry(f.blocks(), fresh("entry"));
    return new TypedFunction(f, graph, new PossibleTypes(f, functions), this::fresh).result();
  }
}
