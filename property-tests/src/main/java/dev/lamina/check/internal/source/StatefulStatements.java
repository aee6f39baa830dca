package dev.lamina.check.internal.source;

import static dev.lamina.check.Dice.weighing;
import static dev.lamina.check.internal.source.ExpressionGenerator.UNREAD;
import static dev.lamina.check.internal.source.Kind.BAG;
import static dev.lamina.check.internal.source.Kind.BOOLEAN;
import static dev.lamina.check.internal.source.Kind.INDEX;
import static dev.lamina.check.internal.source.Kind.NUMBER;
import static dev.lamina.check.internal.source.Kind.STEP;

import dev.lamina.check.Dice;
import dev.lamina.check.internal.source.Places.Place;
import dev.lamina.ir.Name;
import dev.lamina.languages.source.Imperative;
import dev.lamina.languages.source.Operator;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.Function;

/** Generates blocks with variables, loops and jumps. Each loop counts to a small number. */
final class StatefulStatements implements Imperative {
  /** Statements, and the names that they declare. */
  record Part(List<Stmt> statements, List<Place> declared) {
    static Part of(Stmt statement, Place... declared) {
      return new Part(List.of(statement), List.of(declared));
    }

    Part then(Part next) {
      return new Part(statements.appendAll(next.statements), declared.appendAll(next.declared));
    }
  }

  /** The jumps that a statement may make: out of a loop, and out of a function with that result. */
  record Exits(boolean inLoop, Option<Kind> result) {
    static final Exits NONE = new Exits(false, Option.none());
  }

  private final StatefulExpressions expressions;
  private final Dice dice;
  private int counters;

  StatefulStatements(StatefulExpressions expressions) {
    this.expressions = expressions;
    this.dice = expressions.dice;
  }

  static Stmt show(Expr value) {
    return Evaluate.of(StatefulExpressions.call("display", value));
  }

  /** A function's body. */
  Stmt body(Kind result, Places outer, List<Place> parameters, int size) {
    Places places = outer.with(parameters);
    if (size <= 0) {
      // No function is made in here, or there would be no end to them.
      Places data = places.dataOnly();
      Stmt last = Return.of(expressions.of(result, result == STEP ? places : data, 0));
      return dice.percent(60)
          ? Block.of(Evaluate.of(expressions.change(data, 0)), last)
          : Block.of(last);
    }
    Part part =
        sequence(
            dice.between(1, 3),
            new Exits(false, Option.some(result)),
            places,
            parameters.map(Place::name),
            size);
    return Block.of(
        part.statements()
            .append(Return.of(expressions.of(result, places.with(part.declared()), size))));
  }

  /** The statements of one block. Each name that it may declare hides an outer one throughout. */
  Part sequence(int count, Exits exits, Places outer, List<Name> reserved, int size) {
    List<Name> unused =
        dice.distinct(count, Places.POOL.removeAll(reserved)).take(dice.between(count / 2, count));
    Places places = outer.without(unused);
    Part all = new Part(List.empty(), List.empty());
    for (int i = 0; i < count; i++) {
      Part next =
          unused.isEmpty() || dice.percent(places.places().size() < 3 ? 10 : 55)
              ? Part.of(action(exits, places, size))
              : declaration(unused.head(), places, size);
      unused = unused.removeAll(next.declared().map(Place::name));
      places = places.with(next.declared());
      all = all.then(next);
    }
    return all;
  }

  /** What a block has changed shows only if it is looked at. */
  List<Stmt> shown(List<Place> places, int chance) {
    return places
        .filter(each -> each.parameters().isEmpty() && dice.percent(chance))
        .map(each -> show(each.kind() == STEP ? Call.of(each.read(), Num.of(1)) : each.read()));
  }

  private Stmt block(Exits exits, Places places, int size) {
    Part part = sequence(dice.between(1, 3), exits, places, List.empty(), size);
    List<Stmt> body = part.statements().appendAll(shown(part.declared(), 60));
    Places inner = places.with(part.declared());
    return Block.of(body.appendAll(dice.percent(10) ? jump(exits, inner, 0) : Option.none()));
  }

