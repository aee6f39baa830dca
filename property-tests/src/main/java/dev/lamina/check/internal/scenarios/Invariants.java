package dev.lamina.check.internal.scenarios;

import dev.lamina.check.Dice;
import io.vavr.collection.List;

/**
 * Loops with an expression that looks the same in every round, and at each of its occurrences. But
 * something may change what it reads; or it would fail, and is reached late or never.
 */
record Invariants(Script script) {
  /** The reads are of {@code it}, and the writes go through the name $1. */
  private record Place(List<String> values, List<String> reads, List<String> writes) {}

  private static final List<Place> PLAIN =
      List.of(
          new Place(
              List.of("math_pow(2, 1)", "0.5"),
              List.of("it * 3 + 1", "math_sqrt(it)", "it < 1", "7 % it + i"),
              List.of("it = $1 + 1;", "it = it + 1;")),
          new Place(
              List.of("list(1, 2)", "list(3)"),
              List.of("head(it)", "head(tail(it))", "length(it)", "tail(it)"),
              List.of("set_head($1, 9);", "set_tail($1, list(8, 9));")));
  private static final Place ARRAY =
      new Place(
          List.of("[1, 2, 3]", "[7]", "[4, 5, 6, 7, 8]"),
          List.of(
              "it[0]",
              "it[3]",
              "it[k]",
              "it[i]",
              "it[i + 1]",
              "it[2 - i]",
              "it[i / 2]",
              "array_length(it)",
              "it[array_length(it) - 1]",
              "it[i + 1] = it[i]"),
          List.of(
              "$1[0] = 9;", "$1[i] = 's';", "$1[array_length($1)] = 9;", "$1[20] = 9; $1[0] = i;"));
  private static final Place MATRIX =
      new Place(
          List.of("[[1, 2, 3], [4, 5, 6], []]", "[[7], [8], [9]]"),
          List.of(
              "it[0][i]",
              "it[k][i]",
              "it[k][i] = it[k][0] + 1",
              "it[i % 2][0]",
              "array_length(it[1])"),
          List.of("$1[0] = [9];", "$1[1][3] = 9;", "$1[1] = $1[0];", "$1[0][i] = 9;"));
  private static final List<Place> STATEFUL =
      List.of(
          ARRAY,
          ARRAY,
          ARRAY,
          MATRIX,
          MATRIX,
          MATRIX,
          new Place(
              List.of("(n => d => n = n + d)(1)", "d => display(d)"),
              List.of("it(0)", "it(1)"),
              List.of("$1(1);")));

  /** The collector then moves what the loop around it reads. */
  private static final String INNER_LOOP =
      "for (let j = 0; j < rounds; j = j + 1) { seen = pair(j, seen); }";

  private Dice dice() {
    return script.dice;
  }

  String program() {
    Place place = script.oneOf(PLAIN, STATEFUL);
    boolean wouldFail = dice().percent(script.hasState ? 25 : 60);
    // A call in the loop would keep most reads in their places.
    String note =
        script.hasState && dice().percent(70)
            ? dice()
                .oneOf(
                    "seen = pair($1, seen);",
                    "{ const v = $1; sum = sum * 3 + (is_number(v) ? v : 7); }")
            : "display($1);";
    String read = script.fill(note, dice().oneOf(place.reads()));
    List<String> reads =
        List.of(read, read, script.fill(note, dice().oneOf(place.reads())))
            .take(dice().between(1, 3))
            .map(each -> dice().percent(wouldFail ? 60 : 15) ? sometimes(each) : each);
    boolean changes = script.hasState && !wouldFail;
    String change = changes ? change(place) : "";
    String changing = changes ? dice().oneOf("", change, change, "change(i);", "later(i, 1);") : "";
    String body =
        dice()
            .shuffled(
                reads
                    .append(script.fill(note, "i"))
                    .append(script.hasState && dice().percent(30) ? INNER_LOOP : "")
                    .append(dice().percent(60) ? sometimes(changing) : changing))
            .mkString();
    String test =
        place.equals(ARRAY) && !wouldFail && dice().percent(60)
            ? dice().oneOf("i < array_length(it)", "i <= array_length(it)", "i < size")
                + dice().oneOf(" && i < 5", " && i !== 6")
            : "i < rounds";
    String loop = script.rounds(test, body);
    return script.perhapsInFunction(
        script.fill(
                "$1 it = $2 ? $3 : $4;",
                script.hasState ? "let" : "const",
                (wouldFail ? "!" : "") + Script.YES,
                place.values().head(),
                wouldFail || dice().percent(30) ? "null" : place.values().last())
            + script.fill(
                "const rounds = math_pow($1, 1);", dice().percent(wouldFail ? 50 : 5) ? 0 : 3)
            + (test.contains("size") ? "const size = array_length(it);" : "")
            + (changes ? Routes.between(script, "it", "alias", dice().between(0, 2)) : "")
            + (script.hasState ? "let seen = null; let sum = 0;" : "")
            + (body.contains("[k]")
                ? script.fill(
                    "const k = math_pow($1, 1);", dice().oneOf(0, 0, 1, 1, 1, 1, 7, -1, 0.5))
                : "")
            + helpers(change, changing)
            + (!wouldFail && dice().percent(30) ? "{ const i = 0; " + read + " }" : "")
            + (dice().percent(20) ? script.rounds("i < 2", loop) : loop)
            + (script.hasState ? "display([it, seen, sum]);" : "display(it);"));
  }

  /** The function that makes the change is inlined, unless it is recursive. */
  private String helpers(String change, String changing) {
    return script.fill(
        changing.startsWith("change")
            ? "function change(i) { $1 }"
            : changing.startsWith("later")
                ? "function later(i, n) { if (n > 0) { later(i, n - 1); } else { $1 } }"
                : "",
        change);
  }

  private String change(Place place) {
    return dice().percent(25)
        ? "it = " + dice().oneOf(place.values().tail().append("alias").append("null")) + ";"
        : script.fill(dice().oneOf(place.writes()), dice().oneOf("it", "alias", "alias"));
  }

  private String sometimes(String statement) {
    return script.fill(
        "if ($1) { $2 } else {}", dice().oneOf("i === 1", "i > 0", "i === 2", "i > 9"), statement);
  }
}
