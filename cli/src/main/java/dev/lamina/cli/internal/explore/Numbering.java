package dev.lamina.cli.internal.explore;

import io.vavr.collection.List;
import java.util.LinkedHashMap;
import java.util.Map;

/** Numbers things in the order in which they are first seen. */
final class Numbering<T> {
  private final Map<T, Integer> indexes = new LinkedHashMap<>();

  synchronized int indexOf(T item) {
    return indexes.computeIfAbsent(item, unused -> indexes.size());
  }

  synchronized List<T> items() {
    return List.ofAll(indexes.keySet());
  }
}
