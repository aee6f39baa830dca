package dev.lamina.ir.internal;

import dev.lamina.ir.Node;
import dev.lamina.ir.Position;
import dev.lamina.ir.UsageException;
import io.vavr.collection.List;
import java.util.ArrayList;
import java.util.Iterator;

/**
 * What generated code calls, and the walks that suit any language. A field holds a terminal, a
 * node, or a list or option of either. These are hot, so they test for classes, which is quicker
 * than for interfaces.
 */
public final class Nodes {
  private Nodes() {}

  /** The list of {@code results}; {@code originals} itself if they are its very items. */
  @SuppressWarnings({"unchecked", "ReferenceEquality"}) // The caller filled the array with Ts.
  public static <T> List<T> listOf(Object[] results, List<?> originals) {
    int same = 0;
    for (List<?> rest = originals;
        same < results.length && rest.head() == results[same];
        rest = rest.tail()) {
      same++;
    }
    return (List<T>) (same == results.length ? originals : List.of(results));
  }

  /** {@code field} with each node in it placed at {@code position}. */
  @SuppressWarnings("unchecked") // Node.at and map both keep their receiver's type.
  public static <T> T at(T field, Position position) {
    if (field instanceof AbstractNode node) {
      return (T) node.at(position);
    }
    return (T) Containers.map(field, item -> at(item, position));
  }

  /** The declaring records of a node or a field, on which a helper method can be called. */
  @SuppressWarnings({
    "unchecked",
    "TypeParameterUnusedInFormals"
  }) // The generator knows which records a field's nodes have.
  public static <T> T records(Object field) {
    return (T) Meanings.kept(field);
  }

  /** Whether the record that declares the production of {@code node} implements {@code role}. */
  public static boolean declares(Node node, Class<?> role) {
    return role.isAssignableFrom(Form.of(node.getClass()).declaration);
  }

  /** What a helper method of {@code owner} gave, with nodes for its records. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // As above, the other way.
  public static <T> T nodes(Object result, Node owner, Object... arguments) {
    return (T) Meanings.nodes(result, owner, arguments);
  }

  /** The items at one index of several lists, over which a rule's template is repeated. */
  public record Row(List<Object> items) {
    public static List<Row> zip(List<?>... lists) {
      if (List.of(lists).map(List::size).distinct().size() > 1) {
        throw new IllegalArgumentException("a rule repeats over lists of different lengths");
      }
      List<Iterator<?>> columns = List.of(lists).map(List::iterator);
      return lists[0].map(unused -> new Row(columns.map(Iterator::next)));
    }

    @SuppressWarnings({
      "unchecked",
      "TypeParameterUnusedInFormals"
    }) // The generator knows the types.
    public <T> T get(int column) {
      return (T) items.get(column);
    }
  }

  /** A visitor's result, which takes the visited node's position if it is a node without one. */
  public static <T> T following(Node visited, T result) {
    return result instanceof AbstractNode ? at(result, visited.position()) : result;
  }

  /** The error for an added production that {@code traversal} was written without. */
  public static UsageException unhandled(Object traversal, Node node, String method) {
    return UsageException.unhandled(
        "%s cannot handle '%s'%s, which %s gained after it was written; give it a method '%s'"
            .formatted(
                traversal.getClass().getName(),
                Form.of(node.getClass()).keyword,
                node.position().isKnown() ? " at " + node.position() : "",
                node.grammar(),
                method));
  }

  public static List<Node> within(Node parent) {
    ArrayList<Node> found = new ArrayList<>();
    for (Object field : ((AbstractNode) parent).fieldArray()) {
      addNodes(field, found);
    }
    return List.ofAll(found);
  }

  private static void addNodes(Object field, java.util.List<Node> found) {
    if (field instanceof AbstractNode node) {
      found.add(node);
    } else {
      Containers.forEach(field, item -> addNodes(item, found));
    }
  }

  public static <T> List<T> descendants(Node root, Class<T> type) {
    ArrayList<T> found = new ArrayList<>();
    new Search<>(type, found::add).in(root);
    return List.ofAll(found);
  }

  /** A field of a generated node, as the type that the generator knows it to have. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  public static <T> T field(Object value) {
    return (T) value;
  }
}
