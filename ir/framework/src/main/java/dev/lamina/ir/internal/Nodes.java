package dev.lamina.ir.internal;

import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.ir.Position;
import dev.lamina.ir.UsageException;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/**
 * What generated code calls, and the walks that suit any language. A field holds a terminal, a
 * node, or a list or option of either. These are hot, so they test for classes, which is quicker
 * than for interfaces.
 */
@SuppressWarnings("ReferenceEquality") // Unchanged parts are told by their identity.
public final class Nodes {
  private Nodes() {}

  /** Gives a new node its summary. {@code below} joins those of its fields. */
  public static <N extends AbstractNode> N made(N node, int index, boolean isPlaced, long below) {
    node.summary = Summary.of(index, isPlaced, below);
    return node;
  }

  /** Whether a node is known to have a position. Reading the position would miss the cache. */
  public static boolean isPlaced(AbstractNode node) {
    return Summary.isPlaced(node);
  }

  public static long summaryOf(Object node) {
    return ((AbstractNode) node).summary;
  }

  public static long summaryWithin(Object container) {
    return Summary.within(container);
  }

  /** {@link Node#productionIndex}, without a call by way of an interface. */
  public static int index(Object node) {
    return Summary.index((AbstractNode) node);
  }

  /** {@code result}, at the position of {@code original} unless it has one. */
  public static <T> T placed(T result, Object original) {
    return Summary.isPlaced((AbstractNode) result) ? result : moved(result, original);
  }

  @SuppressWarnings("unchecked") // Node.at keeps its receiver's type.
  private static <T> T moved(T result, Object original) {
    return (T) ((AbstractNode) result).at(((AbstractNode) original).position());
  }

  /** As {@link #placed}, but the original itself if a pass has only put it together again. */
  public static <T> T inPlaceOf(T original, T result) {
    return result == original || isRebuilt((AbstractNode) original, (AbstractNode) result)
        ? original
        : placed(result, original);
  }

  private static boolean isRebuilt(AbstractNode original, AbstractNode result) {
    return Summary.agree(original, result)
        && result.hasPartsOf(original)
        && (!Summary.isPlaced(result) || result.position() == original.position());
  }

  /** Whether two fields hold the very same parts, none of which still needs a position. */
  public static boolean isSame(Object one, Object other) {
    if (one instanceof AbstractNode node) {
      return one == other && Summary.isPlaced(node);
    } else if (one instanceof Name name) {
      return name.equals(other);
    } else if (one instanceof Option.Some<?> some && other instanceof Option.Some<?> second) {
      return isSame(some.get(), second.get());
    } else if (one instanceof List.Cons<?> items && other instanceof List.Cons<?> others) {
      return items.length() == others.length() && areSame(items, others);
    }
    return one == other && !Containers.isTable(one);
  }

  private static boolean areSame(Object one, Object other) {
    while (one instanceof List.Cons<?> items && other instanceof List.Cons<?> others) {
      if (!isSame(items.head(), others.head())) {
        return false;
      }
      one = items.tail();
      other = others.tail();
    }
    return true;
  }

  /**
   * Notes what the first item of {@code rest}, a tail of {@code all}, has become. There is no array
   * of results until one differs.
   */
  public static Object @Nullable [] noting(
      Object @Nullable [] results, List<?> all, List.Cons<?> rest, Object result) {
    if (results == null) {
      if (result == rest.head()) {
        return null;
      }
      results = itemsBefore((List.Cons<?>) all, rest);
    }
    results[results.length - rest.length()] = result;
    return results;
  }

  private static Object[] itemsBefore(List.Cons<?> all, List.Cons<?> rest) {
    Object[] items = new Object[all.length()];
    int index = 0;
    for (List.Cons<?> cell = all; cell != rest; cell = (List.Cons<?>) cell.tail()) {
      items[index++] = cell.head();
    }
    return items;
  }

  /** The list of what {@link #noting} has noted. */
  @SuppressWarnings("unchecked") // The caller filled the array with Ts.
  public static <T> List<T> noted(Object @Nullable [] results, List<?> originals) {
    return (List<T>) (results == null ? originals : listOf(results));
  }

