package dev.lamina.languages.wasm.internal;

import dev.lamina.ir.UsageException;
import dev.lamina.languages.wasm.ExportedFunction;
import dev.lamina.languages.wasm.Numerics;
import dev.lamina.languages.wasm.ValueType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.function.LongSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads and writes values as the host does. */
public final class NumberText {
  private static final int DECIMALS = 17;
  private static final Pattern INTEGER =
      Pattern.compile("([+-]?)(?=\\d+$|0x[\\da-f]+$|0o[0-7]+$|0b[01]+$)(0[xob])?(.*)");
  private static final Pattern FLOAT =
      Pattern.compile("[+-]?((\\d+\\.?\\d*|\\.\\d+)(e[+-]?\\d+)?|nan|inf|infinity)");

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

  /** The twin of {@code readNumber} in {@code numbers.js}. */
  public static long read(ExportedFunction.Type type, String word) {
    String text = word.toLowerCase(Locale.ROOT);
    Matcher integer = INTEGER.matcher(text);
    if (type == ExportedFunction.Type.BOOL) {
      int index = java.util.List.of("false", "true", "0", "1").indexOf(word);
      return require(index >= 0, "true or false", word, () -> index % 2);
    } else if (type == ExportedFunction.Type.F32 || type == ExportedFunction.Type.F64) {
      String java = text.replaceFirst("inf(inity)?", "Infinity").replace("nan", "NaN");
      return require(
          FLOAT.matcher(text).matches() || integer.matches(),
          "a number, such as 1.5, -2e3, inf or nan",
          word,
          () ->
              Numerics.bits(
                  type.valueType(),
                  FLOAT.matcher(text).matches()
                      ? Double.parseDouble(java)
                      : whole(integer).doubleValue()));
    }
    int width = type.valueType() == ValueType.I64 ? Long.SIZE : Integer.SIZE;
    BigInteger half = BigInteger.ONE.shiftLeft(width - 1);
    BigInteger least = type.name().startsWith("U") ? BigInteger.ZERO : half.negate();
    BigInteger most = half.shiftLeft(type.name().startsWith("S") ? 0 : 1).subtract(BigInteger.ONE);
    return require(
        integer.matches() && whole(integer).max(least).min(most).equals(whole(integer)),
        "an integer from " + least + " to " + most,
        word,
        () -> width == Long.SIZE ? whole(integer).longValue() : whole(integer).intValue());
  }

  private static BigInteger whole(Matcher integer) {
    int radix =
        switch (String.valueOf(integer.group(2))) {
          case "0x" -> 16;
          case "0o" -> 8;
          case "0b" -> 2;
          default -> 10;
        };
    return new BigInteger(integer.group(1) + integer.group(3), radix);
  }

  private static long require(boolean fits, String wanted, String word, LongSupplier bits) {
    if (!fits) {
      throw new UsageException("an argument must be " + wanted + ", but is '" + word + "'");
    }
    return bits.getAsLong();
  }

  /** The twin of {@code showDecimals} in {@code numbers.js}. */
  public static String decimals(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    String sign = Math.copySign(1, value) < 0 ? "-" : "";
    BigDecimal size = new BigDecimal(Math.abs(value));
    if (value == 0 || Math.abs(StrictMath.log10(Math.abs(value))) < 10) {
      return sign + size.setScale(DECIMALS, RoundingMode.HALF_UP).toPlainString();
    }
    BigDecimal rounded = size.round(new MathContext(DECIMALS + 1, RoundingMode.HALF_UP));
    int exponent = rounded.precision() - rounded.scale() - 1;
    return sign
        + rounded.movePointLeft(exponent).setScale(DECIMALS, RoundingMode.HALF_UP).toPlainString()
        + (exponent < 0 ? "e" : "e+")
        + exponent;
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
