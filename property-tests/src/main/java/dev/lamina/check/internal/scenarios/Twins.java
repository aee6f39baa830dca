package dev.lamina.check.internal.scenarios;

import io.vavr.collection.List;

/**
 * Programs that make two objects at one place, and in exactly one way find out that they are two. A
 * pass that shares or takes apart such an object must see that way.
 */
record Twins(Script script) {
  /** The uses are of {@code one} and {@code it}. */
  private record Sort(List<String> values, List<String> uses, List<String> statefulUses) {}

  private static final Sort PAIRS =
      new Sort(
          List.of("pair(1, null)", "list('a', 1)", "list(list(1), 2)", "pair(n, list(1))"),
          List.of(
              "one === it",
              "one !== it",
              "tail(one) === tail(it)",
              "head(one) === head(it)",
              "member(one, list(it))",
              "remove(one, list(it))",
              "equal(one, it)"),
          List.of(
              "set_head(it, 9)", "set_tail(it, 9)", "is_pair(tail(it)) && set_head(tail(it), 9)"));

  private static final Sort CLOSURES =
      new Sort(
          List.of(
              "x => x + n",
              "x => x",
              "n === 1 ? x => x + n : x => x * m",
              "n === 1 ? x => x - m : (x, y) => n",
              "n === 1 ? x => m - x : math_abs",
              "n === 1 ? x => x - n : null",
              "x => n < 2 ? make(n + 1)(x) * m : n",
              "(f => x => f(f(x)))(n === 1 ? y => y + m : y => y * n)"),
          List.of(
              "one(3) + it(4)",
              "one(it(4))",
              "make(math_pow(1, 1))(3) + make(math_pow(2, 1))(4)",
              "map(it, list(one(3)))",
              "one(3) + it()",
              "one === it",
              "pair(it(3), arity(it))",
              "pair(one(3), it)",
              "is_function(it) ? it(3) : one(3)",
              "one(3) + it"),
          List.of("one(...[3]) + it(4)"));

  String program() {
    Sort sort = script.dice.oneOf(PAIRS, CLOSURES, CLOSURES);
    return script.perhapsInFunction(
        script.fill(
            "function make(n) { $5 const m = n * 5; return $1; }"
                + " const one = make(math_pow(1, 1)); const other = make(math_pow(2, 1)); $2 display($3); $4",
            script.dice.oneOf(sort.values()),
            Routes.between(
                script, "other", "it", script.dice.between(0, sort.equals(PAIRS) ? 3 : 2)),
            script.oneOf(sort.uses(), sort.statefulUses()),
            sort.equals(PAIRS) ? "display(one); display(make(3));" : "",
            // Copies of an inlined function would be two places.
            sort.equals(PAIRS) || script.dice.percent(40)
                ? "if (n > 9) { return make(n - 1); } else {}"
                : ""));
  }
}
