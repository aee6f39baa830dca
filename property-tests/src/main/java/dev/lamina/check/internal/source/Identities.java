package dev.lamina.check.internal.source;

import static dev.lamina.check.Dice.weighing;
import static dev.lamina.check.internal.source.ExpressionGenerator.UNREAD;
import static dev.lamina.check.internal.source.LibraryCalls.call;

import dev.lamina.check.Dice;
import dev.lamina.ir.Name;
import dev.lamina.languages.source.Surface;
import io.vavr.collection.List;

/**
 * Generates a block that makes functions in every way that there is, twice over, and shows which of
 * them are the same.
 */
record Identities(ExpressionGenerator expressions, Names names) implements Surface {
  private static final Name MAKER = Name.of("mk");
  private static final Name ALL = Name.of("fs");
  private static final Name CAPTURED = Name.of("cv");

  /** Declarations, and the functions that can be mentioned after them. */
  private record Made(List<Stmt> declarations, List<Expr> mentions) {}

  Stmt block() {
    Dice dice = expressions.dice;
    List<Made> made = dice.distinct(dice.between(1, 2), List.of("i", "j")).map(this::made);
    Stmt result = Return.of(call("list", made.flatMap(Made::mentions)));
    Expr making = Call.of(Variable.of(MAKER), Num.of(1));
    Expr all = Variable.of(ALL);
    Name f = Name.of("fa");
    Name g = Name.of("fb");
    Expr comparison =
        dice.oneOf(
            call("map", lambda(g, call("equal", Variable.of(f), Variable.of(g))), all),
            call("length", call(dice.oneOf("member", "remove_all"), Variable.of(f), all)));
    return Block.of(
        FunctionDeclaration.of(
            MAKER,
            UNREAD,
            List.of(CAPTURED),
            Block.of(made.flatMap(Made::declarations).append(result))),
        Const.of(ALL, call("append", making, making)),
        Evaluate.of(call("display", call("map", lambda(f, comparison), all))));
  }

  private Made made(String prefix) {
    Dice dice = expressions.dice;
    Name one = Name.of(prefix + "a");
    Name other = Name.of(prefix + "b");
    Expr first = Variable.of(one);
    Expr fresh = lambda(other, dice.percent(50) ? Variable.of(CAPTURED) : Num.of(0));
    List<Names.Entry> functions =
        names.values(Shape.Data.ANY).filter(each -> each.shape() instanceof Shape.Fn);
    List<Names.Entry> makers =
        functions.filter(each -> ((Shape.Fn) each.shape()).result() instanceof Shape.Fn);
    return dice.choose(
        weighing(2, () -> new Made(List.empty(), List.of(fresh))),
        weighing(2, () -> new Made(List.of(Const.of(one, fresh)), List.of(first, first))),
        weighing(2, () -> new Made(List.of(giving(one, one)), List.of(first, Call.of(first)))),
        weighing(
            2,
            () ->
                new Made(
                    List.of(giving(one, other), giving(other, one)),
                    List.of(first, Call.of(Variable.of(other)), Call.of(first)))),
        weighing(1, () -> mentioning(Name.of(dice.oneOf("head", "list", "display", "math_abs")))),
        weighing(functions.isEmpty() ? 0 : 3, () -> mentioning(dice.oneOf(functions).name())),
        weighing(
            makers.isEmpty() ? 0 : 12,
            () -> new Made(List.empty(), List.of(expressions.call(dice.oneOf(makers), names, 0)))));
  }

  private static Made mentioning(Name function) {
    return new Made(List.empty(), List.of(Variable.of(function)));
  }

  private static Stmt giving(Name function, Name result) {
    return FunctionDeclaration.of(
        function, UNREAD, List.empty(), Block.of(Return.of(Variable.of(result))));
  }

  private static Expr lambda(Name parameter, Expr body) {
    return Lambda.of(UNREAD, List.of(parameter), Return.of(body));
  }
}
