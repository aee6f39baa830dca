package dev.lamina.check.internal.scenarios;

import dev.lamina.check.Dice;
import io.vavr.collection.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the writers of one program's text share. */
final class Script {
  /** A condition that holds, though no optimizer can tell. */
  static final String YES = "(math_pow(1, 1) > 0)";

  private static final Pattern HOLE = Pattern.compile("\\$(\\d)");

  final Dice dice;
  final boolean hasState;
  private int names;

  Script(Dice dice, boolean hasState) {
    this.dice = dice;
    this.hasState = hasState;
  }

  String fresh(String stem) {
    return stem + ++names;
  }

  /** Puts the parts in place of $1, $2 and so on, and one new number in place of every #. */
  String fill(String template, Object... parts) {
    return HOLE.matcher(template.replace("#", fresh("")))
        .replaceAll(
            hole ->
                Matcher.quoteReplacement(parts[Integer.parseInt(hole.group(1)) - 1].toString()));
  }

  /** One of the choices that every dialect has, or of those that need §3. */
  <T> T oneOf(List<T> plain, List<T> stateful) {
    return dice.oneOf(hasState ? plain.appendAll(stateful) : plain);
  }

  /** A loop whose counter is {@code i}, from 0 up. */
  String rounds(String test, String body) {
    return fill(
        hasState && dice.percent(80)
            ? dice.oneOf(
                "for (let i = 0; $1; i = i + 1) { $2 }",
                "{ let i = 0; while ($1) { $2 i = i + 1; } }")
            : "function go#(i) { if ($1) { $2 return go#(i + 1); } else { return i; } } go#(0);",
        test,
        body);
  }

  /** The variables of the top level are globals, and those of a function are locals. */
  String perhapsInFunction(String body) {
    return dice.percent(25) ? body : fill("function main() { $1 } main();", body);
  }
}
