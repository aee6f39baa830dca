package dev.lamina.ir.internal;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Set;
import io.vavr.control.Option;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * The lists, options, sets and maps in fields. Anything else counts as holding nothing. These are
 * hot, so they test for classes first, which is quicker than for interfaces.
 */
public final class Containers {
  private Containers() {}

  /** Shows {@code action} each item; of a map, each key and then its value. */
  public static void forEach(Object field, Consumer<Object> action) {
    if (field instanceof List.Cons<?>) {
      for (Object rest = field; rest instanceof List.Cons<?> items; rest = items.tail()) {
        action.accept(items.head());
      }
    } else if (field instanceof Option.Some<?> some) {
      action.accept(some.get());
    } else if (mayHoldItems(field)) {
      if (field instanceof Map<?, ?> map) {
        for (Tuple2<?, ?> entry : map) {
          action.accept(entry._1());
          action.accept(entry._2());
        }
      } else if (field instanceof Set<?> set) {
        set.forEach(action);
      }
    }
  }

  /** {@code field} with its items changed, in that same order; itself if they all stay. */
  @SuppressWarnings("ReferenceEquality") // Unchanged parts are told by their identity.
  public static Object map(Object field, UnaryOperator<Object> change) {
    if (field instanceof List.Cons<?> items) {
      Object[] results = null;
      for (Object rest = items; rest instanceof List.Cons<?> cell; rest = cell.tail()) {
        results = Nodes.noting(results, items, cell, change.apply(cell.head()));
      }
      return Nodes.noted(results, items);
    } else if (field instanceof Option.Some<?> some) {
      Object result = change.apply(some.get());
      return result == some.get() ? field : Option.some(result);
    } else if (!mayHoldItems(field)) {
      return field;
    } else if (field instanceof Map<?, ?> map) {
      Map<Object, Object> result = map.map((k, v) -> Tuple.of(change.apply(k), change.apply(v)));
      return result.corresponds(map, (a, b) -> a._1() == b._1() && a._2() == b._2()) ? map : result;
    } else if (field instanceof Set<?> set) {
      Set<Object> result = set.map(change);
      return result.equals(set) ? set : result;
    }
    return field;
  }

  static boolean isTable(Object field) {
    return mayHoldItems(field) && (field instanceof Map<?, ?> || field instanceof Set<?>);
  }

  /** False for most of what holds nothing, so that a hot caller need not make a lambda for it. */
  public static boolean mayHoldItems(Object field) {
    return !(field instanceof Record
        || field instanceof Enum<?>
        || field instanceof String
        || field instanceof Number
        || field instanceof Boolean
        || field instanceof List.Nil<?>
        || field instanceof Option.None<?>);
  }
}