  Stmt action(Exits exits, Places places, int size) {
    int nesting = size > 0 ? 1 : 0;
    int depth = Math.max(1, size);
    boolean mayJump = exits.inLoop() || exits.result().isDefined();
    List<Place> functions = places.functions();
    return dice.choose(
        weighing(10, () -> Evaluate.of(expressions.change(places, depth))),
        weighing(4, () -> show(expressions.of(expressions.kind(), places, depth))),
        weighing(
            functions.isEmpty() ? 0 : 3,
            () -> show(expressions.call(dice.oneOf(functions), places, 0))),
        weighing(
            mayJump ? 5 : 0,
            () ->
                IfElse.of(
                    condition(places), Block.of(jump(exits, places, 1).toList()), Block.of())),
        weighing(3 * nesting, () -> ifElse(exits, places, size - 1)),
        weighing(nesting, () -> block(exits, places, size - 1)),
        weighing(nesting, () -> ofSource2(exits, places, size)),
        weighing(7 * nesting, () -> loop(exits, places, size - 1)),
        weighing(
            nesting, () -> new StatefulPatterns(expressions).closuresOfALoop(places, size - 1)),
        weighing(2 * nesting, () -> new StatefulPatterns(expressions).aliasing(places)));
  }

  private Option<Stmt> jump(Exits exits, Places places, int size) {
    return exits.inLoop() && (exits.result().isEmpty() || dice.percent(70))
        ? Option.some(dice.<Stmt>oneOf(Break.of(), Continue.of()))
        : exits.result().map(kind -> Return.of(expressions.of(kind, places, size)));
  }

  /** In a loop, it mostly holds in some rounds and not in others. */
  private Expr condition(Places places) {
    List<Place> indices = places.values(INDEX);
    return !indices.isEmpty() && dice.percent(60)
        ? Binary.of(
            dice.oneOf(Operator.EQUAL, Operator.GREATER),
            indices.head().read(),
            Num.of(dice.between(0, 1)))
        : expressions.of(BOOLEAN, places, dice.between(1, 2));
  }

  private Stmt ifElse(Exits exits, Places places, int size) {
    return IfElse.of(
        condition(places),
        block(exits, places, size),
        dice.choose(
            weighing(4, Block::of),
            weighing(4, () -> block(exits, places, size)),
            weighing(1, () -> ifElse(exits, places, size))));
  }

  /** Statements of §2, and then some that may use what those have declared. */
  private Stmt ofSource2(Exits exits, Places places, int size) {
    Places own = places.withPlain(Names.NONE);
    StatementGenerator.Part part =
        expressions
            .plain
            .statements()
            .sequence(
                dice.between(1, 2),
                exits.result().flatMap(Kind::shape).filter(shape -> shape instanceof Shape.Data),
                expressions.withHoles(own),
                List.empty(),
                size);
    return Block.of(
        expressions
            .widening(own, 1)
            .statements(part.statements())
            .append(action(exits, own.withPlain(Names.NONE.with(part.declared())), 0)));
  }

  Place counter() {
    return new Place(Name.of("i" + counters++), INDEX, false);
  }

  static Expr increment(Place counter) {
    return Assign.of(counter.name(), Binary.of(Operator.PLUS, counter.read(), Num.of(1)));
  }

  Stmt loop(Exits exits, Places places, int size) {
    Place counter = counter();
    Places inner = places.with(List.of(counter));
    Expr limit =
        dice.percent(75) ? Num.of(dice.oneOf(0, 1, 2, 3, 3, 3)) : expressions.of(INDEX, places, 0);
    // A closure in the test would see a copy of the counter in JavaScript, but not in Source.
    Function<Expr, Expr> below =
        count -> {
          Expr test = Binary.of(Operator.LESS, count, limit);
          return dice.percent(20) ? And.of(test, expressions.of(BOOLEAN, places, 1)) : test;
        };
    Stmt body = block(new Exits(true, exits.result()), inner, size);
    Stmt declared = Let.of(counter.name(), Negate.of(Num.of(1)));
    Stmt leave =
        IfElse.of(Not.of(below.apply(increment(counter))), Block.of(Break.of()), Block.of());
    Function<Stmt, Stmt> counted =
        start -> For.of(start, below.apply(counter.read()), increment(counter), body);
    return dice.choose(
        weighing(5, () -> counted.apply(Let.of(counter.name(), Num.of(0)))),
        weighing(1, () -> Block.of(declared, counted.apply(Evaluate.of(increment(counter))))),
        weighing(3, () -> Block.of(declared, While.of(below.apply(increment(counter)), body))),
        weighing(2, () -> Block.of(declared, While.of(Bool.of(true), Block.of(leave, body)))));
  }

