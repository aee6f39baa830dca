package dev.lamina.check.internal.scenarios;

import static dev.lamina.check.Dice.weighing;

import dev.lamina.check.Dice;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Stream;

/**
 * Loops and recursions on whole numbers, for the passes that work out their ranges. A range that is
 * too narrow by one seldom shows by itself. So the generator follows the run, and <em>probes</em>
 * each number at its least and greatest value, where it makes a divisor zero or an index too large.
 */
record Counting(Script script) {
  private static final int MOST_ROUNDS = 4;

  /**
   * The counter $1 starts as $2, and steps to $4 while $3 holds. The total $5 starts as $6, and
   * steps to $7. The body is $8, and $9 comes after the last round.
   */
  private static final List<String> RECURSIONS =
      List.of(
          "function go#($1, $5) { if ($3) { $8 return go#($4, $7); } else { $9 return 0; } }"
              + " go#($2, $6);",
          "function go#($1, $5) { if ($3) { return on#($5, $1); } else { $9 return 0; } }"
              + " function on#($5, $1) { $8 return go#($4, $7); } go#($2, $6);");

  private static final List<String> LOOPS =
      List.of(
          "let $5 = $6; for (let $1 = $2; $3; $1 = $4) { $8 $5 = $7; } display($5);",
          "let $5 = $6; let $1 = 0; for ($1 = $2; $3; $1 = $4) { $8 $5 = $7; } $9",
          "let $5 = $6; let $1 = $2; while ($3) { $8 $5 = $7; $1 = $4; } $9",
          "let $5 = $6; let $1 = $2; while (true) { if (!$3) { break; } $8 $5 = $7; $1 = $4; } $9");

  private Dice dice() {
    return script.dice;
  }

  String program() {
    String loop = loop(new Rows(dice(), List.empty(), List.of(HashMap.empty())));
    return script.perhapsInFunction(
        (loop.contains("gap") ? Rows.GAP : "")
            + (loop.contains("table") ? "const table = [5, 6, 7];" : "")
            + loop);
  }

  private String loop(Rows outer) {
    String i = script.fresh("i");
    String total = script.fresh("s");
    Term start = dice().percent(30) ? outer.variable() : initial(outer);
    Term first = initial(outer);
    Term step = step(Term.named(i));
    Rows entry = outer.with(total, first).with(i, start);
    Term next = entry.term(dice().between(1, 2));
    List<List<Map<String, Double>>> runs =
        entry
            .all()
            .map(
                row ->
                    Stream.iterate(row, it -> it.put(i, step.in(it)).put(total, next.in(it)))
                        .take(MOST_ROUNDS + 1)
                        .toList());
    Term end = new Rows(dice(), entry.names(), runs.head().drop(2)).near(Term.named(i));
    Term test = entry.comparing(Term.named(i), dice().percent(15) ? outer.variable() : end);
    Rows inside = new Rows(dice(), entry.names(), runs.flatMap(it -> it.takeWhile(test::holdsIn)));
    Rows after =
        new Rows(dice(), entry.names(), runs.flatMap(it -> it.dropWhile(test::holdsIn).take(1)));
    boolean ends = after.all().size() == runs.size();
    if (!ends || (inside.all().size() < 2 && dice().percent(92))) {
      return loop(outer);
    }
    String body =
        probe(inside, Term.named(dice().oneOf(i, total)))
            + statements(inside, dice().between(3, 6))
            + (outer.names().isEmpty() && inside.all().nonEmpty() && dice().percent(20)
                ? loop(inside)
                : "");
    String last = probe(after, after.variable());
    return dice().percent(script.hasState ? 10 : 35)
        ? script.fill(
            "function go#($1, $5) { if ($3) { $8 return go#($4, $7) "
                + dice().oneOf("+ 1", "+ $1", "- $1", "* $1", "* 65537", "% 3")
                + "; } else { $9 return $5; } } const r# = go#($2, $6); display(r# % 7); display(1 / r#);",
            i,
            start,
            test,
            step,
            total,
            first,
            next,
            body,
            last)
        : script.fill(
            script.oneOf(RECURSIONS, LOOPS), i, start, test, step, total, first, next, body, last);
  }

