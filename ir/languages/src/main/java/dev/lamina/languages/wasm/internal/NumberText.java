package dev.lamina.languages.wasm.internal;

import dev.lamina.languages.wasm.ExportedFunction;
import dev.lamina.languages.wasm.Numerics;
import java.math.BigDecimal;
import java.math.MathContext;

/** Writes a value as {@code --invoke} prints it. */
public final class NumberText {
  private NumberText() {}

  public static String of(ExportedFunction.Type type, long bits) {
    return switch (type) {
      case S32, I32, S64, I64 -> Long.toString(bits);
      case U32 -> Integer.toUnsignedString((int) bits);
      case U64 -> Long.toUnsignedString(bits);
      case BOOL -> String.valueOf(bits != 0);
      case F32, F64 ->
          ofFloat(Numerics.number(type.valueType(), bits), type == ExportedFunction.Type.F32);
    };
  }

  private static String ofFloat(double value, boolean isSingle) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    } else if (value == 0) {
      return 1 / value < 0 ? "-0" : "0";
    }
    for (int digits = 1; ; digits++) {
      BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits));
      double read = Double.parseDouble(rounded.toString());
      if ((isSingle ? (double) (float) read : read) == value) {
        return asJavaScript(rounded.stripTrailingZeros());
      }
    }
  }

  private static String asJavaScript(BigDecimal number) {
    int exponent = number.precision() - number.scale() - 1;
    return exponent > -7 && exponent < 21
        ? number.toPlainString()
        : number.movePointLeft(exponent).stripTrailingZeros().toPlainString()
            + (exponent < 0 ? "e" : "e+")
            + exponent;
  }
}
