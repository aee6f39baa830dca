package dev.lamina.languages.wasm;

import io.vavr.collection.List;
import java.util.function.Function;

/** The meaning of each {@link Opcode}, on the bits of its operands. */
public final class Numerics {
  private Numerics() {}

  /** {@code trap} makes what is thrown from the reason for it. */
  public static long apply(
      Function<String, RuntimeException> trap, Opcode opcode, List<Long> operands) {
    String operation = opcode.name().substring("I32_".length());
    ValueType from = opcode.operands().head();
    long a = operands.head();
    long b = operands.last();
    long bits;
    if (operation.startsWith("REINTERPRET")) {
      bits = a;
    } else if (operation.startsWith("TRUNC_")) {
      bits =
          truncate(
              trap,
              number(from, a),
              opcode.result() == ValueType.I32 ? 32 : 64,
              operation.endsWith("_S"),
              operation.contains("SAT"));
    } else if (operation.startsWith("CONVERT")) {
      // Through decimal text, so that a wide integer is rounded once.
      String digits =
          operation.endsWith("_S")
              ? Long.toString(a)
              : Long.toUnsignedString(from == ValueType.I32 ? a & 0xFFFFFFFFL : a);
      bits =
          opcode.result() == ValueType.F32
              ? Float.floatToRawIntBits(Float.parseFloat(digits))
              : Double.doubleToRawLongBits(Double.parseDouble(digits));
    } else if (from == ValueType.I32 || from == ValueType.I64) {
      bits = onIntegers(trap, operation, from == ValueType.I32 ? 32 : 64, a, b);
    } else {
      bits = onFloats(operation, from, opcode.result(), a, b);
    }
    return opcode.result() == ValueType.I32 || opcode.result() == ValueType.F32 ? (int) bits : bits;
  }

  private static long onIntegers(
      Function<String, RuntimeException> trap, String operation, int width, long a, long b) {
    long mask = -1L >>> (Long.SIZE - width);
    int shift = (int) b & (width - 1);
    if (operation.startsWith("DIV") || operation.startsWith("REM")) {
      if (b == 0) {
        throw trap.apply("divide by zero");
      } else if (operation.equals("DIV_S") && b == -1 && a == -1L << (width - 1)) {
        throw trap.apply("divide result unrepresentable");
      }
    }
    return switch (operation) {
      case "ADD" -> a + b;
      case "SUB" -> a - b;
      case "MUL" -> a * b;
      case "DIV_S" -> a / b;
      case "REM_S" -> a % b;
      case "DIV_U" -> Long.divideUnsigned(a & mask, b & mask);
      case "REM_U" -> Long.remainderUnsigned(a & mask, b & mask);
      case "AND" -> a & b;
      case "OR" -> a | b;
      case "XOR" -> a ^ b;
      case "SHL" -> a << shift;
      case "SHR_S" -> a >> shift;
      case "SHR_U" -> (a & mask) >>> shift;
      case "ROTL" -> width == 32 ? Integer.rotateLeft((int) a, shift) : Long.rotateLeft(a, shift);
      case "ROTR" -> width == 32 ? Integer.rotateRight((int) a, shift) : Long.rotateRight(a, shift);
      case "CLZ" -> Long.numberOfLeadingZeros(a & mask) - (Long.SIZE - width);
      case "CTZ" -> Math.min(width, Long.numberOfTrailingZeros(a));
      case "POPCNT" -> Long.bitCount(a & mask);
      case "EXTEND8_S" -> (byte) a;
      case "EXTEND16_S" -> (short) a;
      case "EXTEND32_S", "EXTEND_I32_S", "WRAP_I64" -> (int) a;
      case "EXTEND_I32_U" -> a & mask;
      case "EQZ" -> bit(a == 0);
      default ->
          compare(
              operation,
              operation.endsWith("_U") ? Long.compareUnsigned(a, b) : Long.compare(a, b),
              0);
    };
  }

  /** An {@code f32} operation done on doubles and then rounded gives the same as done on floats. */
  private static long onFloats(
      String operation, ValueType from, ValueType to, long left, long right) {
    long sign = from == ValueType.F32 ? Integer.MIN_VALUE : Long.MIN_VALUE;
    double a = number(from, left);
    double b = number(from, right);
    return switch (operation) {
      case "ABS" -> left & ~sign;
      case "NEG" -> left ^ sign;
      case "COPYSIGN" -> (left & ~sign) | (right & sign);
      case "ADD" -> bits(to, a + b);
      case "SUB" -> bits(to, a - b);
      case "MUL" -> bits(to, a * b);
      case "DIV" -> bits(to, a / b);
      case "MIN" -> bits(to, Math.min(a, b));
      case "MAX" -> bits(to, Math.max(a, b));
      case "SQRT" -> bits(to, Math.sqrt(a));
      case "CEIL" -> bits(to, Math.ceil(a));
      case "FLOOR" -> bits(to, Math.floor(a));
      case "TRUNC" -> bits(to, wholePart(a));
      case "NEAREST" -> bits(to, Math.rint(a));
      case "DEMOTE_F64", "PROMOTE_F32" -> bits(to, a);
      default -> compare(operation, a, b);
    };
  }

  private static long compare(String operation, double a, double b) {
    return bit(
        switch (operation.substring(0, 2)) {
          case "EQ" -> a == b;
          case "NE" -> a != b;
          case "LT" -> a < b;
          case "LE" -> a <= b;
          case "GT" -> a > b;
          case "GE" -> a >= b;
          default -> throw new IllegalArgumentException(operation);
        });
  }

  private static long truncate(
      Function<String, RuntimeException> trap,
      double number,
      int width,
      boolean isSigned,
      boolean saturates) {
    double whole = wholePart(number);
    double end = Math.scalb(1.0, isSigned ? width - 1 : width);
    if (whole >= (isSigned ? -end : 0) && whole < end) {
      return whole < 0x1p63 ? (long) whole : (long) (whole - 0x1p63) | Long.MIN_VALUE;
    } else if (!saturates) {
      throw trap.apply("float unrepresentable in integer range");
    }
    long least = isSigned ? -1L << (width - 1) : 0;
    return Double.isNaN(number) ? 0 : number < 0 ? least : ~least;
  }

  private static double wholePart(double number) {
    return number < 0 ? Math.ceil(number) : Math.floor(number);
  }

  public static double number(ValueType type, long bits) {
    return type == ValueType.F32 ? Float.intBitsToFloat((int) bits) : Double.longBitsToDouble(bits);
  }

  public static long bits(ValueType type, double number) {
    return type == ValueType.F32
        ? Float.floatToRawIntBits((float) number)
        : Double.doubleToRawLongBits(number);
  }

  private static long bit(boolean holds) {
    return holds ? 1 : 0;
  }
}
