package dev.lamina.backend.binaryen;

import io.vavr.collection.List;
import java.util.ArrayList;

/** The {@code mappings} of a source map, where a column is an offset into the module. */
final class Mappings {
  private static final String KEY = "\"mappings\":";
  private static final String DIGITS =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  private static final int DIGIT_BITS = 5;
  private static final int CONTINUES = 1 << DIGIT_BITS;

  /** The line is counted from 1. */
  record Entry(int offset, int line) {}

  private Mappings() {}

  /** The entries that have a position. Each adds to the offset, file, line and column before it. */
  static java.util.List<Entry> read(String map) {
    int start = map.indexOf('"', map.lastIndexOf(KEY) + KEY.length()) + 1;
    ArrayList<Entry> entries = new ArrayList<>();
    int offset = 0;
    int line = 1;
    for (String segment : map.substring(start, map.indexOf('"', start)).split(",", -1)) {
      List<Integer> fields = numbers(segment);
      offset += fields.getOrElse(0);
      if (fields.size() > 1) {
        line += fields.get(2);
        entries.add(new Entry(offset, line));
      }
    }
    return entries;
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

  static void write(int number, StringBuilder out) {
    int rest = number < 0 ? (-number << 1) | 1 : number << 1;
    for (; rest >= CONTINUES; rest >>>= DIGIT_BITS) {
      out.append(DIGITS.charAt(CONTINUES + rest % CONTINUES));
    }
    out.append(DIGITS.charAt(rest));
  }
}
