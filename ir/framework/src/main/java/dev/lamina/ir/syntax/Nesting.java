package dev.lamina.ir.syntax;

import dev.lamina.ir.CompileException;
import dev.lamina.ir.Node;
import dev.lamina.ir.Position;
import dev.lamina.ir.SourceFile;
import io.vavr.collection.List;
import java.util.function.Supplier;

/** Counts how deep a recursion over a program is, and refuses what later passes could not walk. */
public final class Nesting {
  /** The limit of {@link Tokens} and {@link DatumReader}. */
  static final int USUAL = 10_000;

  private final Problems problems;
  private final int deepest;
  private int depth;

  public Nesting(Problems problems, int deepest) {
    this.problems = problems;
    this.deepest = deepest;
  }

  /** Does {@code work} one level down. */
  public <T> T deeper(Position position, Supplier<T> work) {
    int outer = depth;
    descend(position);
    try {
      return work.get();
    } finally {
      depth = outer;
    }
  }

  /**
   * Goes one level down until the enclosing {@link #deeper} ends, as each operator of a chain does.
   */
  public void descend(Position position) {
    if (depth == deepest) {
      throw tooDeep(problems, position, deepest);
    }
    depth++;
  }

  /**
   * Gives the tree that {@code parser} builds from the whole of {@code file}. It is refused if it
   * has grown too deep by a recursion or a loop that no one counted.
   */
  static <N extends Node> N tree(SourceFile file, Problems problems, Supplier<N> parser) {
    Position whole = file.span(0, file.text().length());
    N tree;
    try {
      tree = parser.get();
    } catch (StackOverflowError exhausted) {
      throw tooDeep(problems, whole, USUAL);
    }
    // One level of the text may well make two of the tree.
    List<Node> level = List.of(tree);
    for (int depth = 0; !level.isEmpty(); depth++) {
      if (depth > 2 * USUAL) {
        throw tooDeep(
            problems, level.map(Node::position).find(Position::isKnown).getOrElse(whole), USUAL);
      }
      level = level.flatMap(Node::children);
    }
    return placed(tree, whole);
  }

  /** {@code value} at {@code position}, if it is a node that has none. */
  @SuppressWarnings("unchecked") // A node's at gives its own type.
  static <T> T placed(T value, Position position) {
    return value instanceof Node node ? (T) node.at(position) : value;
  }

  private static CompileException tooDeep(Problems problems, Position position, int deepest) {
    return problems.fatal(position, "this is nested more than " + deepest + " levels deep");
  }
}
