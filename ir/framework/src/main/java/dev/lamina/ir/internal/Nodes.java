package dev.lamina.ir.internal;

import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.ir.Position;
import dev.lamina.ir.UsageException;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.function.Consumer;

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
    } else if (field instanceof List.Cons<?> items) {
      return (T) items.map(item -> at(item, position));
    }
    return field instanceof Option.Some<?> some ? (T) Option.some(at(some.get(), position)) : field;
  }

  /** A visitor's result, which takes the visited node's position if it is a node without one. */
  public static <T> T following(Node visited, T result) {
    return result instanceof AbstractNode ? at(result, visited.position()) : result;
  }

  /** The error for an added production that {@code traversal} was written without. */
  public static UsageException unhandled(Object traversal, Node node, String method) {
    return new UsageException(
        "%s cannot handle '%s'%s, which %s gained after it was written; give it a method '%s'"
            .formatted(
                traversal.getClass().getName(),
                Form.of(node.getClass()).keyword,
                node.position().isKnown() ? " at " + node.position() : "",
                node.grammar(),
                method));
  }

  /** A node of the production of {@code model}, with these fields and no position. */
  public static Node rebuilt(Node model, List<Object> fields) {
    return (Node) Form.of(model.getClass()).build(fields);
  }

  public static List<Node> within(Node parent) {
    List<Node> reversed = List.empty();
    for (Object field : ((AbstractNode) parent).fieldArray()) {
      reversed = withNodesOf(field, reversed);
    }
    return reversed.reverse();
  }

  private static List<Node> withNodesOf(Object field, List<Node> reversed) {
    for (Object rest = field; rest instanceof List.Cons<?> items; rest = items.tail()) {
      reversed = withNodesOf(items.head(), reversed);
    }
    return field instanceof AbstractNode node
        ? reversed.prepend(node)
        : field instanceof Option.Some<?> some ? withNodesOf(some.get(), reversed) : reversed;
  }

  public static <T> List<T> descendants(Node root, Class<T> type) {
    ArrayList<T> found = new ArrayList<>();
    walk(
        root,
        !Node.class.isAssignableFrom(type),
        part -> {
          if (type.isInstance(part)) {
            found.add(type.cast(part));
          }
        });
    return List.ofAll(found);
  }

  /**
   * Shows {@code visitor} each node, parents first; and with {@code terminals} each of those too.
   */
  static void walk(Object field, boolean terminals, Consumer<Object> visitor) {
    if (field instanceof AbstractNode node) {
      visitor.accept(node);
      for (Object part : node.fieldArray()) {
        walk(part, terminals, visitor);
      }
    } else if (field instanceof List.Cons<?>) {
      for (Object rest = field; rest instanceof List.Cons<?> items; rest = items.tail()) {
        walk(items.head(), terminals, visitor);
      }
    } else if (field instanceof Option.Some<?> some) {
      walk(some.get(), terminals, visitor);
    } else if (terminals) {
      visitor.accept(field);
      if (field instanceof Record && !(field instanceof Name)) {
        walk(Form.of(field.getClass()).fieldValues(field), true, visitor);
      }
    }
  }
}
