package dev.lamina.check.internal.scenarios;

import dev.lamina.check.Dice;
import io.vavr.collection.List;

/**
 * Programs that use a pair as an array, or an array as a pair, in exactly one place. An analysis
 * that loses the value on any one of its routes then takes the two to be apart.
 */
record Mixtures(Script script) {
  private static final List<String> PAIRS =
      List.of("pair(1, 2)", "list(1)", "tail(list(1, 2))", "map(x => x, pair(1, null))");
  private static final List<String> AS_ARRAY =
      List.of("it[0]", "it[1] = 7", "it[2] = 7", "array_length(it)", "is_array(it)", "pair(...it)");
  private static final List<String> ARRAYS =
      List.of("[1, null]", "((...xs) => xs)(1, null)", "(a => { a[1] = null; return a; })([1])");
  private static final List<String> AS_PAIR =
      List.of(
          "head(it)",
          "tail(it)",
          "set_head(it, 7)",
          "set_tail(it, 7)",
          "is_pair(it)",
          "length(it)");

  /** These mix nothing, but must mean the same whatever pairs are made of. */
  private static final List<String> OTHERS =
      List.of(
          "is_pair([1, 2, 3])",
          "is_pair(1)",
          "append(list(1, 2), list(3))",
          "math_max(1, 3, 2)",
          "head([1, 2, 3])",
          "set_tail(null, 1)");

  String program() {
    Dice dice = script.dice;
    boolean isPair = dice.percent(50);
    return script.perhapsInFunction(
        script.fill(
            "const made = $1; $2 display($3); display(made); $4",
            dice.oneOf(isPair ? PAIRS : ARRAYS),
            Routes.between(script, "made", "it", dice.between(1, 6)),
            dice.oneOf(isPair ? AS_ARRAY : AS_PAIR),
            dice.percent(40) ? "display(" + dice.oneOf(OTHERS) + ");" : ""));
  }
}
