package dev.lamina.check.internal.source;

import static dev.lamina.check.Dice.weighing;
import static dev.lamina.check.internal.source.ExpressionGenerator.UNREAD;

import dev.lamina.check.Dice;
import dev.lamina.ir.Name;
import dev.lamina.languages.source.Operator;
import dev.lamina.languages.source.Surface;
import io.vavr.collection.List;
import java.util.function.Supplier;

/**
 * Generates a small function of two numbers or strings, and calls it on the values where the laws
 * of algebra fail: NaN, the infinities, negative zero, and equal strings that are built
 * differently.
 */
record Probes(Dice dice, Literals literals) implements Surface {
  private static final List<Name> PARAMETERS = List.of(Name.of("x"), Name.of("y"));
  private static final List<Operator> ARITHMETIC =
      List.of(Operator.PLUS, Operator.MINUS, Operator.TIMES, Operator.DIVIDE, Operator.REMAINDER);
  private static final List<Operator> COMPARISONS =
      List.of(Operator.values()).removeAll(ARITHMETIC);

  List<Stmt> declaring(Name name) {
    boolean onNumbers = dice.percent(75);
    boolean compares = dice.percent(onNumbers ? 30 : 70);
    Supplier<Expr> operand =
        onNumbers
            ? () -> arithmetic(dice.between(0, 1))
            : () ->
                dice.percent(70) ? parameter() : Binary.of(Operator.PLUS, parameter(), parameter());
    Expr body =
        compares
            ? Binary.of(
                dice.oneOf(COMPARISONS),
                operand.get(),
                onNumbers && dice.percent(50) ? constant() : operand.get())
            : onNumbers
                ? arithmetic(dice.between(1, 2))
                : Binary.of(Operator.PLUS, operand.get(), operand.get());
    Supplier<Expr> argument = onNumbers ? literals::awkwardNumber : this::text;
    List<Stmt> calls =
        dice.some(
            2,
            4,
            () -> {
              Expr call = Call.of(Variable.of(name), argument.get(), argument.get());
              // Only its reciprocal shows the sign of a zero.
              return Evaluate.of(
                  LibraryCalls.call(
                      "display",
                      onNumbers && !compares && dice.percent(50)
                          ? Binary.of(Operator.DIVIDE, Num.of(1), call)
                          : call));
            });
    return calls.prepend(
        FunctionDeclaration.of(name, UNREAD, PARAMETERS, Block.of(Return.of(body))));
  }

  private Expr arithmetic(int size) {
    return size == 0
        ? parameter()
        : dice.choose(
            weighing(4, () -> Binary.of(dice.oneOf(ARITHMETIC), arithmetic(size - 1), constant())),
            weighing(1, () -> Binary.of(dice.oneOf(ARITHMETIC), constant(), arithmetic(size - 1))),
            weighing(3, () -> Binary.of(dice.oneOf(ARITHMETIC), arithmetic(size - 1), parameter())),
            weighing(1, () -> Negate.of(arithmetic(size - 1))),
            weighing(1, this::wholeDivision));
  }

  /** {@code (x - x % 2) / 2}. */
  private Expr wholeDivision() {
    Expr dividend = parameter();
    Expr divisor = Num.of(dice.oneOf(2.0, 10.0, 0.5));
    return Binary.of(
        Operator.DIVIDE,
        Binary.of(Operator.MINUS, dividend, Binary.of(Operator.REMAINDER, dividend, divisor)),
        divisor);
  }

  private Expr parameter() {
    return Variable.of(dice.oneOf(PARAMETERS));
  }

  private Expr constant() {
    return Num.of(dice.oneOf(0, 0, 1, 2));
  }

  private Expr text() {
    String text = dice.oneOf("ab", "ab", "ab", "abcde", "ab, and enough more for a rope", "ab\0");
    int cut = dice.between(0, text.length());
    return dice.percent(40)
        ? Text.of(text)
        : Binary.of(
            Operator.PLUS,
            Text.of(text.substring(0, cut)),
            literals.hidden(Text.of(text.substring(cut))));
  }
}
