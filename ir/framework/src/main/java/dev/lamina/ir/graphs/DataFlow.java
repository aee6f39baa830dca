package dev.lamina.ir.graphs;

import dev.lamina.ir.FixedPoint;
import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import io.vavr.collection.List;
import java.util.HashMap;
import java.util.function.BinaryOperator;

/**
 * A data-flow analysis: a lattice of facts, and what a block does to a fact. One that is registered
 * or in a plug-in shows in {@code dump --facts} and in the explorer, under its class's name.
 *
 * @param <B> the type of a block
 * @param <F> a fact, which has {@code equals} and {@code toString}
 */
public abstract class DataFlow<B, F> {
  /** Whether facts flow with the edges, or against them. */
  public enum Direction {
    FORWARD,
    BACKWARD
  }

  private final Class<B> blocks;
  private final Direction direction;
  private final F bottom;
  private final BinaryOperator<F> join;

  /**
   * @param bottom the fact for a block that nothing has reached yet, which joins change nothing of
   * @param join the fact that holds where two paths meet
   */
  protected DataFlow(Class<B> blocks, Direction direction, F bottom, BinaryOperator<F> join) {
    this.blocks = blocks;
    this.direction = direction;
    this.bottom = bottom;
    this.join = join;
  }

  /** The fact on the far side of {@code block}: at its end going forwards, else at its start. */
  protected abstract F transfer(B block, F fact);

  /** The fact at the entry going forwards, and else where the function is left. */
  protected F boundary() {
    return bottom;
  }

  /**
   * Whether this suits the graph of {@code block}. One of any {@link Node} needs its statements.
   */
  public boolean accepts(Node block) {
    return blocks.equals(Node.class) ? !Statement.allIn(block).isEmpty() : blocks.isInstance(block);
  }

  /** The least facts that hold on every path through {@code graph}. */
  public final Facts<F> solve(ControlFlowGraph<? extends B> graph) {
    boolean isForward = direction == Direction.FORWARD;
    List<Name> order = isForward ? graph.reversePostorder() : graph.postorder();
    // Each near side is an unknown. A block pushes its far side on, so a wide join costs no more.
    java.util.Map<Name, F> far = new HashMap<>();
    FixedPoint<Name, F> near =
        FixedPoint.of(
            bottom,
            join,
            (label, facts) -> {
              F result = transfer(graph.block(label), facts.get(label));
              far.put(label, result);
              (isForward ? graph.successors(label) : graph.predecessors(label))
                  .forEach(next -> facts.add(next, result));
              return bottom;
            });
    near.sweep(order);
    order
        .filter(
            label -> isForward ? label.equals(graph.entry()) : graph.successors(label).isEmpty())
        .forEach(label -> near.add(label, boundary()));
    java.util.Map<Name, F> solved = new HashMap<>();
    order.forEach(label -> solved.put(label, near.get(label)));
    return isForward ? new Facts<>(solved, far, bottom) : new Facts<>(far, solved, bottom);
  }

  /** Likewise, for a graph whose blocks this {@link #accepts}. */
  public final Facts<F> solveAny(List<? extends Node> graph) {
    return solve(
        ControlFlowGraph.of(
            graph.map(blocks::cast),
            block -> BasicBlock.of((Node) block).label(),
            block -> BasicBlock.of((Node) block).successors()));
  }

  /** What holds at the two ends of each block. For an unreachable one that is the bottom. */
  public static final class Facts<F> {
    private final java.util.Map<Name, F> starts;
    private final java.util.Map<Name, F> ends;
    private final F bottom;

    private Facts(java.util.Map<Name, F> starts, java.util.Map<Name, F> ends, F bottom) {
      this.starts = starts;
      this.ends = ends;
      this.bottom = bottom;
    }

    public F atStart(Name label) {
      return starts.getOrDefault(label, bottom);
    }

    public F atEnd(Name label) {
      return ends.getOrDefault(label, bottom);
    }
  }
}