  /** As {@link List#of}, with half the calls by way of an interface. */
  private static List<Object> listOf(Object[] items) {
    if (items.length == 0) {
      return List.empty();
    }
    var list = (List.Cons<Object>) List.of(items[items.length - 1]);
    for (int i = items.length - 2; i >= 0; i--) {
      list = (List.Cons<Object>) list.prepend(items[i]);
    }
    return list;
  }

  /** What older jars call in place of {@link #noting} and {@link #noted}. */
  @SuppressWarnings("unchecked") // The caller filled the array with Ts.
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
  @SuppressWarnings("unchecked") // Node.at keeps its receiver's type.
  public static <T> T at(T field, Position position) {
    if (field instanceof AbstractNode node) {
      return Summary.isPlaced(node) ? field : (T) node.at(position);
    } else if (field instanceof List.Cons<?> all) {
      return (T) allAt(all, position);
    }
    return field instanceof List.Nil<?> || field instanceof Option.None<?>
        ? field
        : (T) Containers.map(field, item -> at(item, position));
  }

  /** The placed tail is shared, since a lowering often grows a long block at its front. */
  @SuppressWarnings("unchecked") // Placing keeps each item's type.
  private static List<?> allAt(List.Cons<?> all, Position position) {
    List<?> placedTail = all;
    int count = 0;
    for (Object rest = all; rest instanceof List.Cons<?> items; rest = items.tail()) {
      if (!(items.head() instanceof AbstractNode node && Summary.isPlaced(node))) {
        placedTail = items.tail();
        count = all.length() - items.length() + 1;
      }
    }
    if (count == 0) {
      return all;
    }
    Object[] front = new Object[count];
    int index = 0;
    for (Object rest = all;
        index < count && rest instanceof List.Cons<?> items;
        rest = items.tail()) {
      front[index++] = at(items.head(), position);
    }
    List<Object> result = (List<Object>) placedTail;
    while (index > 0) {
      result = result.prepend(front[--index]);
    }
    return result;
  }

  public static void show(Object search, Object field) {
    ((Search<?>) search).in(field);
  }

  public static void showNode(Object search, Object node) {
    ((Search<?>) search).inNode((AbstractNode) node);
  }

  public static void showName(Object search, Name name) {
    ((Search<?>) search).inName(name);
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
      Object[][] columns = new Object[lists.length][];
      for (int i = 0; i < lists.length; i++) {
        columns[i] = lists[i].toJavaArray();
        if (columns[i].length != columns[0].length) {
          throw new IllegalArgumentException("a rule repeats over lists of different lengths");
        }
      }
      List<Row> rows = List.empty();
      for (int row = columns[0].length - 1; row >= 0; row--) {
        List<Object> items = List.empty();
        for (int i = columns.length - 1; i >= 0; i--) {
          items = items.prepend(columns[i][row]);
        }
        rows = rows.prepend(new Row(items));
      }
      return rows;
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
    return result instanceof AbstractNode ? placed(result, visited) : result;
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
    Object[] fields = ((AbstractNode) parent).fieldArray();
    List<Node> found = List.empty();
    for (int i = fields.length - 1; i >= 0; i--) {
      found = prependNodes(fields[i], found);
    }
    return found;
  }

  @SuppressWarnings("unchecked") // The items of a list are all of one kind.
  private static List<Node> prependNodes(Object field, List<Node> later) {
    if (field instanceof AbstractNode node) {
      return later.prepend(node);
    } else if (field instanceof List.Cons<?> items && items.head() instanceof AbstractNode) {
      return later.prependAll((List<Node>) items);
    } else if (!Containers.mayHoldItems(field)) {
      return later;
    }
    ArrayList<Object> items = new ArrayList<>();
    Containers.forEach(field, items::add);
    List<Node> found = later;
    for (int i = items.size() - 1; i >= 0; i--) {
      found = prependNodes(items.get(i), found);
    }
    return found;
  }

  @SuppressWarnings("unchecked") // The search finds only Ts.
  public static <T> List<T> descendants(Node root, Class<T> type) {
    return (List<T>) listOf(search(root, type).toArray());
  }

  public static <T> java.util.List<T> search(Node root, Class<T> type) {
    ArrayList<T> found = new ArrayList<>();
    new Search<>(type, found::add).in(root);
    return found;
  }

  /** A field of a generated node, as the type that the generator knows it to have. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  public static <T> T field(Object value) {
    return (T) value;
  }
}
