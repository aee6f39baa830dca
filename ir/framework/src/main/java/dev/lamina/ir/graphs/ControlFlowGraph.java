package dev.lamina.ir.graphs;

import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import io.vavr.Lazy;
import io.vavr.collection.List;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The blocks of one function, and the edges between them. Blocks go by their labels.
 *
 * @param <B> the type of a block
 */
public final class ControlFlowGraph<B> {
  /** A block, with what a depth-first search from the entry has found of it. */
  static final class Vertex {
    final Name label;
    final int index;
    final List<Name> targets;
    List<Vertex> successors = List.empty();
    List<Vertex> predecessors = List.empty();
    @Nullable Vertex foundFrom;

    /** The places in preorder and in reverse postorder; -1 if the block is unreachable. */
    int found = -1;

    int rank = -1;

    Vertex(Name label, int index, List<Name> targets) {
      this.label = label;
      this.index = index;
      this.targets = targets;
    }
  }

  private final ArrayList<B> blocks = new ArrayList<>();
  private final HashMap<Name, Vertex> byLabel = new HashMap<>();
  private final List<Vertex> vertices;
  final ArrayList<Vertex> inPreorder = new ArrayList<>();
  private List<Vertex> inReversePostorder = List.empty();
  private final Lazy<Dominators> dominators = Lazy.of(() -> new Dominators(this));
  private final Lazy<Loops> loops = Lazy.of(() -> new Loops(this));

  private ControlFlowGraph(
      List<B> given, Function<B, Name> label, Function<B, List<Name>> successors) {
    given.forEach(blocks::add);
    vertices = given.zipWithIndex((b, i) -> new Vertex(label.apply(b), i, successors.apply(b)));
    for (Vertex vertex : vertices) {
      if (byLabel.put(vertex.label, vertex) != null) {
        throw new IllegalArgumentException("two blocks are labelled " + vertex.label);
      }
    }
    vertices.forEach(vertex -> vertex.successors = vertex.targets.map(this::vertex));
    search();
    for (Vertex from : inReversePostorder.reverse()) {
      from.successors.forEach(to -> to.predecessors = to.predecessors.prepend(from));
    }
  }

  /** The graph of nodes that are {@link BasicBlock}s. The first is the entry. */
  public static <B extends Node> ControlFlowGraph<B> of(List<B> blocks) {
    return of(blocks, b -> BasicBlock.of(b).label(), b -> BasicBlock.of(b).successors());
  }

  /** The graph of anything that has a name and edges, such as functions and their calls. */
  public static <B> ControlFlowGraph<B> of(
      List<B> blocks, Function<B, Name> label, Function<B, List<Name>> successors) {
    if (blocks.isEmpty()) {
      throw new IllegalArgumentException("a graph needs a block to start at");
    }
    return new ControlFlowGraph<>(blocks, label, successors);
  }

  /** Later successors are searched first, which puts the first one next in reverse postorder. */
  private void search() {
    ArrayDeque<Vertex> path = new ArrayDeque<>();
    ArrayDeque<List<Vertex>> untried = new ArrayDeque<>();
    untried.push(List.of(vertices.head()));
    while (!path.isEmpty() || !untried.getFirst().isEmpty()) {
      List<Vertex> rest = untried.pop();
      if (rest.isEmpty()) {
        inReversePostorder = inReversePostorder.prepend(path.pop());
        continue;
      }
      untried.push(rest.tail());
      Vertex next = rest.head();
      if (next.found < 0) {
        next.found = inPreorder.size();
        next.foundFrom = path.peek();
        inPreorder.add(next);
        path.push(next);
        untried.push(next.successors.reverse());
      }
    }
    inReversePostorder.forEachWithIndex((vertex, rank) -> vertex.rank = rank);
  }

  Vertex vertex(Name label) {
    Vertex vertex = byLabel.get(label);
    if (vertex == null) {
      throw new IllegalArgumentException("no block is labelled " + label);
    }
    return vertex;
  }

  public Name entry() {
    return vertices.head().label;
  }

  public B block(Name label) {
    return blocks.get(vertex(label).index);
  }

  public List<B> blocks() {
    return List.ofAll(blocks);
  }

  /** Every label, in the order in which the blocks were given. */
  public List<Name> labels() {
    return labels(vertices);
  }

  /** Where the block stands among those given, from 0. */
  public int indexOf(Name label) {
    return vertex(label).index;
  }

  public List<Name> successors(Name label) {
    return vertex(label).targets;
  }

  /** The reachable blocks that lead here, once for each edge. */
  public List<Name> predecessors(Name label) {
    return labels(vertex(label).predecessors);
  }

  /** Whether two or more edges from reachable blocks meet here. */
  public boolean isJoin(Name label) {
    return vertex(label).predecessors.size() > 1;
  }

  public boolean isReachable(Name label) {
    return vertex(label).found >= 0;
  }

  /** The reachable blocks, each before its successors except along edges that close a cycle. */
  public List<Name> reversePostorder() {
    return labels(inReversePostorder);
  }

  public List<Name> postorder() {
    return reversePostorder().reverse();
  }

  /** Whether an edge between these reachable blocks goes against the reverse postorder. */
  public boolean isRetreating(Name from, Name to) {
    return vertex(to).rank <= vertex(from).rank;
  }

  /** Whether each cycle can be entered at one block only, which makes it part of a natural loop. */
  public boolean isReducible() {
    return reversePostorder().forAll(from -> !successors(from).exists(to -> isStray(from, to)));
  }

  /** Whether this edge closes a cycle that can be entered without passing its target. */
  public boolean isStray(Name from, Name to) {
    return isRetreating(from, to) && !dominators().dominates(to, from);
  }

  /**
   * The strongly connected components among some reachable blocks: the largest sets of them within
   * which each leads to all the others.
   */
  public List<List<Name>> components(List<Name> region) {
    return new Components(region.map(this::vertex)).all().map(ControlFlowGraph::labels);
  }

  public Dominators dominators() {
    return dominators.get();
  }

  public Loops loops() {
    return loops.get();
  }

  static List<Name> labels(List<Vertex> vertices) {
    return vertices.map(vertex -> vertex.label);
  }
}
