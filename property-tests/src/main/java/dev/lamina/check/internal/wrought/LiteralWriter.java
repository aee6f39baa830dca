package dev.lamina.check.internal.wrought;

import dev.lamina.check.Dice;
import dev.lamina.languages.wrought.Layouts;
import dev.lamina.languages.wrought.Scalar;
import dev.lamina.languages.wrought.Type;
import io.vavr.collection.List;
import java.math.BigInteger;

/** Writes constants, with a taste for the edges of each type. */
final class LiteralWriter {
  /** Pointers and slices start within this many bytes, so that they often meet. */
  static final int BUSY_BYTES = 96;

  private final World world;
  private final Dice dice;

  LiteralWriter(World world) {
    this.world = world;
    this.dice = world.dice;
  }

  /** A constant that has exactly this type wherever it stands. */
  String of(Type type) {
    if (type.isStruct()) {
      return struct(type, field -> of(field.widened()));
    } else if (type.isSlice()) {
      int from = dice.between(0, BUSY_BYTES);
      long size = new Layouts(world.structs).size(type.element());
      String to =
          dice.percent(10)
              ? ""
              : String.valueOf(from + size * dice.between(2, 5) + dice.between(0, 1));
      return "(heap[%s:%s] as %s)".formatted(dice.percent(10) ? "" : from, to, type);
    } else if (type.isPointer()) {
      return "(%s as %s)"
          .formatted(
              dice.percent(1) ? dice.oneOf("65533", "0xFFFFFFFC") : dice.between(0, BUSY_BYTES),
              type);
    }
    return type.scalar() == Scalar.BOOL
        ? dice.oneOf("true", "false")
        : "(" + number(type.scalar()) + " as " + type + ")";
  }

  /** A struct whose fields {@code value} writes, often out of order. */
  String struct(Type type, java.util.function.Function<Type, String> value) {
    List<Layouts.Member> fields = world.members(type);
    return (dice.percent(50) ? fields : dice.shuffled(fields))
        .map(field -> field.name() + ": " + value.apply(field.type()))
        .mkString("(" + type + " { ", ", ", " })");
  }

  String number(Scalar type) {
    if (type.isFloat()) {
      return dice.percent(85)
          ? dice.oneOf("0.1", "1.0", "1.5", "2.5", "7", "300.25")
          : dice.oneOf("0.0", "-0.0", "-3.5", "4294967296.0");
    } else if (dice.percent(65)) {
      return String.valueOf(dice.between(type.isUnsigned() ? 1 : -4, 9));
    }
    BigInteger half = BigInteger.ONE.shiftLeft(Byte.SIZE * type.access().bytes() - 1);
    return dice.oneOf(
        "0b11111",
        "0x" + half.subtract(BigInteger.ONE).toString(16),
        type.isUnsigned() ? half.toString() : half.negate().toString(),
        type.isUnsigned() ? half.shiftLeft(1).subtract(BigInteger.ONE).toString() : "-1");
  }
}
