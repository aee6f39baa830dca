package dev.lamina.backend.binaryen;

import dev.lamina.ir.Position;
import dev.lamina.ir.SourceFile;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** Reads the {@code mappings} of a source map, where a column is an offset into the module. */
final class Mappings {
  private static final String DIGITS =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  private static final int DIGIT_BITS = 5;
  private static final int CONTINUES = 1 << DIGIT_BITS;

  private Mappings() {}

  /**
   * The position of the last instruction at or before {@code offset} that has an entry. Each entry
   * adds to the offset and, unless it has no position, to the file, line and column.
   */
  static Option<Position> positionAt(int offset, String[] entries, List<SourceFile> files) {
    int[] sums = new int[5];
    boolean hasPosition = false;
    for (String entry : entries) {
      List<Integer> fields = numbers(entry);
      if (fields.isEmpty() || sums[0] + fields.head() > offset) {
        break;
      }
      fields.forEachWithIndex((delta, index) -> sums[index] += delta);
      hasPosition = fields.size() > 1;
    }
    return Option.when(hasPosition, () -> files.get(sums[1]).at(sums[2] + 1, sums[3] + 1));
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
