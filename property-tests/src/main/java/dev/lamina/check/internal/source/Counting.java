package dev.lamina.check.internal.source;

import static dev.lamina.check.Dice.weighing;
import static dev.lamina.check.internal.source.ExpressionGenerator.UNREAD;
import static dev.lamina.check.internal.source.StatefulExpressions.call;
import static dev.lamina.check.internal.source.StatefulStatements.show;

import dev.lamina.check.Dice;
import dev.lamina.ir.Name;
import dev.lamina.languages.source.Imperative;
import dev.lamina.languages.source.Operator;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.Supplier;

/**
 * Generates loops on whole numbers, for the passes that work out their ranges. The numbers lie
 * around zero, and around the sizes at which they stop fitting in an integer or being exact.
 */
record Counting(Dice dice) implements Imperative {
  private static final List<Double> EDGES =
      List.of(31, 32, 52, 26, 27, 53).map(power -> Math.pow(2, power));
  private static final Name TOTAL = Name.of("total");
  private static final Name TABLE = Name.of("table");

  Stmt block() {
    Stmt body =
        Block.of(
            Let.of(TOTAL, number(constant())),
            Const.of(TABLE, ArrayLiteral.of(Num.of(5), Num.of(6), Num.of(7))),
            loop(List.of(TOTAL), dice.between(0, 1)),
            shown(Variable.of(TOTAL)),
            show(Variable.of(TABLE)));
    return dice.percent(70) ? Evaluate.of(Call.of(Lambda.of(UNREAD, List.empty(), body))) : body;
  }

  /** It has at most four rounds, and its counter stays exact, so that it ends. */
  private Stmt loop(List<Name> outer, int depth) {
    Name name = Name.of("k" + depth);
    Expr counter = Variable.of(name);
    double start = Math.max(-0x1p53 + 16, Math.min(0x1p53 - 16, constant()));
    int stride = dice.oneOf(1, 1, 1, -1, -1, 2, 3);
    double end = start + stride * dice.between(1, 3);
    Operator below =
        stride > 0
            ? dice.oneOf(Operator.LESS, Operator.LESS_OR_EQUAL)
            : dice.oneOf(Operator.GREATER, Operator.GREATER_OR_EQUAL);
    Expr step =
        Binary.of(stride > 0 ? Operator.PLUS : Operator.MINUS, counter, Num.of(Math.abs(stride)));
    List<Name> names = outer.prepend(name);
    List<Stmt> body =
        dice.some(1, 3, () -> statement(names, 1))
            .appendAll(Option.when(depth > 0, () -> loop(names, depth - 1)));
    return For.of(
        Let.of(name, number(start)),
        Binary.of(dice.percent(10) ? Operator.NOT_EQUAL : below, counter, number(end)),
        Assign.of(name, step),
        Block.of(dice.shuffled(body)));
  }

  private Stmt statement(List<Name> names, int size) {
    Supplier<Expr> index =
        () -> Binary.of(Operator.REMAINDER, Variable.of(names.head()), Num.of(dice.between(2, 4)));
    Expr isIndex = Binary.of(Operator.GREATER_OR_EQUAL, Variable.of(names.head()), Num.of(0));
    return dice.choose(
        weighing(4, () -> Evaluate.of(Assign.of(TOTAL, whole(names, 2)))),
        weighing(3, () -> shown(whole(names, 2))),
        weighing(
            1,
            () ->
                IfElse.of(
                    isIndex,
                    Block.of(
                        show(
                            ElementOf.of(
                                Variable.of(TABLE),
                                dice.percent(50)
                                    ? index.get()
                                    : Binary.of(
                                        Operator.REMAINDER,
                                        Variable.of(names.head()),
                                        Num.of(4294967295.0))))),
                    Block.of())),
        weighing(
            1,
            () ->
                IfElse.of(
                    isIndex,
                    Block.of(
                        Evaluate.of(
                            AssignElement.of(Variable.of(TABLE), index.get(), whole(names, 1)))),
                    Block.of())),
        weighing(
            3 * size,
            () ->
                IfElse.of(
                    test(names),
                    Block.of(statement(names, 0)),
                    dice.percent(50) ? Block.of() : Block.of(statement(names, 0)))),
        weighing(1 - size, () -> dice.oneOf(Break.of(), Continue.of())));
  }

  /** Only its reciprocal shows the sign of a zero. */
  private static Stmt shown(Expr value) {
    return show(ArrayLiteral.of(value, Binary.of(Operator.DIVIDE, Num.of(1), value), Null.of()));
  }

  private Expr test(List<Name> names) {
    return Binary.of(
        dice.oneOf(
            Operator.LESS,
            Operator.LESS_OR_EQUAL,
            Operator.GREATER,
            Operator.GREATER_OR_EQUAL,
            Operator.EQUAL,
            Operator.NOT_EQUAL),
        whole(names, 1),
        whole(names, 0));
  }

  private Expr whole(List<Name> names, int size) {
    if (size == 0 || dice.percent(15)) {
      return dice.percent(65) ? Variable.of(dice.oneOf(names)) : number(constant());
    }
    Expr operand = whole(names, size - 1);
    Supplier<Expr> divisor = () -> number(dice.oneOf(2.0, 3.0, 7.0, -3.0, 1000003.0, 4294967296.0));
    return dice.choose(
        weighing(
            8,
            () ->
                Binary.of(
                    dice.oneOf(
                        Operator.PLUS,
                        Operator.MINUS,
                        Operator.TIMES,
                        Operator.TIMES,
                        Operator.REMAINDER),
                    operand,
                    whole(names, size - 1))),
        weighing(3, () -> Binary.of(Operator.REMAINDER, operand, divisor.get())),
        weighing(1, () -> call("math_floor", Binary.of(Operator.DIVIDE, operand, divisor.get()))),
        weighing(1, () -> dice.oneOf(Negate.of(operand), call("math_abs", operand))),
        weighing(1, () -> call(dice.oneOf("math_min", "math_max"), operand, whole(names, 0))));
  }

  private double constant() {
    double edge = dice.percent(65) ? 0 : dice.oneOf(EDGES);
    return (dice.percent(25) ? -edge : edge) + dice.between(-3, 3);
  }

  private static Expr number(double value) {
    return value < 0 ? Negate.of(Num.of(-value)) : Num.of(value);
  }
}
