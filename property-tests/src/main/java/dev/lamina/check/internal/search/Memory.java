package dev.lamina.check.internal.search;

import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import java.util.concurrent.CompletableFuture;

/**
 * What the tries of one run have learnt. A try knows exactly what all but the last few before it
 * found, so several can run at once and the result does not depend on their timing.
 */
final class Memory {
  private static final int LAG = 4;

  private final java.util.Map<Integer, CompletableFuture<Map<String, Pool>>> after =
      new java.util.HashMap<>();
  private final java.util.Map<Integer, Map<String, Pool>> waiting = new java.util.HashMap<>();
  private Map<String, Pool> merged = HashMap.empty();
  private int next;

  /** The pools by name, which are not to be changed. Each try asks once. */
  Map<String, Pool> before(int index) {
    if (index < LAG) {
      return HashMap.empty();
    }
    Map<String, Pool> known = after(index - LAG).join();
    synchronized (this) {
      after.remove(index - LAG);
    }
    return known;
  }

  /** Takes the copies that a try has worked on. Each try must report, or later ones wait. */
  synchronized void report(int index, Map<String, Pool> copies) {
    waiting.put(index, copies);
    for (var found = waiting.remove(next); found != null; found = waiting.remove(next)) {
      for (var copy : found) {
        merged = merged.put(copy._1(), merged.get(copy._1()).getOrElse(Pool::new).with(copy._2()));
      }
      after(next++).complete(merged);
    }
  }

  private synchronized CompletableFuture<Map<String, Pool>> after(int index) {
    return after.computeIfAbsent(index, unused -> new CompletableFuture<>());
  }
}
