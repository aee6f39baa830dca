package dev.lamina.check.internal.source;

import static dev.lamina.check.internal.source.ExpressionGenerator.UNREAD;

import dev.lamina.check.Dice;
import dev.lamina.ir.Name;
import dev.lamina.languages.source.Operator;
import dev.lamina.languages.source.Surface;
import io.vavr.collection.List;

/**
 * Generates a loop that needs constant space: each round makes a closure, drops the last one, and
 * ends in a tail call. It is long enough to show a pass that makes the stack or the heap grow.
 */
record Loops(Dice dice, Literals literals) implements Surface {
  private static final Name LOOP = Name.of("go");
  private static final Name SELF = Name.of("f");
  private static final Name COUNT = Name.of("x");
  private static final Name LAST = Name.of("h");

  Stmt block() {
    Expr count = Variable.of(COUNT);
    Expr loop = Variable.of(LOOP);
    Expr callee = dice.oneOf(loop, Variable.of(SELF), literals.hidden(loop));
    Expr less = Binary.of(Operator.MINUS, count, Num.of(1));
    Expr call = Call.of(callee, Variable.of(SELF), less, giving(count));
    Expr again =
        dice.oneOf(
            call,
            And.of(Binary.of(Operator.GREATER, count, Num.of(0)), call),
            Or.of(Binary.of(Operator.LESS, count, Num.of(0)), call));
    Expr isDone = Binary.of(Operator.LESS_OR_EQUAL, count, Num.of(0));
    Expr end = Call.of(Variable.of(LAST));
    Stmt body =
        dice.oneOf(
            Block.of(Return.of(If.of(isDone, end, again))),
            Block.of(IfElse.of(isDone, Block.of(Return.of(end)), Block.of(Return.of(again)))),
            Block.of(IfElse.of(isDone, Block.of(Return.of(end)), Block.of()), Return.of(again)));
    Expr rounds = Num.of(dice.oneOf(8, 120));
    return Block.of(
        FunctionDeclaration.of(LOOP, UNREAD, List.of(SELF, COUNT, LAST), body),
        Const.of(
            Name.of("result"), Call.of(loop, literals.hidden(loop), rounds, giving(Num.of(0)))));
  }

  private static Expr giving(Expr value) {
    return Lambda.of(UNREAD, List.empty(), Block.of(Return.of(value)));
  }
}
