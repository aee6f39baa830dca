package dev.lamina.check.internal.source;

import static dev.lamina.check.Dice.weighing;
import static dev.lamina.check.internal.source.ExpressionGenerator.UNREAD;
import static dev.lamina.check.internal.source.Kind.BOOLEAN;
import static dev.lamina.check.internal.source.Kind.LIST;
import static dev.lamina.check.internal.source.Kind.NUMBER;
import static dev.lamina.check.internal.source.Kind.STRING;
import static dev.lamina.check.internal.source.StatefulExpressions.call;
import static dev.lamina.check.internal.source.StatefulStatements.increment;
import static dev.lamina.check.internal.source.StatefulStatements.show;

import dev.lamina.check.Dice;
import dev.lamina.check.internal.source.Places.Place;
import dev.lamina.ir.Name;
import dev.lamina.languages.source.Imperative;
import dev.lamina.languages.source.Operator;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Generates blocks that chance alone would seldom put together. */
record StatefulPatterns(StatefulExpressions expressions) implements Imperative {
  /** A kind of place: how it is made, and how it is read and written through an expression. */
  private record Access(Expr made, UnaryOperator<Expr> read, BinaryOperator<Expr> write) {}

  private Dice dice() {
    return expressions.dice;
  }

  private Stmt upTo(Place counter, Expr limit, Stmt... body) {
    return For.of(
        Let.of(counter.name(), Num.of(0)),
        Binary.of(Operator.LESS, counter.read(), limit),
        increment(counter),
        Block.of(List.of(body)));
  }

  /** Each round's closure has its own counter and variable, and is called after the loop. */
  Stmt closuresOfALoop(Places outer, int size) {
    Place counter = expressions.statements.counter();
    Place local = new Place(Name.of("own"), NUMBER, true);
    Expr all = Variable.of(Name.of("all"));
    Places few =
        Places.NONE
            .with(dice().shuffled(outer.dataOnly().places()).take(2))
            .with(List.of(local, counter));
    Stmt calling =
        upTo(
            counter,
            call("array_length", all),
            show(Call.of(ElementOf.of(all, counter.read()), Num.of(1))));
    return Block.of(
        Const.of(Name.of("all"), ArrayLiteral.of()),
        upTo(
            counter,
            Num.of(dice().between(2, 3)),
            Let.of(local.name(), counter.read()),
            Evaluate.of(StatefulExpressions.push(all, expressions.step(few, size))),
            expressions.statements.action(
                new StatefulStatements.Exits(true, Option.none()), few, 0)),
        calling,
        calling);
  }

  /** It needs constant space: each round overwrites what an old object held with new data. */
  Stmt longLoop() {
    Place counter = expressions.statements.counter();
    Name name = Name.of("old");
    Expr old = Variable.of(name);
    Expr young = call("pair", counter.read(), call("list", counter.read()));
    List<Expr> firstAndWrite =
        dice()
            .oneOf(
                List.of(Null.of(), Assign.of(name, young)),
                List.of(
                    Null.of(),
                    Call.of(Lambda.of(UNREAD, List.empty(), Return.of(Assign.of(name, young))))),
                List.of(
                    ArrayLiteral.of(),
                    AssignElement.of(
                        old, Binary.of(Operator.REMAINDER, counter.read(), Num.of(5)), young)),
                List.of(
                    call("pair", Null.of(), Null.of()),
                    call(dice().oneOf("set_head", "set_tail"), old, young)));
    return Block.of(
        Let.of(name, firstAndWrite.head()),
        upTo(counter, Num.of(dice().oneOf(8, 120)), Evaluate.of(firstAndWrite.last())),
        show(old));
  }

  /** Reads a place before and after a write that may reach it by another way. */
  Stmt aliasing(Places places) {
    Name first = Name.of("first");
    Name second = Name.of("second");
    Expr one = Variable.of(first);
    Expr other = Variable.of(second);
    Access access = access(() -> expressions.of(NUMBER, places, 0));
    Expr value = expressions.of(dice().oneOf(NUMBER, NUMBER, STRING, LIST), places, 1);
    Expr alias =
        dice()
            .oneOf(
                one,
                access.made(),
                If.of(expressions.of(BOOLEAN, places, 1), one, access.made()),
                call("head", call("list", one)),
                ElementOf.of(ArrayLiteral.of(one, one, one), Num.of(1)),
                Call.of(Lambda.of(UNREAD, List.of(first), Return.of(one)), one));
    Stmt write = Evaluate.of(access.write().apply(other, value));
    Stmt read = show(access.read().apply(one));
    Place counter = expressions.statements.counter();
    Expr writer = Lambda.of(UNREAD, List.of(counter.name()), Block.of(write));
    return Block.of(
        Const.of(first, access.made()),
        Const.of(second, alias),
        Const.of(Name.of("before"), access.read().apply(one)),
        dice()
            .oneOf(
                write,
                IfElse.of(expressions.of(BOOLEAN, places, 1), Block.of(write), Block.of()),
                upTo(counter, Num.of(2), read, write),
                Evaluate.of(Call.of(writer, Num.of(0))),
                Evaluate.of(call("for_each", writer, call("list", Num.of(0))))),
        read,
        show(Variable.of(Name.of("before"))));
  }

  private Access access(Supplier<Expr> number) {
    String half = dice().oneOf("head", "tail");
    Expr index = Num.of(dice().between(0, 3));
    Expr array = ArrayLiteral.of(dice().some(1, 4, number));
    Name held = Name.of("held");
    Name given = Name.of("given");
    // The variable of a closure is read by passing null, and assigned by passing anything else.
    Expr keeper =
        Lambda.of(
            UNREAD,
            List.of(given),
            Return.of(
                If.of(
                    call("is_null", Variable.of(given)),
                    Variable.of(held),
                    Assign.of(held, Variable.of(given)))));
    return dice()
        .choose(
            weighing(
                4,
                () ->
                    new Access(
                        call("pair", number.get(), number.get()),
                        p -> call(half, p),
                        (p, x) -> call("set_" + half, p, x))),
            weighing(
                3,
                () ->
                    new Access(
                        array,
                        a -> ElementOf.of(a, index),
                        (a, x) -> AssignElement.of(a, index, x))),
            weighing(
                1,
                () -> new Access(array, a -> call("array_length", a), StatefulExpressions::push)),
            weighing(
                2,
                () ->
                    new Access(
                        Call.of(Lambda.of(UNREAD, List.of(held), Return.of(keeper)), number.get()),
                        f -> Call.of(f, Null.of()),
                        Call::of)));
  }
}
