package dev.lamina.check.internal.scenarios;

import io.vavr.collection.Map;
import java.math.BigDecimal;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/** An expression on numbers, whose value the generator can work out. A test gives 1 or 0. */
record Term(String text, ToDoubleFunction<Map<String, Double>> value) {
  static Term of(double number) {
    String digits =
        Double.isFinite(number)
            ? BigDecimal.valueOf(Math.abs(number)).stripTrailingZeros().toPlainString()
            : String.valueOf(Math.abs(number));
    return new Term(Math.copySign(1, number) < 0 ? "(-" + digits + ")" : digits, row -> number);
  }

  static Term named(String name) {
    return new Term(name, row -> row.get(name).get());
  }

  /** The same number, of which the compiler knows nothing else. */
  Term hidden() {
    return new Term("math_pow(" + text + ", 1)", value);
  }

  double in(Map<String, Double> row) {
    return value.applyAsDouble(row);
  }

  boolean holdsIn(Map<String, Double> row) {
    return in(row) != 0;
  }

  /** {@code operator} may also be the name of a function. */
  Term with(String operator, Term right) {
    DoubleBinaryOperator meaning =
        switch (operator) {
          case "+" -> (a, b) -> a + b;
          case "-" -> (a, b) -> a - b;
          case "*" -> (a, b) -> a * b;
          case "/" -> (a, b) -> a / b;
          case "%" -> (a, b) -> a % b;
          case "<" -> (a, b) -> a < b ? 1 : 0;
          case "<=" -> (a, b) -> a <= b ? 1 : 0;
          case ">" -> (a, b) -> a > b ? 1 : 0;
          case ">=" -> (a, b) -> a >= b ? 1 : 0;
          case "===" -> (a, b) -> a == b ? 1 : 0;
          case "!==" -> (a, b) -> a != b ? 1 : 0;
          case "&&" -> (a, b) -> a * b;
          case "math_min" -> Math::min;
          case "math_max", "||" -> Math::max;
          case "gap" -> (a, b) -> a < b ? b - a + 0.5 : a - b;
          default -> throw new IllegalArgumentException(operator);
        };
    return new Term(
        Character.isLetter(operator.charAt(0))
            ? operator + "(" + text + ", " + right + ")"
            : "(" + text + " " + operator + " " + right + ")",
        row -> meaning.applyAsDouble(in(row), right.in(row)));
  }

  Term under(String function) {
    DoubleUnaryOperator meaning =
        switch (function) {
          case "-" -> a -> -a;
          case "!" -> a -> 1 - a;
          case "math_abs" -> Math::abs;
          case "math_floor" -> Math::floor;
          case "math_ceil" -> Math::ceil;
          case "math_trunc" -> a -> a < 0 ? Math.ceil(a) : Math.floor(a);
          default -> throw new IllegalArgumentException(function);
        };
    return new Term("(" + function + "(" + text + "))", row -> meaning.applyAsDouble(in(row)));
  }

  Term choosing(Term then, Term otherwise) {
    return new Term(
        "(" + text + " ? " + then + " : " + otherwise + ")",
        row -> holdsIn(row) ? then.in(row) : otherwise.in(row));
  }

  @Override
  public String toString() {
    return text;
  }
}
