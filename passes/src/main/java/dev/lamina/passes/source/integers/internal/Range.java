package dev.lamina.passes.source.integers.internal;

import dev.lamina.languages.wasm.Opcode;
import io.vavr.collection.List;

/**
 * What is known of an {@code f64}: that it is a whole number from {@code least} to {@code most},
 * and not negative zero; or nothing. Arithmetic on doubles is exact within such a range, so
 * integers give the same results.
 */
public record Range(double least, double most) {
  /** Of code that has not been reached. */
  static final Range NONE = new Range(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

  static final Range ANY = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  public static final Range INDEX = new Range(0, 0xFFFFFFFEL);

  public static final Range SMALL = new Range(0, Integer.MAX_VALUE);

  private static final double LARGEST = 0x1p52;

  /** A bound that keeps moving jumps to the next of these, so that the analysis soon ends. */
  private static final List<Double> STEPS =
      List.of(0.0, 1.0, 0x1p12, 0x1p24, SMALL.most(), INDEX.most(), 0x1p33, 0x1p40, LARGEST);

  static Range of(double least, double most) {
    return least > most
        ? NONE
        : least < -LARGEST || most > LARGEST ? ANY : new Range(least + 0.0, most + 0.0);
  }

  static Range exactly(double value) {
    return value == Math.rint(value) && !Double.valueOf(-0.0).equals(value)
        ? of(value, value)
        : ANY;
  }

  public boolean isWhole() {
    return least <= most && most <= LARGEST;
  }

  public boolean includes(Range other) {
    return least <= other.least && other.most <= most;
  }

  Range or(Range other) {
    return new Range(Math.min(least, other.least), Math.max(most, other.most));
  }

  /** The part of a whole range within these bounds. */
  Range within(double lower, double upper) {
    return of(Math.max(least, lower), Math.min(most, upper));
  }

  /** A range that includes this and {@code next}. This is called widening. */
  Range widened(Range next) {
    return equals(NONE)
        ? next
        : of(
            next.least < least ? -stepAbove(-next.least) : least,
            next.most > most ? stepAbove(next.most) : most);
  }

  private static double stepAbove(double bound) {
    return STEPS.find(step -> step >= bound).getOrElse(Double.POSITIVE_INFINITY);
  }

  /**
   * The result of an instruction on this and {@code b}. One with a single operand ignores {@code
   * b}.
   */
  Range apply(Opcode opcode, Range b) {
    if (!isWhole() || !b.isWhole()) {
      return ANY;
    }
    return switch (opcode) {
      case F64_ADD -> of(least + b.least, most + b.most);
      case F64_SUB -> of(least - b.most, most - b.least);
      case F64_MUL -> times(b);
      case F64_MIN -> of(Math.min(least, b.least), Math.min(most, b.most));
      case F64_MAX -> of(Math.max(least, b.least), Math.max(most, b.most));
      case F64_ABS -> of(0, Math.max(-least, most));
      case F64_FLOOR, F64_CEIL, F64_TRUNC -> this;
      default -> ANY;
    };
  }

  /** Zero times a negative number is negative zero. */
  private Range times(Range b) {
    List<Double> corners = List.of(least * b.least, least * b.most, most * b.least, most * b.most);
    return (least >= 0 && b.least >= 0) || least > 0 || b.least > 0
        ? of(corners.min().get(), corners.max().get())
        : ANY;
  }

  /** Of a quotient that is rounded down. Below 2^53, no quotient is rounded up to a whole one. */
  Range quotient(Range divisor) {
    return remainder(divisor).isWhole() ? of(0, Math.floor(most / divisor.least)) : ANY;
  }

  /** A negative dividend may give negative zero, and a divisor of zero gives NaN. */
  Range remainder(Range divisor) {
    return isWhole() && divisor.isWhole() && least >= 0 && divisor.least > 0
        ? of(0, Math.min(most, divisor.most - 1))
        : ANY;
  }

  /** What is left of this whole range, if {@code this OP other} is known to be true, or false. */
  Range given(Opcode comparison, Range other, boolean holds) {
    double far = Double.POSITIVE_INFINITY;
    return switch (comparison) {
      case F64_LT -> holds ? within(-far, other.most - 1) : within(other.least, far);
      case F64_LE -> holds ? within(-far, other.most) : within(other.least + 1, far);
      case F64_GT -> given(Opcode.F64_LE, other, !holds);
      case F64_GE -> given(Opcode.F64_LT, other, !holds);
      case F64_NE -> given(Opcode.F64_EQ, other, !holds);
      case F64_EQ ->
          holds
              ? within(other.least, other.most)
              : within(
                  other.most == least && other.least == least ? least + 1 : -far,
                  other.least == most && other.most == most ? most - 1 : far);
      default -> this;
    };
  }
}
