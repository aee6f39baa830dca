package dev.lamina.backend.binaryen;

import dev.lamina.ir.Position;
import dev.lamina.ir.SourceFile;
import io.vavr.collection.List;
import io.vavr.collection.SortedMap;
import io.vavr.collection.TreeMap;

/** Reads the {@code mappings} of a source map, where a column is an offset into the module. */
final class Mappings {
  private static final String DIGITS =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  private static final int DIGIT_BITS = 5;
  private static final int CONTINUES = 1 << DIGIT_BITS;

  private Mappings() {}

  /**
   * Each segment adds to the offset and, unless it has no position, to the file, line and column.
   */
  static SortedMap<Integer, Position> decode(String mappings, List<SourceFile> files) {
    SortedMap<Integer, Position> positions = TreeMap.empty();
    int[] sums = new int[5];
    for (String segment : List.of(mappings.split(",", -1)).filter(each -> !each.isEmpty())) {
      List<Integer> fields = numbers(segment);
      fields.forEachWithIndex((delta, index) -> sums[index] += delta);
      positions =
          positions.put(
              sums[0],
              fields.size() == 1 ? Position.NONE : files.get(sums[1]).at(sums[2] + 1, sums[3] + 1));
    }
    return positions;
  }

  /** In base 32, the lowest digit first, with the sign in the lowest bit. */
  private static List<Integer> numbers(String segment) {
    List<Integer> numbers = List.empty();
    int value = 0;
    int shift = 0;
    for (int i = 0; i < segment.length(); i++) {
      int digit = DIGITS.indexOf(segment.charAt(i));
      value |= (digit % CONTINUES) << shift;
      shift += DIGIT_BITS;
      if (digit < CONTINUES) {
        numbers = numbers.append(value % 2 == 0 ? value >>> 1 : -(value >>> 1));
        value = 0;
        shift = 0;
      }
    }
    return numbers;
  }
}
