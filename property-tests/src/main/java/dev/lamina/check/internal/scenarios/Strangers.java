package dev.lamina.check.internal.scenarios;

import io.vavr.collection.List;

/**
 * Programs in which a place holds values of one type, or one function, until late in the run a
 * stranger gets there: another type, another function, another arity, or a hole.
 */
record Strangers(Script script) {
  /** The values may mention the counter {@code i}, and the uses are of {@code it}. */
  private record Type(String test, List<String> values, List<String> uses) {}

  private static final Type NUMBER =
      new Type(
          "is_number",
          List.of("i", "i + 0.5", "1", "-i", "0 / 0"),
          List.of("it + it", "1 / it", "it < 2", "-it", "it === it"));
  private static final Type FUNCTION =
      new Type(
          "is_function",
          List.of("x => x + i", "x => x * 3", "x => 'r'", "math_abs", "(x, y) => y", "() => i"),
          List.of("it(2)", "it(2) + 1", "it(it(2))"));
  private static final List<Type> PLAIN =
      List.of(
          NUMBER,
          NUMBER,
          FUNCTION,
          FUNCTION,
          new Type("is_string", List.of("'s'", "stringify(i)"), List.of("it + it", "it < 't'")),
          new Type("is_boolean", List.of("i < 1", "true"), List.of("!it", "it ? 1 : 2")),
          new Type(
              "is_pair",
              List.of("pair(i, 1)", "pair('s', null)", "list(i, i)"),
              List.of("head(it) + 1", "tail(it)")));
  private static final List<Type> STATEFUL =
      List.fill(
          3,
          new Type(
              "is_array",
              List.of("[i, 1, 2]", "['s', 1, 2]", "[0 / 0, 1, i, 3]", "[i, 1]", "[]"),
              List.of("it[0] + 1", "it[2]", "it[2]", "pair(it[2] = 5, it)", "array_length(it)")));

  /** How a place is made from a value $1, read through the name $1, and set to $2. */
  private record Store(String made, String read, String write) {}

  private static final List<Store> STORES =
      List.of(
          new Store("[$1, $1, $1, $1]", "$1[i]", "$1[3] = $2;"),
          new Store("[$1, $1, $1]", "$1[i]", "$1[4] = $2;"),
          new Store("[$1, $1, $1]", "$1[i]", "$1[array_length($1)] = $2;"),
          new Store("[$1, $1, $1]", "$1[i]", "$1[0] = $2;"),
          new Store(
              "(a => { for (let n = 0; n < 4; n = n + 1) { a[n] = $1; } return a; })([])",
              "$1[i]",
              "$1[i] = $2;"),
          new Store("[[$1], [$1], [$1]]", "$1[i % 3][0]", "$1[0] = [$2];"),
          new Store("pair($1, 0)", "head($1)", "set_head($1, $2);"),
          new Store("list(0, $1)", "head(tail($1))", "set_tail($1, list($2));"),
          new Store("(c => (w, x) => w ? c = x : c)($1)", "$1(false, 0)", "$1(true, $2);"));

  String program() {
    Type type = script.oneOf(PLAIN, STATEFUL);
    String usual = "(" + script.dice.oneOf(type.values().take(3)) + ")";
    String stranger =
        script.dice.oneOf(
            script.dice.percent(45)
                ? type.values()
                : script.oneOf(PLAIN, STATEFUL).values().appendAll(List.of("null", "undefined")));
    String use =
        script.fill(
            script.dice.percent(60) ? "display($1(it) ? $2 : it);" : "display($2);",
            type.test(),
            script.dice.oneOf(type.uses()));
    return script.perhapsInFunction(
        script.hasState && script.dice.percent(60)
            ? stored(usual, stranger, use)
            : passed(usual, stranger, use));
  }

  private String passed(String usual, String stranger, String use) {
    String work = Routes.between(script, "given", "it", script.dice.between(0, 3)) + use;
    String late = script.fill("i === 3 ? $2 : $1", usual, stranger);
    return script.fill("function work(given) { $1 }", work)
        + script.dice.oneOf(
            script.rounds("i < 4", "work(" + late + ");"),
            script.fill("for_each(work, build_list(i => $1, 4));", late),
            script.rounds("i < 3", "work(" + usual + ");")
                + script.fill("{ const i = 3; work($1); }", stranger));
  }

  private String stored(String usual, String stranger, String use) {
    Store store = script.dice.oneOf(STORES);
    String write = script.fill(store.write(), "alias", script.dice.percent(75) ? stranger : usual);
    String read = "const it = " + script.fill(store.read(), "store") + ";";
    return script.fill("const store = (i => $1)(1);", script.fill(store.made(), usual))
        + Routes.between(script, "store", "alias", script.dice.between(0, 3))
        + script.rounds("i < 4", script.fill("if (i === 3) { $1 } $2 $3", write, read, use));
  }
}
