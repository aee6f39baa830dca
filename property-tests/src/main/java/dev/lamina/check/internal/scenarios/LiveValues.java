package dev.lamina.check.internal.scenarios;

import static dev.lamina.check.Dice.weighing;

import io.vavr.collection.List;

/**
 * Functions whose objects stay alive across calls that collect garbage always, sometimes or never,
 * and are used afterwards on only some of the paths.
 */
record LiveValues(Script script) {
  /** They are recursive, so that they stay calls. */
  private static final String CALLEES =
      """
      function make(n, x) { return n === 0 ? pair(x, n) : make(n - 1, x); }
      function count(n) { return n === 0 ? 0 : 1 + count(n - 1); }
      function maybe(n) { return n > 1 ? maybe(n - 2) : n === 1 ? make(0, n) : n; }
      """;

  private static final List<String> CALLS =
      List.of("make(1, i)", "count(i)", "maybe(i)", "f(i)", "pair(i, i)", "stringify(i)");

  /** Each holds on to the value $1. */
  private static final List<String> OBJECTS =
      List.of(
          "make(1, $1)",
          "make(1, $1)",
          "pair($1, $2)",
          "stringify($1) + 's'",
          "i === 1 ? i : make(0, $1)",
          "head(make(1, () => $1))()");

  String program() {
    return script.fill(
        "$1 function work(i, f, old) { $2 } $3",
        CALLEES,
        steps(List.of("old"), script.dice.between(3, 7)),
        script.rounds("i < 3", "display(work(i, i < 2 ? count : maybe, make(0, i)));"));
  }

  private String steps(List<String> live, int left) {
    String some = script.dice.oneOf(live);
    String call = script.dice.oneOf(CALLS);
    if (left <= 0) {
      return script.fill(
          script.dice.oneOf(
              "return pair($1, $2);",
              "return pair($2, $1);",
              "$2; return $1;",
              "return i === 2 ? work(0, f, $1) : $3;"),
          some,
          call,
          live.last());
    }
    String name = script.fresh("v");
    String object = script.fill(script.dice.oneOf(OBJECTS), some, call);
    return script.dice.choose(
        weighing(
            5,
            () ->
                script.fill("$1 $2 = $3;", script.hasState ? "let" : "const", name, object)
                    + steps(live.prepend(name), left - 1)),
        weighing(4, () -> step(live, call, object) + steps(live, left - 1)),
        weighing(
            1,
            () ->
                script.fill(
                    "if (i === 1) { $1 } else { $2 }",
                    steps(live, left / 2),
                    steps(live, left / 2))));
  }

  private String step(List<String> live, String call, String object) {
    String step =
        script.fill(
            script.oneOf(
                List.of("$1;", "$1; display($2);", "display($2); $1;"),
                List.of("$2 = $3;", "if (is_pair($2)) { set_tail($2, make(1, i)); } $1;")),
            call,
            script.dice.oneOf(live),
            object);
    return script.dice.oneOf(
        step, step, "if (i === 1) { " + step + " } else {}", script.rounds("i < 2", step));
  }
}
