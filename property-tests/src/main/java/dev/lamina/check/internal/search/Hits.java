package dev.lamina.check.internal.search;

import java.util.function.IntConsumer;

/** Counts how often a thread goes from one probe to another. Probed code calls this. */
public final class Hits {
  private static final int EDGES = 1 << 15;
  private static final ThreadLocal<Hits> OWN = ThreadLocal.withInitial(Hits::new);

  private final int[] counts = new int[EDGES];
  private final int[] taken = new int[EDGES];
  private int size;
  private int previous;

  private Hits() {}

  public static void hit(int probe) {
    Hits own = OWN.get();
    int edge = (probe ^ own.previous) & (EDGES - 1);
    own.previous = probe >>> 1;
    if (own.counts[edge] == 0) {
      own.taken[own.size++] = edge;
    }
    own.counts[edge] = Math.min(own.counts[edge] + 1, EDGES);
  }

  /** A method is about to give this answer. */
  public static void answer(boolean value, int probe) {
    hit(value ? probe : ~probe);
  }

  /** Reports each edge that {@code work} takes, told apart by once, a few times and often. */
  static void during(Runnable work, IntConsumer reached) {
    Hits own = OWN.get();
    own.drain(unused -> {});
    work.run();
    own.drain(reached);
  }

  private void drain(IntConsumer reached) {
    for (int i = 0; i < size; i++) {
      int count = counts[taken[i]];
      reached.accept(taken[i] + EDGES * (count == 1 ? 0 : count < 4 ? 1 : 2));
      counts[taken[i]] = 0;
    }
    size = 0;
    previous = 0;
  }
}
