package dev.lamina.check.internal.source;

import static dev.lamina.check.Dice.weighing;
import static dev.lamina.check.internal.source.ExpressionGenerator.UNREAD;
import static dev.lamina.check.internal.source.Kind.BAG;
import static dev.lamina.check.internal.source.Kind.BOOLEAN;
import static dev.lamina.check.internal.source.Kind.INDEX;
import static dev.lamina.check.internal.source.Kind.LIST;
import static dev.lamina.check.internal.source.Kind.NODE;
import static dev.lamina.check.internal.source.Kind.NUMBER;
import static dev.lamina.check.internal.source.Kind.NUMBERS;
import static dev.lamina.check.internal.source.Kind.STEP;
import static dev.lamina.check.internal.source.Kind.STRING;
import static dev.lamina.check.internal.source.Kind.THING;

import dev.lamina.check.Dice;
import dev.lamina.check.internal.source.Places.Place;
import dev.lamina.ir.Name;
import dev.lamina.languages.source.Imperative;
import dev.lamina.languages.source.Operator;
import dev.lamina.languages.source.Surface;
import io.vavr.collection.List;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Generates expressions that read and change variables, pairs and arrays. They nest with those of
 * §2 in both directions: the generator of §2 is given names that are holes for these.
 */
final class StatefulExpressions implements Imperative {
  /** What may be stored in pairs and arrays. Only with both is one ever used as the other. */
  enum Cargo {
    PAIRS,
    ARRAYS,
    BOTH
  }

  private static final List<Kind> HOLES = List.of(NUMBER, BOOLEAN);

  final Dice dice;
  final ExpressionGenerator plain;
  final StatefulStatements statements;
  private final Cargo cargo;

  StatefulExpressions(ExpressionGenerator plain, Cargo cargo) {
    this.dice = plain.dice;
    this.plain = plain;
    this.cargo = cargo;
    this.statements = new StatefulStatements(this);
  }

  static Expr call(String function, Expr... arguments) {
    return Call.of(Variable.of(Name.of(function)), List.of(arguments));
  }

  Kind kind() {
    return dice.oneOf(
        NUMBER, NUMBER, NUMBER, NUMBER, BOOLEAN, STRING, LIST, STEP, NUMBERS, NUMBERS, BAG, BAG,
        NODE, NODE, THING);
  }

  Expr of(Kind wanted, Places places, int size) {
    Kind kind = dice.percent(plain.errorRate) ? dice.oneOf(NUMBER, STRING, BAG, NODE) : wanted;
    if (size <= 0) {
      return leaf(kind, places);
    }
    int less = size - 1;
    List<Place> variables = places.variables().filter(each -> each.kind() == kind);
    List<Place> functions = places.functions().filter(each -> each.kind() == kind);
    return dice.choose(
        weighing(4, () -> leaf(kind, places)),
        weighing(10, () -> operation(kind, places, less)),
        weighing(
            variables.isEmpty() ? 0 : 5, () -> assignment(dice.oneOf(variables), places, less)),
        weighing(functions.isEmpty() ? 0 : 8, () -> call(dice.oneOf(functions), places, less)),
        weighing(
            kind == INDEX || kind.shape().isEmpty() ? 0 : 4, () -> ofSource2(kind, places, size)),
        weighing(1, () -> call("display", of(kind, places, less))),
        weighing(
            2,
            () ->
                If.of(of(BOOLEAN, places, less), of(kind, places, less), of(kind, places, less))));
  }

  /** An expression that is there for what it changes. */
  Expr change(Places places, int size) {
    Function<Kind, Expr> operand = kind -> of(kind, places, size);
    List<Place> variables = places.variables();
    List<Place> lists = places.values(LIST);
    List<Place> arrays = places.values(NUMBERS).appendAll(places.values(BAG));
    return dice.choose(
        weighing(
            variables.isEmpty() ? 0 : 10, () -> assignment(dice.oneOf(variables), places, size)),
        weighing(
            weight(NUMBERS, places),
            () ->
                AssignElement.of(
                    leaf(NUMBERS, places), operand.apply(INDEX), operand.apply(NUMBER))),
        weighing(
            weight(BAG, places),
            () -> AssignElement.of(leaf(BAG, places), anyIndex(places), operand.apply(THING))),
        weighing(
            weight(NODE, places),
            () ->
                call(dice.oneOf("set_head", "set_tail"), leaf(NODE, places), operand.apply(THING))),
        weighing(
            arrays.isEmpty() ? 0 : 2, () -> push(dice.oneOf(arrays).read(), operand.apply(NUMBER))),
        weighing(
            lists.isEmpty() ? 0 : 4,
            () -> changeList(dice.oneOf(lists).read(), leaf(NUMBER, places))));
  }

  private static int weight(Kind kind, Places places) {
    return places.values(kind).isEmpty() ? 1 : 6;
  }

  static Expr push(Expr array, Expr value) {
    return AssignElement.of(array, call("array_length", array), value);
  }

  /** A new tail is a new list, so no cycle arises. */
  private Expr changeList(Expr list, Expr number) {
    return And.of(
        call("is_pair", list),
        dice.percent(50)
            ? call("set_head", list, number)
            : call("set_tail", list, dice.oneOf(Null.of(), call("list", number))));
  }

