package dev.lamina.passes.source.lowering.internal;

import io.vavr.collection.List;

/** Numbers things from 0, in the order of their first mention. */
final class Numbering<T> {
  private final java.util.Map<T, Integer> numbers = new java.util.LinkedHashMap<>();

  int of(T thing) {
    return numbers.computeIfAbsent(thing, unused -> numbers.size());
  }

  List<T> all() {
    return List.ofAll(numbers.keySet());
  }
}
