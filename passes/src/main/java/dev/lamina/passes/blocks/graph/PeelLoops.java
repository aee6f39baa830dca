package dev.lamina.passes.blocks.graph;

import static java.util.Objects.requireNonNull;

import dev.lamina.ir.Effect;
import dev.lamina.ir.Effects;
import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.ir.Register;
import dev.lamina.ir.graphs.ControlFlowGraph;
import dev.lamina.ir.graphs.Loops;
import dev.lamina.languages.blocks.GraphRewriter;
import dev.lamina.languages.blocks.Operator;
import dev.lamina.passes.blocks.internal.Renaming;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.HashMap;

/**
 * Loop peeling: puts a copy of a loop's first round in front of it, if each round repeats a
 * computation. That may come after an exit, or may fail, so it cannot be hoisted. But now the loop
 * finds it already done.
 */
@Register
public class PeelLoops extends GraphRewriter {
  private static final int MOST_BLOCKS = 24;
  private static final int MOST_INSTRUCTIONS = 120;

  @Override
  protected List<Block> rewrite(Function f, ControlFlowGraph<Block> graph) {
    HashMap<Name, Name> copies = new HashMap<>();
    HashMap<Name, Loops.Loop> peeled = new HashMap<>();
    for (Loops.Loop loop : graph.loops().all().reverse()) {
      if (loop.size() <= MOST_BLOCKS
          && !loop.blocks().exists(copies::containsKey)
          && isWorthPeeling(loop, graph)) {
        loop.blocks().forEach(label -> copies.put(label, fresh(label)));
        peeled.put(loop.header(), loop);
        did(graph.block(loop.header()), "peeled the first round off the loop %s", loop.header());
      }
    }
    // Every edge to a copied block now leads to its copy, unless it is in the loop or goes round
    // it.
    return f.blocks()
        .flatMap(
            b -> {
              List<Block> firstRound =
                  Option.of(peeled.get(b.label()))
                      .toList()
                      .flatMap(
                          loop ->
                              inOrder(loop, graph)
                                  .map(
                                      each ->
                                          Renaming.redirected(
                                                  each,
                                                  to ->
                                                      to.equals(b.label())
                                                          ? to
                                                          : copies.getOrDefault(to, to))
                                              .withLabel(
                                                  requireNonNull(copies.get(each.label())))));
              return firstRound.append(
                  Renaming.redirected(
                      b,
                      to ->
                          Option.of(peeled.get(to)).exists(loop -> !loop.contains(b.label()))
                              ? requireNonNull(copies.get(to))
                              : to));
            });
  }

  /** As they stand, but starting from the header. */
  private static List<Block> inOrder(Loops.Loop loop, ControlFlowGraph<Block> graph) {
    List<Name> labels = loop.blocks().sortBy(graph::indexOf);
    return labels.rotateLeft(labels.indexOf(loop.header())).map(graph::block);
  }

  private boolean isWorthPeeling(Loops.Loop loop, ControlFlowGraph<Block> graph) {
    List<Instr> all = loop.blocks().flatMap(label -> graph.block(label).instrs());
    if (all.size() > MOST_INSTRUCTIONS) {
      return declined(
          graph.block(loop.header()),
          "did not peel the loop %s: it has over %s instructions",
          loop.header(),
          MOST_INSTRUCTIONS);
    } else if (loop.latches().exists(latch -> fallsThrough(graph.block(latch), graph))) {
      return false;
    }
    List<Name> assigned = all.flatMap(Instr::assigned);
    boolean writes =
        all.flatMap(Node::children)
            .exists(value -> Effects.own(value).contains(Effect.WRITES_HEAP));
    return loop.blocks()
        .filter(label -> loop.latches().forAll(latch -> graph.dominators().dominates(label, latch)))
        .flatMap(label -> graph.block(label).descendants(Assign.class))
        .exists(
            a ->
                isRepeatable(a.value(), writes)
                    && !a.used().exists(assigned::contains)
                    && assigned.count(a.target()::equals) == 1);
  }

  private static boolean isRepeatable(Value value, boolean loopWrites) {
    return value instanceof Op op
        ? op.operator() != Operator.ALLOC && !(op.operator() == Operator.LOAD && loopWrites)
        : value.bits().isDefined();
  }
}
