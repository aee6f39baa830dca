package dev.lamina.check.internal.scenarios;

import io.vavr.collection.List;

/** Calls with any number of arguments, some spread. The last call may have too few or too many. */
record Arities(Script script) {
  String program() {
    int least = script.dice.between(0, 3);
    boolean hasRest = script.dice.percent(75);
    List<String> named = List.range(0, least).map(i -> "x" + i);
    String parameters = (hasRest ? named.append("...xs") : named).mkString(", ");
    String all = (hasRest ? named.append("xs") : named).append("null").mkString("[", ", ", "]");
    String calls =
        script
            .dice
            .some(1, 3, () -> call(least + script.dice.between(0, hasRest ? 3 : 0)))
            .mkString();
    return script.perhapsInFunction(
        script.fill(
            script.dice.oneOf("function f($1) { return $2; } $3", "const f = ($1) => $2; $3"),
            parameters,
            all,
            Routes.between(script, "f", "g", script.dice.between(0, 1))
                + calls
                + call(script.dice.between(0, least + 1))));
  }

  private String call(int count) {
    return "display(g(" + arguments(List.rangeClosed(1, count)).mkString(", ") + "));";
  }

  private List<String> arguments(List<Integer> values) {
    if (script.dice.percent(25)) {
      int count = script.dice.between(0, values.size());
      String array = script.dice.percent(3) ? "null" : values.take(count).mkString("[", ", ", "]");
      return arguments(values.drop(count)).prepend("..." + array);
    }
    return values.isEmpty()
        ? List.empty()
        : arguments(values.tail())
            .prepend(script.fill(script.dice.oneOf("$1", "display($1)"), values.head()));
  }
}
