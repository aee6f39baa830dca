package dev.lamina.passes.wasm.internal;

import dev.lamina.ir.Name;
import dev.lamina.ir.graphs.ControlFlowGraph;
import dev.lamina.ir.graphs.Loops;
import dev.lamina.languages.wasm.Wasm;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Set;

/** The natural loops of the graph whose nodes are functions and whose edges are tail calls. */
public final class TailCallCycles implements Wasm {
  /** In expressions. Engines take time with the square of a function's length. */
  private static final int LARGEST = 8000;

  private static final Name OUTSIDE = Name.of("");

  private final Map<Name, Function> functions;
  private final ControlFlowGraph<Name> graph;
  private final Map<Name, Integer> order;

  public TailCallCycles(Program p) {
    functions =
        p.items()
            .filter(Function.class::isInstance)
            .map(Function.class::cast)
            .toLinkedMap(Function::name, f -> f);
    Map<Name, List<Name>> callees =
        functions.mapValues(
            f ->
                f.descendants(TailCall.class)
                    .map(TailCall::function)
                    .filter(functions::containsKey));
    Set<Name> continuing = callees.toList().flatMap(each -> each._2().removeAll(each._1())).toSet();
    Set<Name> called = p.descendants(Call.class).map(Call::function).toSet();
    List<Name> names = functions.keySet().toList();
    List<Name> entered = names.filter(f -> called.contains(f) || !continuing.contains(f));
    graph = ControlFlowGraph.of(names.prepend(OUTSIDE), f -> f, f -> callees.getOrElse(f, entered));
    order = graph.reversePostorder().zipWithIndex().toMap(each -> each);
  }

  /**
   * The other functions of the loop that {@code header} heads, each before those that it leads to.
   * An inner loop's header stands for all of that loop.
   */
  public List<Function> partsOf(Function header) {
    Loops loops = graph.loops();
    return loops
        .headedBy(header.name())
        .filter(loop -> loop.size() > 1 && size(loop) <= LARGEST)
        .toList()
        .flatMap(
            loop ->
                loop.blocks()
                    .tail()
                    .filter(
                        f ->
                            loops
                                .headedBy(f)
                                .map(Loops.Loop::parent)
                                .getOrElse(loops.around(f))
                                .contains(loop)))
        .sortBy(f -> order.get(f).get())
        .flatMap(functions::get);
  }

  private int size(Loops.Loop loop) {
    return loop.blocks()
        .flatMap(functions::get)
        .map(f -> f.descendants(Expr.class).size())
        .sum()
        .intValue();
  }
}
