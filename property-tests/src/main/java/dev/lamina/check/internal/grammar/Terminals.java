package dev.lamina.check.internal.grammar;

import static dev.lamina.check.Dice.weighing;

import dev.lamina.check.Dice;
import io.vavr.collection.List;
import java.util.Locale;

/**
 * Chooses numbers and strings: mostly small ones, and else those at which something changes.
 *
 * @param mentioned the numbers in the code of the pass under test
 */
record Terminals(Dice dice, List<Number> mentioned) {
  private static final List<Integer> WIDTHS =
      List.of(3, 5, 6, 7, 8, 15, 16, 24, 31, 31, 32, 32, 53, 63, 63);
  private static final List<Double> FLOATS =
      List.of(
          0.0,
          -0.0,
          Double.NaN,
          Double.POSITIVE_INFINITY,
          0.5,
          0.1,
          1.5,
          2.5,
          0.49999999999999994,
          1e21,
          1e-7,
          Double.MAX_VALUE,
          Double.MIN_VALUE);

  /** Plain texts, and those at the edges of each range of Unicode that is encoded its own way. */
  private static final List<List<String>> TEXTS =
      List.of(
          List.of("", "a", "b", "ab"),
          List.of(
              "B",
              "1",
              "10",
              " ",
              "\0",
              "\"\\\n",
              "a text that is a good deal longer than the rest"),
          List.of("\u0080", "\u00e9", "\u0100", "\ud7ff", "\ud83d", "\ude00"),
          List.of("\ue000", "\uff5e", "\uffff"),
          List.of("\ud800\udc00", "\ud83d\ude00"));

  /** A number of the same class as {@code old}. */
  Number near(Number old) {
    if (old instanceof Double || old instanceof Float) {
      double value = real(old.doubleValue());
      return old instanceof Float ? (Number) (float) value : (Number) value;
    }
    long value = whole(old.longValue());
    return old instanceof Integer ? (Number) (int) value : (Number) value;
  }

  /** Another number, string or boolean; anything else as it is. */
  Object like(Object old) {
    if (old instanceof Number number) {
      return near(number);
    }
    return old instanceof String text
        ? near(text)
        : old instanceof Boolean ? (Object) dice.percent(50) : old;
  }

  /** Texts that differ only a little test a comparison best. */
  private String near(String old) {
    return dice.percent(70)
        ? text()
        : dice.oneOf(old.toUpperCase(Locale.ROOT), old + text(), old.substring(old.length() / 2));
  }

  String text() {
    return dice.some(1, dice.percent(75) ? 1 : 3, () -> dice.oneOf(dice.oneOf(TEXTS))).mkString();
  }

  /** How often to repeat something, so that it may pass one of the pass's limits. */
  int count() {
    List<Number> limits = mentioned.filter(each -> each.intValue() > 2 && each.intValue() <= 300);
    return limits.isEmpty() || dice.percent(60)
        ? dice.between(2, 10)
        : dice.oneOf(limits).intValue() + dice.between(-1, 1);
  }

  private long whole(long old) {
    return dice.choose(
        weighing(8, () -> (long) dice.between(0, 3)),
        weighing(2, () -> (long) dice.between(-10, 100)),
        // Some size between the boundaries, with many bits set.
        weighing(
            2,
            () -> sign() * ((0x9E3779B97F4A7C15L * dice.between(1, 99)) >>> dice.between(1, 48))),
        weighing(2, () -> old + dice.oneOf(-1, 1)),
        weighing(2, () -> old == 0 ? -1 : -old),
        weighing(3, () -> sign() * (1L << dice.oneOf(WIDTHS)) + dice.between(-1, 1)),
        weighing(
            mentioned.isEmpty() ? 0 : 3,
            () -> dice.oneOf(mentioned).longValue() + dice.between(-1, 1)));
  }

  private double real(double old) {
    return dice.choose(
        weighing(10, () -> (double) whole((long) old)),
        weighing(2, () -> -old),
        // Arithmetic on these is seldom exact.
        weighing(2, () -> sign() * dice.between(1, 99) / 10.0),
        weighing(2, () -> sign() * dice.between(1, 1 << 30) * Math.pow(10, dice.between(-12, 14))),
        weighing(5, () -> sign() * dice.oneOf(FLOATS)),
        weighing(
            mentioned.isEmpty() ? 0 : 2,
            () ->
                sign()
                    * dice.oneOf(mentioned).doubleValue()
                    * dice.oneOf(1.0, 1.0, 2.0, 10.0, 0.7)));
  }

  private int sign() {
    return dice.percent(30) ? -1 : 1;
  }
}
