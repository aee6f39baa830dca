package dev.lamina.languages.swat.internal;

import dev.lamina.languages.swat.Synthetic;
import dev.lamina.languages.swat.Type;
import dev.lamina.languages.wasm.Numerics;
import io.vavr.collection.List;

/** The meaning of each {@link Synthetic} operator, on the bits of its operands. */
public final class Synthetics {
  private Synthetics() {}

  public static long apply(Synthetic operator, Type type, List<Long> operands) {
    long a = operands.head();
    long b = operands.last();
    return switch (operator) {
      case INTEGER_MIN -> Math.min(a, b);
      case INTEGER_MAX -> Math.max(a, b);
      case INTEGER_NEG -> wrapped(type, -a);
      case INTEGER_ABS -> wrapped(type, a < 0 ? -a : a);
      case FLOAT_REM -> Numerics.bits(type.valueType(), real(type, a) % real(type, b));
      case IS_NAN -> Double.isNaN(real(type, a)) ? 1 : 0;
      case IS_FINITE -> Double.isFinite(real(type, a)) ? 1 : 0;
      case IS_INFINITE -> Double.isInfinite(real(type, a)) ? 1 : 0;
    };
  }

  private static long wrapped(Type type, long value) {
    return type == Type.I32 ? (int) value : value;
  }

  private static double real(Type type, long bits) {
    return Numerics.number(type.valueType(), bits);
  }
}
