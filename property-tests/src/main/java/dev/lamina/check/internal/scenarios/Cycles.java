package dev.lamina.check.internal.scenarios;

import static dev.lamina.check.Dice.weighing;

import dev.lamina.check.Dice;
import io.vavr.collection.List;

/** Control flow of any shape: functions that tail-call one another, and nests of loops. */
record Cycles(Script script) {
  /** A loop that counts $1 up to $2 around the body $3. */
  private static final List<String> LOOPS =
      List.of(
          "for (let $1 = 0; $1 < $2; $1 = $1 + 1) { $3 }",
          "let $1 = 9; for ($1 = 0; $1 < $2; $1 = $1 + 1) { $3 } display($1);",
          "let $1 = 0; while ($1 < $2) { $1 = $1 + 1; $3 }",
          "let $1 = 0; while (true) { $1 = $1 + 1; if ($1 > $2) { break; } $3 }");

  private Dice dice() {
    return script.dice;
  }

  String program() {
    return script.hasState && dice().percent(60) ? nest() : graph();
  }

  /** The graph may have nested cycles, and cycles with several entries. */
  private String graph() {
    List<String> functions = List.range(0, dice().between(2, 5)).map(i -> "f" + i);
    return functions
        .map(
            name ->
                script.fill(
                    "function $1(n, a, b) { $2 return n <= 0 ? a - b : n % $3 === 0 ? $4 : $5; }",
                    name,
                    dice().oneOf("", "display(a);"),
                    dice().between(2, 3),
                    transfer(functions),
                    transfer(functions)))
        .appendAll(
            dice().some(1, 2, () -> script.fill("display($1(9, 1, 2));", dice().oneOf(functions))))
        .mkString();
  }

  private String transfer(List<String> functions) {
    return script.fill(
        dice().percent(90) ? "$1(n - 1, $2)" : "1 + $1(n - 1, $2)",
        dice().oneOf(functions),
        dice().oneOf("b, a", "a + n, a", "b * 2, a + 1", "a, b - n"));
  }

  private String nest() {
    boolean isFunction = dice().percent(70);
    String body =
        "let a = 1; let b = 2; const fs = [];"
            + loop(List.empty(), isFunction)
            + "display(a - b); for (let n = 0; n < array_length(fs); n = n + 1) { display(fs[n]()); }";
    return isFunction
        ? script.fill("function main() { $1 } main();", body)
        : body + loop(List.empty(), false);
  }

  private String loop(List<String> outer, boolean mayReturn) {
    String counter = script.fresh("k");
    List<String> counters = outer.prepend(counter);
    List<String> body =
        dice()
            .some(1, 2, () -> statement(counters, mayReturn))
            .append(outer.isEmpty() ? loop(counters, mayReturn) : "");
    return script.fill(
        dice().oneOf(LOOPS),
        counter,
        dice().oneOf(outer.append("2").append("3")),
        dice().shuffled(body).mkString());
  }

  private String statement(List<String> counters, boolean mayReturn) {
    String counter = dice().oneOf(counters);
    String change =
        script.fill(dice().oneOf("a = a * 2 + $1;", "b = a - b;", "display(b); b = $1;"), counter);
    String jump = dice().oneOf("break;", "continue;", mayReturn ? "return a;" : "", "");
    return dice()
        .choose(
            weighing(2, () -> change),
            weighing(1, () -> "fs[array_length(fs)] = () => " + counter + ";"),
            weighing(3, () -> script.fill("if ($1 === 1) { $2 $3 }", counter, change, jump)),
            weighing(3 - counters.size(), () -> loop(counters, mayReturn)));
  }
}
