package dev.lamina.check.internal.source;

import static dev.lamina.check.Dice.weighing;

import dev.lamina.check.Dice;
import dev.lamina.ir.Name;
import dev.lamina.languages.source.Surface;
import io.vavr.collection.List;

/**
 * Generates constants: mostly small ones, which often meet as equals, and some awkward ones. Some
 * are hidden from the optimizer, which would otherwise fold most programs away.
 */
record Literals(Dice dice, Dialect dialect) implements Surface {
  private static final List<Double> AWKWARD_NUMBERS =
      List.of(
          0.1,
          0.5,
          2.5,
          2147483647.0,
          4294967296.0,
          9007199254740992.0,
          9007199254740991.0,
          1e21,
          1e308,
          Double.MIN_VALUE);
  private static final List<String> STRINGS =
      List.of(
          "",
          "a",
          "a",
          "b",
          "ab",
          "B",
          "12",
          "\u00e9",
          "\ud83d",
          "\udc04",
          "\uff5e",
          "a\n\"",
          "long enough to be a rope");

  Expr of(Shape shape) {
    Expr literal =
        switch ((Shape.Data) shape) {
          case NUMBER -> number();
          case BOOLEAN -> Bool.of(dice.percent(50));
          case STRING -> Text.of(dice.oneOf(STRINGS));
          case LIST ->
              dice.percent(30)
                  ? Null.of()
                  : LibraryCalls.call("list", dice.some(1, dice.percent(3) ? 20 : 3, this::number));
          case ANY -> Variable.of(Name.of("undefined"));
        };
    return dice.percent(8)
        ? hidden(literal)
        : shape == Shape.Data.NUMBER ? perhapsComputed(literal, 15) : literal;
  }

  Expr awkwardNumber() {
    Expr magnitude =
        dice.choose(
            weighing(3, () -> Num.of(0)),
            weighing(3, () -> Num.of(dice.between(1, 25))),
            weighing(2, () -> Num.of(dice.oneOf(AWKWARD_NUMBERS))),
            weighing(3, () -> Variable.of(Name.of(dice.oneOf("NaN", "NaN", "Infinity")))));
    return perhapsComputed(dice.percent(30) ? Negate.of(magnitude) : magnitude, 50);
  }

  /** The same number; if the host computes it, the optimizer knows only its type. */
  Expr perhapsComputed(Expr number, int chance) {
    return dice.percent(chance) ? LibraryCalls.call("math_pow", number, Num.of(1)) : number;
  }

  /** The same value, of which the optimizer knows not even the type. */
  Expr hidden(Expr value) {
    return dialect.hasLists()
        ? LibraryCalls.call(
            "head",
            LibraryCalls.call("head", LibraryCalls.call("list", LibraryCalls.call("list", value))))
        : value;
  }

  private Expr number() {
    return dice.percent(75) ? Num.of(dice.between(0, 4)) : awkwardNumber();
  }
}
