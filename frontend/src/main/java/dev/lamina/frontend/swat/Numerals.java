package dev.lamina.frontend.swat;

import dev.lamina.ir.syntax.Datum;
import dev.lamina.languages.swat.Swat;
import dev.lamina.languages.swat.Type;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.math.BigInteger;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gives a numeral its type and value. */
final class Numerals {
  private static final String DECIMAL = "(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?";
  private static final Pattern NUMBER_LIKE =
      Pattern.compile(
          "(?:[ILFD]\\.)?(?:#[xobdXOBD].*|[+-]?(?:" + DECIMAL + "|\\d+/\\d+)|[+-](?:inf|nan)\\.0)");
  private static final Pattern INTEGER = Pattern.compile("(?i)(?:#([xobd]))?([+-]?\\p{XDigit}+)");
  private static final Pattern FLOAT = Pattern.compile("(?:#[dD])?([+-]?" + DECIMAL + ")");
  private static final Map<String, Type> PREFIXES =
      HashMap.of("I.", Type.I32, "L.", Type.I64, "F.", Type.F32, "D.", Type.F64);
  private static final Map<String, Integer> RADIXES = HashMap.of("x", 16, "o", 8, "b", 2, "d", 10);
  private static final Map<String, String> SPECIALS =
      HashMap.of("+inf.0", "Infinity", "-inf.0", "-Infinity", "+nan.0", "NaN", "-nan.0", "NaN");

  /** More than any number needs, and few enough to convert at once. */
  private static final int MOST_DIGITS = 2000;

  private Numerals() {}

  static boolean isMeantAsNumber(String word) {
    return NUMBER_LIKE.matcher(word).matches();
  }

  static TypedExpr literal(Datum.Numeral numeral) {
    String text = numeral.text();
    if (text.length() > MOST_DIGITS) {
      throw numeral.error("this number has too many digits");
    }
    Option<Type> prefix = PREFIXES.get(text.substring(0, Math.min(2, text.length())));
    String digits = prefix.isDefined() ? text.substring(2) : text;
    Option<BigInteger> integer = integer(digits);
    Type type =
        prefix.getOrElse(
            integer
                .map(value -> value.bitLength() < Integer.SIZE ? Type.I32 : Type.I64)
                .getOrElse(Type.F64));
    Swat.Expr literal =
        type.isInteger()
            ? whole(
                numeral,
                type,
                integer.getOrElseThrow(() -> numeral.error(text + " is not an integer")),
                prefix.isDefined())
            : floating(numeral, type, digits);
    // A number in the unsigned range stands for its bits, which no wider type has.
    List<Type> types =
        type.isInteger()
            ? Widening.integer(literal)
                .filter(value -> integer.contains(BigInteger.valueOf(value)))
                .map(value -> Widening.holding(value, type))
                .getOrElse(List.of(type))
            : TypedExpr.NUMBERS.dropUntil(type::equals);
    return new TypedExpr(literal.at(numeral.position()), types);
  }

  private static Option<BigInteger> integer(String digits) {
    Matcher parts = INTEGER.matcher(digits);
    if (!parts.matches()) {
      return Option.none();
    }
    int radix =
        parts.group(1) == null ? 10 : RADIXES.get(parts.group(1).toLowerCase(Locale.ROOT)).get();
    try {
      return Option.some(new BigInteger(parts.group(2), radix));
    } catch (NumberFormatException wrongDigit) {
      return Option.none();
    }
  }

  /** With a prefix, an integer may lie in the unsigned range too. */
  private static Swat.Expr whole(
      Datum.Numeral numeral, Type type, BigInteger value, boolean mayBeUnsigned) {
    int width = type == Type.I32 ? Integer.SIZE : Long.SIZE;
    if (value.bitLength() > (mayBeUnsigned && value.signum() > 0 ? width : width - 1)) {
      throw numeral.error(numeral.text() + " does not fit in an " + type);
    }
    return type == Type.I32 ? Swat.I32.of(value.intValue()) : Swat.I64.of(value.longValue());
  }

  private static Swat.Expr floating(Datum.Numeral numeral, Type type, String digits) {
    Matcher parts = FLOAT.matcher(digits);
    String decimal =
        parts.matches()
            ? parts.group(1)
            : SPECIALS
                .get(digits)
                .orElse(() -> integer(digits).map(BigInteger::toString))
                .getOrElseThrow(
                    () ->
                        numeral.error(
                            numeral.text() + " is not a number",
                            Option.when(
                                digits.contains("/"), "Swat has no fractions; write a decimal")));
    double value = type == Type.F32 ? Float.parseFloat(decimal) : Double.parseDouble(decimal);
    if (Double.isInfinite(value) && !SPECIALS.containsKey(digits)) {
      throw numeral.error(numeral.text() + " does not fit in an " + type);
    }
    return type == Type.F32 ? Swat.F32.of((float) value) : Swat.F64.of(value);
  }
}
