package dev.lamina.ir.graphs;

import static java.util.Objects.requireNonNull;

import dev.lamina.ir.Name;
import dev.lamina.ir.graphs.ControlFlowGraph.Vertex;
import io.vavr.Lazy;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.function.Predicate;

/**
 * The dominator tree of a graph's reachable blocks. One block <em>dominates</em> another if every
 * path from the entry to the other passes through it, so each block dominates itself.
 */
public final class Dominators {
  private static final int NONE = -1;

  // Blocks are numbered in the preorder of the graph's search, in which dominators come first.
  private final ControlFlowGraph<?> graph;
  private final int[] parent;
  private final java.util.List<List<Name>> children;

  /** A subtree takes up the places from {@code start} on, {@code size} of them. */
  private final int[] start;

  private final int[] size;
  private final Lazy<java.util.List<List<Name>>> frontiers = Lazy.of(this::findFrontiers);

  Dominators(ControlFlowGraph<?> graph) {
    this.graph = graph;
    int count = graph.inPreorder.size();
    parent = immediateDominators(graph.inPreorder);
    children = new ArrayList<>(Collections.nCopies(count, List.empty()));
    start = new int[count];
    size = new int[count];
    for (Name label : graph.postorder()) {
      int block = number(label);
      size[block]++;
      if (block > 0) {
        size[parent[block]] += size[block];
        children.set(parent[block], children.get(parent[block]).prepend(label));
      }
    }
    for (int block = 0; block < count; block++) {
      int next = start[block] + 1;
      for (Name child : children.get(block)) {
        start[number(child)] = next;
        next += size[number(child)];
      }
    }
  }

  /** The algorithm of Lengauer and Tarjan, in its simple form. */
  private static int[] immediateDominators(java.util.List<Vertex> vertices) {
    int count = vertices.size();
    int[] dominator = new int[count];
    java.util.List<List<Integer>> waiting =
        new ArrayList<>(Collections.nCopies(count, List.empty()));
    Forest forest = new Forest(count);
    int[] semi = forest.semi;
    for (int block = count - 1; block > 0; block--) {
      for (Vertex from : vertices.get(block).predecessors) {
        semi[block] = Math.min(semi[block], semi[forest.leastAbove(from.found)]);
      }
      waiting.set(semi[block], waiting.get(semi[block]).prepend(block));
      int above = requireNonNull(vertices.get(block).foundFrom).found;
      forest.ancestor[block] = above;
      for (int other : waiting.set(above, List.empty())) {
        int least = forest.leastAbove(other);
        dominator[other] = semi[least] < semi[other] ? least : above;
      }
    }
    for (int block = 1; block < count; block++) {
      if (dominator[block] != semi[block]) {
        dominator[block] = dominator[dominator[block]];
      }
    }
    dominator[0] = NONE;
    return dominator;
  }

  /** The part of the search's tree that is done, with its paths compressed. */
  private static final class Forest {
    final int[] semi;
    final int[] ancestor;
    private final int[] least;
    private final int[] path;

    Forest(int count) {
      semi = new int[count];
      Arrays.setAll(semi, block -> block);
      least = semi.clone();
      path = new int[count];
      ancestor = new int[count];
      Arrays.fill(ancestor, NONE);
    }

    /** The block with the least semidominator on the way up, short of the root. */
    int leastAbove(int block) {
      int length = 0;
      for (int at = block; ancestor[at] != NONE && ancestor[ancestor[at]] != NONE; ) {
        path[length++] = at;
        at = ancestor[at];
      }
      while (length > 0) {
        int at = path[--length];
        if (semi[least[ancestor[at]]] < semi[least[at]]) {
          least[at] = least[ancestor[at]];
        }
        ancestor[at] = ancestor[ancestor[at]];
      }
      return least[block];
    }
  }

  /** The nearest other block that dominates this one; none for the entry. */
  public Option<Name> immediate(Name label) {
    int above = parent[number(label)];
    return Option.when(above != NONE, () -> graph.inPreorder.get(above).label);
  }

  /** The blocks that this one immediately dominates, in reverse postorder. */
  public List<Name> children(Name label) {
    return children.get(number(label));
  }

  /** How many blocks this one dominates. */
  public int size(Name label) {
    return size[number(label)];
  }

  /** Takes constant time. */
  public boolean dominates(Name above, Name below) {
    int distance = start[number(below)] - start[number(above)];
    return distance >= 0 && distance < size(above);
  }

  /** Where a block's dominance ends: the joins that it leads to, and does not strictly dominate. */
  public List<Name> frontier(Name label) {
    return frontiers.get().get(number(label));
  }

  /**
   * The frontiers of these blocks, the frontiers of those, and so on. That is where a variable
   * which these blocks assign needs a φ. A block that is not {@code wanted}, as where the variable
   * is dead, is left out and not followed.
   */
  public List<Name> iteratedFrontier(Iterable<Name> labels, Predicate<Name> wanted) {
    LinkedHashSet<Name> found = new LinkedHashSet<>();
    ArrayDeque<Name> waiting = new ArrayDeque<>();
    labels.forEach(waiting::add);
    while (!waiting.isEmpty()) {
      for (Name join : frontier(waiting.pop())) {
        if (wanted.test(join) && found.add(join)) {
          waiting.add(join);
        }
      }
    }
    return List.ofAll(found);
  }

  private java.util.List<List<Name>> findFrontiers() {
    java.util.List<List<Name>> all =
        new ArrayList<>(Collections.nCopies(parent.length, List.empty()));
    for (Name join : graph.postorder()) {
      int end = parent[number(join)];
      for (Vertex from : graph.vertex(join).predecessors) {
        for (int at = from.found; at != end && !all.get(at).headOption().contains(join); ) {
          all.set(at, all.get(at).prepend(join));
          at = parent[at];
        }
      }
    }
    return all;
  }

  private int number(Name label) {
    int found = graph.vertex(label).found;
    if (found < 0) {
      throw new IllegalArgumentException(label + " is unreachable, and so has no dominators");
    }
    return found;
  }
}
