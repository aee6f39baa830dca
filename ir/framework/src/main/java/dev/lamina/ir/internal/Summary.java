package dev.lamina.ir.internal;

import io.vavr.collection.List;
import io.vavr.control.Option;

/**
 * The word in which a node keeps what every traversal asks of it: its production, whether it has a
 * position, and a bit for each production that may occur in its tree. A walk that wants none of
 * those need not enter the tree.
 */
final class Summary {
  private static final long PLACED = 1;
  private static final int INDEX_SHIFT = 1;
  private static final int NO_INDEX = 0x7fff;
  private static final int PRODUCTIONS_SHIFT = 16;

  /** The productions from this index on share one bit. */
  private static final int SHARED = Long.SIZE - 1 - PRODUCTIONS_SHIFT;

  /** Reading a list for each node made around it could take quadratic time. */
  private static final int LONGEST_LIST = 64;

  static final long ANY_PRODUCTION = -1L << PRODUCTIONS_SHIFT;

  /** For the nodes of jars that are older than summaries. */
  static final long UNKNOWN = ~PLACED;

  private Summary() {}

  static long of(int index, boolean isPlaced, long below) {
    return (below & ANY_PRODUCTION)
        | bit(index)
        | ((long) index << INDEX_SHIFT)
        | (isPlaced ? PLACED : 0);
  }

  static long bit(int index) {
    return 1L << (PRODUCTIONS_SHIFT + Math.min(index, SHARED));
  }

  /** The bit of a production, or none if others share it. */
  static long ownBit(int index) {
    return index < SHARED ? bit(index) : 0;
  }

  /** The productions in a field that is a container. */
  static long within(Object field) {
    if (field instanceof AbstractNode node) {
      return node.summary;
    } else if (field instanceof List.Cons<?> list && list.length() <= LONGEST_LIST) {
      long all = 0;
      for (Object rest = list; rest instanceof List.Cons<?> items; rest = items.tail()) {
        all |= items.head() instanceof AbstractNode node ? node.summary : within(items.head());
      }
      return all;
    } else if (field instanceof Option.Some<?> some) {
      return within(some.get());
    }
    return field instanceof List.Nil<?> || field instanceof Option.None<?> ? 0 : ANY_PRODUCTION;
  }

  /** False also where that is not known. */
  static boolean isPlaced(AbstractNode node) {
    return (node.summary & PLACED) != 0;
  }

  static int index(AbstractNode node) {
    int index = ((int) node.summary >> INDEX_SHIFT) & NO_INDEX;
    return index == NO_INDEX ? node.productionIndex() : index;
  }

  /** Whether the two could have the same fields. */
  static boolean agree(AbstractNode one, AbstractNode other) {
    return (one.summary | PLACED) == (other.summary | PLACED);
  }
}
