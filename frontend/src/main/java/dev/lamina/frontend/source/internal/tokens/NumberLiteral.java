package dev.lamina.frontend.source.internal.tokens;

import dev.lamina.ir.CompileException;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.syntax.Characters;
import dev.lamina.ir.syntax.Problems;
import io.vavr.control.Option;
import java.math.BigInteger;
import java.util.regex.Pattern;

/** Numbers as strict JavaScript writes them. */
public final class NumberLiteral {
  private static final Pattern SYNTAX =
      Pattern.compile(
          "0[xX]\\p{XDigit}+|0[oO][0-7]+|0[bB][01]+|(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?");

  private NumberLiteral() {}

  /** The text of the number that comes next, if one does. */
  static Option<String> scan(Characters input) {
    int start = input.offset();
    if ((input.peek() != '.' && !Character.isDigit(input.peek())) || !input.accept(SYNTAX)) {
      return Option.none();
    }
    String number = input.textFrom(start);
    input.skipWhile(NameSyntax::canContinue);
    String whole = input.textFrom(start);
    String hint;
    if (whole.length() > number.length()) {
      hint =
          whole.charAt(number.length()) == '_'
              ? "leave out the underscores"
              : whole.equals(number + "n")
                  ? "there are no big integers, and a product needs '*'"
                  : "a name cannot start with a digit, and a product needs '*'";
    } else if (number.length() > 1
        && number.charAt(0) == '0'
        && Character.isDigit(number.charAt(1))) {
      hint = "leave out the leading zero";
    } else {
      return Option.some(number);
    }
    throw new CompileException(
        new Diagnostic(input.spanFrom(start), Problems.quote(whole) + " is not a number")
            .withHint(hint));
  }

  public static double value(String text) {
    return switch (text.length() < 2 ? '0' : text.charAt(1)) {
      case 'x', 'X' -> integer(text, 16);
      case 'o', 'O' -> integer(text, 8);
      case 'b', 'B' -> integer(text, 2);
      default -> Double.parseDouble(text);
    };
  }

  private static double integer(String text, int radix) {
    String digits = text.replaceFirst("^0.0*(?=.)", "");
    // BigInteger takes quadratic time, and this many digits overflow a double in any radix.
    return digits.length() > Double.MAX_EXPONENT + 1
        ? Double.POSITIVE_INFINITY
        : new BigInteger(digits, radix).doubleValue();
  }
}
