package dev.lamina.check.internal.bril;

import dev.lamina.check.Dice;
import dev.lamina.ir.Name;
import dev.lamina.languages.blocks.Type;
import dev.lamina.languages.blocks.meaning.Routines;
import dev.lamina.languages.bril.Bril;
import io.vavr.collection.List;
import io.vavr.control.Option;

/**
 * Generates Bril programs that end. A function calls only earlier ones, or itself on a smaller
 * number.
 */
final class ProgramGenerator implements Bril {
  /** A function that later ones may call. One that recurses counts its first argument down. */
  record Callee(Name name, List<Type> parameters, Option<Type> result, boolean recurses) {}

  private final Dice dice;
  private final boolean isConventional;

  /** A conventional program keeps to what every course's tools expect. */
  ProgramGenerator(Dice dice, boolean isConventional) {
    this.dice = dice;
    this.isConventional = isConventional || dice.percent(50);
  }

  Program program() {
    int size = dice.oneOf(3, 6, 10, 16, 24, 32);
    List<Type> types =
        dice.oneOf(
            List.of(Type.INT),
            List.of(Type.INT, Type.BOOL),
            List.of(Type.INT, Type.INT, Type.FLOAT),
            List.of(Type.INT, Type.INT, Type.BOOL, Type.FLOAT, Type.CHAR));
    boolean hasMemory = dice.percent(40);
    List<Callee> callees = List.empty();
    List<Function> functions = List.empty();
    for (int left = dice.between(0, Math.min(3, size / 3)); left > 0; left--) {
      boolean recurses = dice.percent(40);
      List<Type> parameters =
          dice.some(
              0,
              3,
              () ->
                  hasMemory && dice.percent(30) ? dice.oneOf(types).pointer() : dice.oneOf(types));
      Callee callee =
          new Callee(
              Name.of("f" + left),
              recurses ? parameters.prepend(Type.INT) : parameters,
              Option.when(dice.percent(75), dice.oneOf(types)),
              recurses);
      functions =
          functions.append(function(callee, callees, types, hasMemory, dice.between(1, size / 2)));
      callees = callees.append(callee);
    }
    Callee main =
        new Callee(Routines.MAIN, dice.some(0, 4, () -> dice.oneOf(types)), Option.none(), false);
    return Program.of(
        main.parameters().map(this::argument),
        functions.append(function(main, callees, types, hasMemory, size)));
  }

  private Function function(
      Callee self, List<Callee> callees, List<Type> types, boolean hasMemory, int size) {
    Values values = new Values(dice, types, isConventional);
    return new FunctionGenerator(dice, values, self, callees, hasMemory, size).function();
  }

  private String argument(Type type) {
    return switch (type.kind()) {
      case BOOL -> dice.oneOf("true", "false");
      case FLOAT -> dice.oneOf("0", "1.5", "-2", "0.1");
      case CHAR -> dice.oneOf("a", "Z", "7");
      default -> String.valueOf(dice.between(-3, 9));
    };
  }
}