  private Expr assignment(Place variable, Places places, int size) {
    Kind kind = variable.kind();
    Expr value;
    if (kind == STEP) {
      value = step(places.dataOnly(), size);
    } else if (kind == STRING) {
      // Joining a string to itself in a loop would soon fill the memory.
      value = Binary.of(Operator.PLUS, variable.read(), leaf(STRING, Places.NONE));
    } else if (kind == NUMBER && dice.percent(50)) {
      value =
          Binary.of(
              dice.oneOf(Operator.PLUS, Operator.MINUS), variable.read(), of(NUMBER, places, size));
    } else {
      value = of(kind, places, size);
    }
    return Assign.of(variable.name(), value);
  }

  Expr call(Place function, Places places, int size) {
    Places.Parameters parameters = function.parameters().get();
    List<Expr> arguments =
        parameters
            .kinds()
            .map(kind -> of(kind, places, size))
            .prependAll(parameters.fuel())
            .appendAll(
                dice.some(
                    0,
                    parameters.hasRest() ? 3 : 0,
                    () ->
                        dice.percent(30)
                            ? SpreadOperand.of(of(BAG, places, size))
                            : of(THING, places, size)))
            .drop(parameters.fuel().isEmpty() && dice.percent(plain.errorRate) ? 1 : 0);
    if (arguments.exists(SpreadOperand.class::isInstance)) {
      return SpreadCall.of(function.read(), arguments);
    }
    var split = arguments.splitAt(dice.between(0, arguments.size()));
    return dice.percent(8)
        ? SpreadCall.of(
            function.read(), split._1().append(SpreadOperand.of(ArrayLiteral.of(split._2()))))
        : Call.of(function.read(), arguments);
  }

  private Expr ofSource2(Kind kind, Places places, int size) {
    return widening(places, size).expression(plain.of(kind.shape().get(), withHoles(places), size));
  }

  Names withHoles(Places places) {
    Kind kind = dice.oneOf(HOLES);
    return places.names().with(Name.of("#" + kind), kind.shape().get());
  }

  /** Code of §2 may hide its own names from a hole, so the hole does not use those. */
  Widening widening(Places places, int size) {
    Places visible = places.withPlain(Names.NONE);
    return new Widening(
        name ->
            HOLES
                .find(kind -> name.text().equals("#" + kind))
                .map(
                    kind ->
                        size > 0 && dice.percent(50)
                            ? after(change(visible, 0), leaf(kind, visible))
                            : of(kind, visible, Math.min(1, size - 1))));
  }

  private static Expr after(Expr first, Expr value) {
    return If.of(call("is_string", first), value, value);
  }

  private Expr leaf(Kind kind, Places places) {
    List<Place> values = places.values(kind);
    if (!values.isEmpty() && dice.percent(85)) {
      return dice.oneOf(values).read();
    }
    return switch (kind) {
      case INDEX ->
          widening(places, 0)
              .expression(plain.literals.perhapsComputed(Surface.Num.of(dice.between(0, 2)), 20));
      case NUMBER, BOOLEAN, STRING, LIST ->
          widening(places, 0).expression(plain.literals.of(kind.shape().get()));
      case THING ->
          thing(kindOfThing -> leaf(kindOfThing, dice.percent(80) ? places : Places.NONE));
      case BAG, NODE -> made(kind, unused -> leaf(dice.oneOf(NUMBER, STRING), places));
      case NUMBERS -> made(kind, item -> leaf(item, places));
      case STEP -> step(places, 0);
    };
  }

  /** A new pair or array. */
  private Expr made(Kind kind, Function<Kind, Expr> part) {
    if (kind == NUMBERS) {
      return ArrayLiteral.of(dice.some(3, dice.percent(3) ? 40 : 4, () -> part.apply(NUMBER)));
    }
    boolean isPair = (kind == NODE) != (cargo == Cargo.BOTH && dice.percent(30));
    List<Expr> parts =
        kind == NODE || isPair
            ? dice.some(2, 2, () -> part.apply(THING))
            : dice.some(0, 3, () -> part.apply(THING));
    return isPair ? call("pair", parts.head(), parts.last()) : ArrayLiteral.of(parts);
  }

  private Expr thing(Function<Kind, Expr> operand) {
    return dice.choose(
        weighing(3, () -> operand.apply(dice.oneOf(NUMBER, NUMBER, STRING, BOOLEAN))),
        weighing(1, () -> dice.oneOf(Null.of(), Undefined.of())),
        weighing(1, () -> Lambda.of(UNREAD, List.empty(), Return.of(operand.apply(NUMBER)))),
        weighing(cargo == Cargo.ARRAYS ? 0 : 5, () -> operand.apply(dice.oneOf(NODE, NODE, LIST))),
        weighing(cargo == Cargo.PAIRS ? 0 : 5, () -> operand.apply(dice.oneOf(BAG, BAG, NUMBERS))));
  }