  private Part declaration(Name name, Places places, int size) {
    int nesting = size > 0 ? 1 : 0;
    List<Place> others = places.data().filter(each -> each.kind() != INDEX);
    Kind kind = expressions.kind();
    return dice.choose(
        weighing(
            10,
            () -> variable(name, kind, expressions.of(kind, places, dice.percent(50) ? 0 : size))),
        weighing(others.isEmpty() ? 0 : 2, () -> alias(name, dice.oneOf(others))),
        weighing(5 * nesting, () -> function(name, places, size - 1)),
        weighing(nesting, () -> assignedEarly(name, places)));
  }

  private Part variable(Name name, Kind kind, Expr value) {
    return dice.percent(kind.shape().isDefined() ? 85 : 45)
        ? Part.of(Let.of(name, value), new Place(name, kind, true))
        : Part.of(Const.of(name, value), new Place(name, kind, false));
  }

  private Part alias(Name name, Place other) {
    return variable(name, other.kind(), other.read());
  }

  /** A function that assigns a later variable, and by mistake is sometimes called before it. */
  private Part assignedEarly(Name name, Places places) {
    Place later = new Place(counter().name(), NUMBER, true);
    Expr setter =
        Lambda.of(
            UNREAD,
            List.of(Name.of("by")),
            Return.of(Assign.of(later.name(), Variable.of(Name.of("by")))));
    Expr early =
        dice.oneOf(
            Call.of(Variable.of(name), Num.of(1)),
            Assign.of(later.name(), Num.of(1)),
            later.read());
    return new Part(
        List.<Stmt>of(Const.of(name, setter))
            .appendAll(
                dice.percent(10 * expressions.plain.errorRate)
                    ? List.of(Evaluate.of(early))
                    : List.empty())
            .append(Let.of(later.name(), expressions.of(NUMBER, places, 1))),
        List.of(new Place(name, STEP, false), later));
  }

  /** It is called at once, since a function that is never called tests little. */
  private Part function(Name name, Places places, int size) {
    Kind result = dice.percent(25) ? STEP : expressions.kind();
    List<Place> parameters =
        dice.distinct(dice.between(0, 3), Places.POOL.remove(name))
            .map(each -> new Place(each, expressions.kind(), true));
    List<Kind> kinds = parameters.map(Place::kind);
    List<Name> names = parameters.map(Place::name);
    boolean hasRest = dice.percent(15);
    boolean recurs = !hasRest && dice.percent(15);
    Function<Option<Expr>, Place> callable =
        fuel ->
            new Place(
                name, result, false, Option.some(new Places.Parameters(fuel, kinds, hasRest)));
    Place extra = new Place(counter().name(), hasRest ? BAG : INDEX, hasRest);
    Stmt declaration;
    if (hasRest) {
      declaration =
          Const.of(
              name,
              RestLambda.of(
                  UNREAD,
                  names.append(extra.name()),
                  body(result, places, parameters.prepend(extra), size)));
    } else if (recurs) {
      Place self = callable.apply(Option.some(Binary.of(Operator.MINUS, extra.read(), Num.of(1))));
      Places inner = places.with(parameters.append(extra));
      Stmt again =
          IfElse.of(
              Binary.of(Operator.GREATER, extra.read(), Num.of(0)),
              Block.of(
                  action(Exits.NONE, inner, 0),
                  dice.<Function<Expr, Stmt>>oneOf(Return::of, StatefulStatements::show)
                      .apply(expressions.call(self, inner, 1))),
              Block.of());
      declaration =
          FunctionDeclaration.of(
              name,
              UNREAD,
              names.prepend(extra.name()),
              Block.of(again, body(result, inner, List.empty(), size)));
    } else {
      declaration =
          FunctionDeclaration.of(name, UNREAD, names, body(result, places, parameters, size));
    }
    Place function = callable.apply(Option.when(recurs, Num.of(2)));
    Expr call = expressions.call(function, places, 0);
    Place made = new Place(counter().name(), result, false);
    return new Part(List.of(declaration, Const.of(made.name(), call)), List.of(function, made));
  }
}
