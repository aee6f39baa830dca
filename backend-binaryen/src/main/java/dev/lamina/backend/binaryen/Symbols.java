package dev.lamina.backend.binaryen;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** The identifiers of one index space in the text format. No two are the same. */
final class Symbols {
  private final String fallback;
  private final Map<Integer, String> byIndex = new HashMap<>();
  private final Set<String> taken = new HashSet<>();

  /** What has no name is called by {@code fallback} and its index. */
  Symbols(String fallback) {
    this.fallback = fallback;
  }

  /** Reads a map of a name section. */
  Symbols read(Cursor in) {
    for (int count = in.index(); count > 0; count--) {
      name(in.index(), in.name());
    }
    return this;
  }

  /** The identifier of {@code index}, which is like {@code wanted} unless it has one already. */
  String name(int index, String wanted) {
    return byIndex.computeIfAbsent(
        index,
        unused -> {
          String symbol = "$" + wanted;
          while (!taken.add(symbol)) {
            symbol += "#" + index;
          }
          return symbol;
        });
  }

  String of(int index) {
    return name(index, fallback + index);
  }
}