  Expr step(Places places, int size) {
    Place parameter = new Place(dice.oneOf(Places.POOL), NUMBER, true);
    return Lambda.of(
        UNREAD,
        List.of(parameter.name()),
        statements.body(NUMBER, places, List.of(parameter), size));
  }

  /** Often past the end of an array, and now and then far past it. */
  private Expr anyIndex(Places places) {
    return dice.choose(
        weighing(60, () -> of(INDEX, places, 1)),
        weighing(15, () -> Num.of(dice.between(3, 9))),
        weighing(1, () -> Num.of(dice.between(60, 300))),
        weighing(
            plain.errorRate,
            () -> dice.oneOf(Negate.of(Num.of(1)), Num.of(0.5), Num.of(4294967295.0))));
  }

  private Expr operation(Kind kind, Places places, int size) {
    Function<Kind, Expr> operand = wanted -> of(wanted, places, size);
    return switch (kind) {
      case NUMBER -> number(operand);
      case INDEX -> after(change(places, size), leaf(INDEX, places));
      case BOOLEAN -> test(operand);
      case STRING ->
          dice.percent(50)
              ? call("stringify", operand.apply(NUMBER))
              : Binary.of(Operator.PLUS, operand.apply(STRING), operand.apply(STRING));
      case LIST -> list(operand);
      case STEP -> step(places, size);
      case NUMBERS, BAG, NODE -> made(kind, operand);
      case THING ->
          dice.choose(
              weighing(4, () -> thing(operand)),
              weighing(3, () -> ElementOf.of(operand.apply(BAG), anyIndex(places))),
              weighing(3, () -> call(dice.oneOf("head", "tail"), operand.apply(NODE))),
              weighing(
                  cargo == Cargo.BOTH ? 2 : 0,
                  () -> ElementOf.of(operand.apply(NODE), anyIndex(places))));
    };
  }

  private Expr number(Function<Kind, Expr> operand) {
    Supplier<Expr> spread = () -> SpreadOperand.of(operand.apply(NUMBERS));
    return dice.choose(
        weighing(
            8,
            () ->
                Binary.of(
                    dice.oneOf(Operator.PLUS, Operator.MINUS, Operator.TIMES, Operator.REMAINDER),
                    operand.apply(NUMBER),
                    operand.apply(NUMBER))),
        weighing(5, () -> ElementOf.of(operand.apply(NUMBERS), operand.apply(INDEX))),
        weighing(
            2,
            () ->
                AssignElement.of(
                    operand.apply(NUMBERS), operand.apply(INDEX), operand.apply(NUMBER))),
        weighing(2, () -> call("array_length", operand.apply(dice.oneOf(NUMBERS, BAG)))),
        weighing(3, () -> Call.of(operand.apply(STEP), operand.apply(NUMBER))),
        weighing(
            1,
            () ->
                SpreadCall.of(
                    Variable.of(Name.of("math_max")),
                    List.of(spread.get(), operand.apply(NUMBER), spread.get()))),
        weighing(
            plain.dialect.chapter() == 4 ? 2 : 0,
            () ->
                call(
                    "apply_in_underlying_javascript",
                    operand.apply(STEP),
                    call("pair", operand.apply(NUMBER), operand.apply(LIST)))));
  }

  private Expr test(Function<Kind, Expr> operand) {
    Kind both = dice.oneOf(NUMBER, THING, THING, NODE, BAG, STEP);
    return dice.choose(
        weighing(
            5,
            () ->
                Binary.of(
                    dice.oneOf(Operator.LESS, Operator.GREATER_OR_EQUAL),
                    operand.apply(NUMBER),
                    operand.apply(NUMBER))),
        weighing(
            3,
            () ->
                Binary.of(
                    dice.oneOf(Operator.EQUAL, Operator.NOT_EQUAL),
                    operand.apply(both),
                    operand.apply(both))),
        weighing(2, () -> And.of(operand.apply(BOOLEAN), operand.apply(BOOLEAN))),
        weighing(2, () -> Or.of(operand.apply(BOOLEAN), operand.apply(BOOLEAN))),
        weighing(1, () -> Not.of(operand.apply(BOOLEAN))),
        weighing(1, () -> call(dice.oneOf("is_number", "is_undefined"), operand.apply(THING))),
        weighing(cargo == Cargo.ARRAYS ? 0 : 1, () -> call("is_pair", operand.apply(THING))),
        weighing(cargo == Cargo.PAIRS ? 0 : 1, () -> call("is_array", operand.apply(THING))));
  }

  private Expr list(Function<Kind, Expr> operand) {
    Supplier<Expr> mapped =
        () -> call("stream_map", operand.apply(STEP), call("list_to_stream", operand.apply(LIST)));
    return dice.choose(
        weighing(4, () -> call("pair", operand.apply(NUMBER), operand.apply(LIST))),
        weighing(2, () -> call("map", operand.apply(STEP), operand.apply(LIST))),
        weighing(1, () -> call("stream_to_list", mapped.get())),
        weighing(
            1,
            () ->
                SpreadCall.of(
                    Variable.of(Name.of("list")),
                    List.of(SpreadOperand.of(operand.apply(NUMBERS))))));
  }
}