  private Term initial(Rows outer) {
    return dice().percent(80)
        ? outer.constant()
        : dice().oneOf(outer.constant(), Term.of(dice().oneOf(-0.0, 0.5, -1.0))).hidden();
  }

  private Term step(Term counter) {
    Term stride =
        Term.of(
            dice().percent(85) ? dice().oneOf(1, 1, 1, 2, 3) : dice().oneOf(0.5, 0x1p31, 0x1p51));
    return dice()
        .choose(
            weighing(10, () -> counter.with(dice().oneOf("+", "-"), stride)),
            weighing(1, () -> counter.with("*", Term.of(dice().oneOf(2, -2, 65536)))),
            weighing(1, () -> counter.with("/", Term.of(2)).under("math_floor")));
  }

  private String statements(Rows rows, int count) {
    if (count <= 0) {
      return "";
    }
    String name = script.fresh("t");
    Term test = rows.test();
    if (dice().percent(25)) {
      Term tested =
          Term.named(rows.names().find(test.text()::contains).getOrElse(rows.names().head()));
      return script.fill(
              "if ($1) { $2 } else { $3 }",
              test,
              branch(rows.where(test), tested),
              branch(rows.where(test.under("!")), tested))
          + statements(rows, count - 1);
    }
    Term value = rows.term(dice().between(1, 2));
    Term other = rows.term(dice().between(0, 1));
    boolean isAssigned = script.hasState && dice().percent(20);
    Rows later = rows.with(name, isAssigned ? test.choosing(other, value) : value);
    return script.fill(
            isAssigned ? "let $1 = $2; if ($3) { $1 = $4; }" : "const $1 = $2;",
            name,
            value,
            test,
            other)
        + (dice().percent(50) ? probe(later, Term.named(name)) : shown(Term.named(name)))
        + statements(later, count - 1);
  }

  private String branch(Rows rows, Term tested) {
    return rows.all().isEmpty()
        ? ""
        : probe(rows, tested) + statements(rows, dice().between(-2, 1));
  }

  /** Only its reciprocal shows the sign of a zero, and a remainder the low digits of a number. */
  private String shown(Term number) {
    return script.fill("display(1 / $1 + $1 % 7);", number);
  }

  private String probe(Rows rows, Term number) {
    String shown = dice().percent(30) ? shown(number) : script.fill("display(1 / $1);", number);
    List<Double> values = rows.wholeValues(number);
    if (script.hasState && values.size() < rows.all().size() && dice().percent(15)) {
      // A fraction or NaN is no index, though an integer that is made of it would be.
      return shown + script.fill("display(table[math_abs($1)]);", number);
    }
    if (values.isEmpty()) {
      return shown;
    }
    double least = values.min().get();
    double most = values.max().get();
    Term rise = number.with("-", Term.of(least));
    Term fall = Term.of(most).with("-", number);
    return shown
        + script.fill("display(5 % $1 + 5 % $2);", rise, fall)
        + (script.hasState && dice().percent(25) && values.size() == rows.all().size()
            ? indexing(dice().oneOf(rise, fall), most - least)
            : "");
  }

  /** {@code offset} goes from 0 to {@code span}. Now and then one end is just no index. */
  private String indexing(Term offset, double span) {
    double lastIndex = 0x1p32 - 2;
    double shift =
        dice().percent(12)
            ? dice().oneOf(-1.0, lastIndex + 1 - span)
            : Math.max(0, dice().oneOf(0.0, 2 - span, 3 - span, lastIndex - span));
    Term index = offset.with("+", Term.of(shift));
    return script.fill(
        span > lastIndex
            ? "display(table[$1 % 4]);"
            : shift + span < 9 && dice().percent(30)
                ? "table[$1] = 1; display(table);"
                : "display(table[$1]);",
        index);
  }
}
