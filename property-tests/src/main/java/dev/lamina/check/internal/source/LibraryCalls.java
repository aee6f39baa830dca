package dev.lamina.check.internal.source;

import static dev.lamina.check.Dice.weighing;
import static dev.lamina.check.internal.source.Shape.Data.ANY;
import static dev.lamina.check.internal.source.Shape.Data.BOOLEAN;
import static dev.lamina.check.internal.source.Shape.Data.LIST;
import static dev.lamina.check.internal.source.Shape.Data.NUMBER;
import static dev.lamina.check.internal.source.Shape.Data.STRING;

import dev.lamina.check.Dice;
import dev.lamina.ir.Name;
import dev.lamina.languages.source.Operator;
import dev.lamina.languages.source.Surface;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import java.util.function.Function;

/** Generates uses of the library. Each method takes the way to generate an operand. */
final class LibraryCalls implements Surface {
  private final Dice dice;

  /** The weight of a choice that needs lists, as a factor. */
  private final int lists;

  private final int errorRate;

  LibraryCalls(ExpressionGenerator expressions) {
    this.dice = expressions.dice;
    this.lists = expressions.dialect.hasLists() ? 1 : 0;
    this.errorRate = expressions.errorRate;
  }

  static Expr call(String function, Expr... arguments) {
    return call(function, List.of(arguments));
  }

  static Expr call(String function, List<Expr> arguments) {
    return Call.of(Variable.of(Name.of(function)), arguments);
  }

  /** The library functions that will do as a value of this shape. */
  List<String> functionsOf(Shape.Fn shape) {
    List<Shape> parameters = shape.parameters();
    boolean takesNumbers = parameters.forAll(NUMBER::equals);
    boolean takesOne = parameters.size() == 1;
    return List.of(
            Tuple.of("display", takesOne && shape.result().accepts(parameters.head())),
            Tuple.of("is_number", takesOne && shape.result().accepts(BOOLEAN)),
            Tuple.of("stringify", takesOne && shape.result().accepts(STRING)),
            Tuple.of("math_abs", takesOne && takesNumbers && shape.result().accepts(NUMBER)),
            Tuple.of("math_max", takesNumbers && shape.result().accepts(NUMBER)),
            Tuple.of("list", lists > 0 && takesNumbers && shape.result().accepts(LIST)),
            Tuple.of("length", parameters.equals(List.of(LIST)) && shape.result().accepts(NUMBER)),
            Tuple.of(
                "pair", parameters.equals(List.of(NUMBER, LIST)) && shape.result().accepts(LIST)))
        .filter(Tuple2::_2)
        .map(Tuple2::_1);
  }

  Expr number(Function<Shape, Expr> operand) {
    return dice.choose(
        weighing(
            3,
            () ->
                call(
                    "math_"
                        + dice.oneOf(
                            "abs", "floor", "ceil", "trunc", "sqrt", "round", "sign", "sin"),
                    operand.apply(NUMBER))),
        weighing(
            2,
            () ->
                call(
                    "math_" + dice.oneOf("max", "min", "hypot"),
                    dice.some(0, 3, () -> operand.apply(NUMBER)))),
        weighing(1, () -> call("math_pow", operand.apply(NUMBER), operand.apply(NUMBER))),
        weighing(1, () -> call("parse_int", operand.apply(STRING), Num.of(dice.oneOf(10, 16)))),
        weighing(
            1,
            () ->
                call(
                    "arity",
                    operand.apply(
                        new Shape.Fn(
                            List.<Shape>of(STRING, BOOLEAN).take(dice.between(0, 2)), STRING)))),
        weighing(2 * lists, () -> call("length", operand.apply(LIST))),
        weighing(
            3 * lists, () -> call("head", call("pair", operand.apply(NUMBER), operand.apply(ANY)))),
        weighing(lists * errorRate, () -> call("head", operand.apply(LIST))),
        weighing(
            lists,
            () ->
                call(
                    "list_ref",
                    call("append", operand.apply(LIST), call("list", Num.of(7), Num.of(8))),
                    Num.of(dice.between(0, 1)))),
        weighing(
            3 * lists,
            () ->
                call(
                    "accumulate",
                    operand.apply(fn(NUMBER, NUMBER, NUMBER)),
                    operand.apply(NUMBER),
                    operand.apply(LIST))));
  }

