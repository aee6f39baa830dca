package dev.lamina.check.internal.scenarios;

import static dev.lamina.check.Dice.weighing;

import dev.lamina.check.Dice;
import io.vavr.collection.List;
import io.vavr.collection.Map;

/**
 * The values of the variables each time that a run comes to one point of a program. Knowing them,
 * the generator can write arithmetic and tests that fall right on their boundaries.
 */
record Rows(Dice dice, List<String> names, List<Map<String, Double>> all) {
  /** A function for terms to call. It is recursive, so that it stays a call. */
  static final String GAP = "function gap(a, b) { return a < b ? gap(b, a) + 0.5 : a - b; }";

  /** Where numbers stop fitting in an integer or being exact, and where their squares do. */
  private static final List<Double> EDGES =
      List.of(16, 26, 27, 31, 32, 32, 51, 52, 53).map(power -> Math.pow(2, power));

  Rows with(String name, Term value) {
    return new Rows(dice, names.prepend(name), all.map(row -> row.put(name, value.in(row))));
  }

  Rows where(Term test) {
    return new Rows(dice, names, all.filter(test::holdsIn));
  }

  /** The whole numbers that a term comes to here. */
  List<Double> wholeValues(Term term) {
    return all.map(term::in).filter(value -> value % 1 == 0);
  }

  Term constant() {
    double edge = dice.percent(75) ? 0 : dice.oneOf(EDGES);
    return Term.of(
        dice.percent(6)
            ? dice.oneOf(-0.0, 0.5, 1.5)
            : (dice.percent(25) ? -edge : edge) + dice.between(-2, 4));
  }

  /** Mostly one of the latest. */
  Term variable() {
    return names.isEmpty()
        ? constant()
        : Term.named(dice.oneOf(dice.percent(60) ? names.take(2) : names));
  }

  /** A constant that the term comes to, or next to. */
  Term near(Term term) {
    List<Double> values = wholeValues(term);
    return values.isEmpty() ? constant() : Term.of(dice.oneOf(values) + dice.oneOf(0, 0, 0, 1, -1));
  }

  private Term aroundZero(Term term) {
    return dice.percent(70) ? term.with("-", near(term)) : near(term).with("-", term);
  }

  Term test() {
    Term left = dice.percent(85) ? variable() : term(1);
    Term test = comparing(left, dice.percent(70) ? near(left) : variable());
    return dice.percent(10) ? test.with(dice.oneOf("&&", "||"), test()) : test;
  }

  Term comparing(Term one, Term other) {
    String operator = dice.oneOf("<", "<=", ">", ">=", "===", "!==");
    Term test = dice.percent(65) ? one.with(operator, other) : other.with(operator, one);
    return dice.percent(15) ? test.under("!") : test;
  }

  Term term(int size) {
    if (size == 0) {
      return dice.percent(75) ? variable() : constant();
    }
    Term a = size == 1 ? variable() : term(dice.between(0, size - 1));
    Term b = term(dice.between(0, size - 1));
    Term divisor = Term.of(dice.oneOf(2.0, 3.0, 3.0, 7.0, -3.0, 1000003.0, 4294967296.0));
    String rounding = dice.oneOf("math_floor", "math_floor", "math_ceil", "math_trunc");
    String sign = dice.oneOf("+", "-");
    Term far = Term.of(0x1p52 - dice.between(0, 9));
    return dice.choose(
        weighing(6, () -> a.with(dice.oneOf("+", "-", "*", "*", "%"), b)),
        weighing(3, () -> b.with(dice.oneOf("-", "*", "%"), a)),
        weighing(3, () -> aroundZero(a)),
        weighing(2, () -> aroundZero(a).with(dice.oneOf("*", "%"), b)),
        weighing(2, () -> aroundZero(b).with("*", aroundZero(a))),
        weighing(2, () -> a.with(sign, far).with(sign, far).with(sign, b)),
        weighing(2, () -> test().choosing(a, Term.of(dice.oneOf(-0.0, 0.5, Double.NaN)))),
        weighing(2, () -> a.with("*", Term.of(dice.oneOf(EDGES) + 1))),
        weighing(3, () -> a.with("%", divisor)),
        weighing(2, () -> a.with("/", dice.oneOf(divisor, b)).under(rounding)),
        weighing(2, () -> a.under(dice.oneOf("-", "math_abs", rounding))),
        weighing(2, () -> a.with(dice.oneOf("math_min", "math_max", "gap"), b)),
        weighing(1, () -> test().choosing(a, a.with("gap", b))),
        weighing(4, () -> test().choosing(a, b)));
  }
}
