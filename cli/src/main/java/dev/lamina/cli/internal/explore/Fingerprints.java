package dev.lamina.cli.internal.explore;

import static dev.lamina.ir.Listing.isChained;

import dev.lamina.ir.Node;
import dev.lamina.ir.graphs.BasicBlock;
import io.vavr.Tuple;
import io.vavr.collection.List;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.function.Predicate;

/**
 * Tells which trees would read the same, with the library and without, at a fraction of the cost of
 * printing them. What a pass leaves alone is looked at only once.
 */
final class Fingerprints {
  /** A hash of what is shown, and how many nodes that has. */
  record Print(long hash, int nodes) {
    /** Odd, and with its bits well spread. */
    private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

    Print and(Print next) {
      return new Print((Long.rotateLeft(hash, 23) + next.hash) * MULTIPLIER, nodes + next.nodes);
    }
  }

  /** {@code own} leaves out the library's definitions, as a listing does. */
  record Summary(Node node, Print own, Print whole, boolean isAllLibrary, boolean hasBlocks) {}

  private final IdentityHashMap<Node, Summary> known = new IdentityHashMap<>();

  /** The library's constants open a program, and are left out too. */
  Summary ofProgram(Node program) {
    Summary all = of(program);
    Print own = alone(program, new ArrayList<>());
    for (Node part : program.children()) {
      Node rest = part;
      while (isLink(rest, inner -> of(inner).isAllLibrary) && isLibrary(rest)) {
        rest = rest.children().last();
      }
      own = of(rest).isAllLibrary ? own : own.and(of(rest).own);
    }
    return new Summary(program, own, all.whole, all.isAllLibrary, all.hasBlocks);
  }

  private Summary of(Node node) {
    Summary summary = known.get(node);
    if (summary == null) {
      summary = summarize(node);
      known.put(node, summary);
    }
    return summary;
  }

  private Summary summarize(Node node) {
    ArrayList<Summary> children = new ArrayList<>();
    Print whole = alone(node, children);
    Print own = whole;
    boolean isAllLibrary = isLibrary(node);
    boolean hasBlocks = BasicBlock.isOne(node);
    for (Summary child : children) {
      whole = whole.and(child.whole);
      isAllLibrary &= child.isAllLibrary;
      hasBlocks |= child.hasBlocks;
    }
    if (isAllLibrary) {
      return new Summary(node, whole, whole, true, hasBlocks);
    }
    int hidden = 0;
    for (Summary child : children) {
      boolean isHidden = child.isAllLibrary && (isDefinition(child.node) || isGroup(child.node));
      hidden += isHidden ? 1 : 0;
      own = isHidden ? own : own.and(child.own);
    }
    boolean isSkipped = hidden > 0 && isLink(node, this::isDefinition);
    return new Summary(
        node, isSkipped ? of(node.children().last()).own : own, whole, false, hasBlocks);
  }

  /** A node without its children, which are added to {@code children}. */
  private Print alone(Node node, java.util.List<Summary> children) {
    return new Print(
        gather(node.fieldValues(), node.getClass().getSimpleName().hashCode(), children), 1);
  }

  /** Adds the nodes in {@code value} to {@code children}, and all else in it to {@code hash}. */
  private long gather(Object value, long hash, java.util.List<Summary> children) {
    if (value instanceof Node child) {
      children.add(of(child));
      return hash;
    } else if (value instanceof Tuple tuple) {
      return gather(tuple.toSeq(), hash, children);
    } else if (value instanceof Iterable<?> items) {
      long all = hash;
      for (Object item : items) {
        all = gather(item, all, children);
      }
      return gather("]", all, children);
    }
    return new Print(hash, 0).and(new Print(value.toString().hashCode(), 0)).hash;
  }

  private boolean isDefinition(Node node) {
    return of(node).isAllLibrary && node.definedName().isDefined() && !isChained(node);
  }

  private boolean isGroup(Node node) {
    return !isChained(node)
        && !node.children().isEmpty()
        && node.children().forAll(this::isDefinition);
  }

  /** Whether a node goes on to the rest of a chain, and all else that it holds passes a test. */
  private static boolean isLink(Node node, Predicate<Node> test) {
    List<Node> children = node.children();
    return isChained(node) && !children.isEmpty() && children.init().forAll(test);
  }

  private static boolean isLibrary(Node node) {
    return node.position().file().isLibrary();
  }
}