  Expr test(Function<Shape, Expr> operand, Names names) {
    List<Names.Entry> variables = names.values(ANY);
    return dice.choose(
        weighing(
            4,
            () ->
                call(
                    "is_" + dice.oneOf("number", "string", "boolean", "undefined", "function"),
                    operand.apply(ANY))),
        weighing(
            3 * lists,
            () ->
                call(
                    "is_" + dice.oneOf("null", "pair", "list"),
                    operand.apply(dice.oneOf(ANY, LIST)))),
        weighing(
            3 * lists,
            () -> {
              Shape both = dice.oneOf(NUMBER, STRING, LIST, BOOLEAN, fn(NUMBER, NUMBER));
              return call(
                  "equal", operand.apply(both), operand.apply(dice.percent(80) ? both : ANY));
            }),
        weighing(
            variables.isEmpty() ? 0 : lists,
            () -> call("equal", List.fill(2, Variable.of(dice.oneOf(variables).name())))),
        weighing(
            lists, () -> call("for_each", operand.apply(fn(ANY, NUMBER)), operand.apply(LIST))));
  }

  Expr string(Function<Shape, Expr> operand) {
    return dice.choose(
        weighing(3, () -> call("stringify", operand.apply(ANY))),
        weighing(
            2,
            () ->
                call(
                    "char_at",
                    Binary.of(Operator.PLUS, operand.apply(STRING), Text.of("yz")),
                    Num.of(dice.between(0, 1)))),
        weighing(lists, () -> call("list_to_string", operand.apply(LIST))));
  }

  Expr list(Function<Shape, Expr> operand) {
    return dice.choose(
        weighing(4, () -> call("pair", operand.apply(NUMBER), operand.apply(LIST))),
        weighing(3, () -> call("list", dice.some(0, 3, () -> operand.apply(NUMBER)))),
        weighing(1, () -> call("tail", call("pair", operand.apply(ANY), operand.apply(LIST)))),
        weighing(3, () -> call("map", operand.apply(fn(NUMBER, NUMBER)), operand.apply(LIST))),
        weighing(2, () -> call("filter", operand.apply(fn(BOOLEAN, NUMBER)), operand.apply(LIST))),
        weighing(2, () -> call("append", operand.apply(LIST), operand.apply(LIST))),
        weighing(1, () -> call("reverse", operand.apply(LIST))),
        weighing(
            2,
            () ->
                call(
                    dice.oneOf("member", "remove", "remove_all"),
                    operand.apply(NUMBER),
                    operand.apply(LIST))),
        weighing(
            1,
            () -> call("enum_list", Num.of(dice.oneOf(0.0, 1.0, 1.5)), Num.of(dice.between(0, 4)))),
        weighing(
            1,
            () ->
                call("build_list", operand.apply(fn(NUMBER, NUMBER)), Num.of(dice.between(0, 3)))));
  }

  Expr any(Function<Shape, Expr> operand) {
    return dice.choose(
        weighing(3 * lists, () -> call("pair", operand.apply(ANY), operand.apply(ANY))),
        weighing(lists, () -> call("display_list", operand.apply(LIST))),
        weighing(1, () -> call("display", operand.apply(ANY), operand.apply(STRING))),
        weighing(1, () -> call("char_at", operand.apply(STRING), Num.of(dice.between(0, 30)))),
        weighing(Math.min(1, errorRate), () -> call("error", operand.apply(ANY))));
  }

  private static Shape fn(Shape result, Shape... parameters) {
    return new Shape.Fn(List.of(parameters), result);
  }
}
