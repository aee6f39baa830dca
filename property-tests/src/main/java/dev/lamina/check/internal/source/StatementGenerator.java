package dev.lamina.check.internal.source;

import static dev.lamina.check.Dice.weighing;
import static dev.lamina.check.internal.source.ExpressionGenerator.UNREAD;
import static dev.lamina.check.internal.source.Shape.Data.ANY;
import static dev.lamina.check.internal.source.Shape.Data.BOOLEAN;
import static dev.lamina.check.internal.source.Shape.Data.LIST;
import static dev.lamina.check.internal.source.Shape.Data.NUMBER;
import static dev.lamina.check.internal.source.Shape.Data.STRING;

import dev.lamina.check.Dice;
import dev.lamina.check.internal.source.Names.Entry;
import dev.lamina.ir.Name;
import dev.lamina.languages.source.Operator;
import dev.lamina.languages.source.Surface;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** Generates blocks, and the declarations in them. */
final class StatementGenerator implements Surface {
  /** Statements, and the names that they declare. */
  record Part(List<Stmt> statements, List<Entry> declared) {
    static Part of(Stmt statement, Entry... declared) {
      return new Part(List.of(statement), List.of(declared));
    }

    Part then(Part next) {
      return new Part(statements.appendAll(next.statements), declared.appendAll(next.declared));
    }
  }

  private final ExpressionGenerator expressions;
  private final Dice dice;
  private int counters;

  StatementGenerator(ExpressionGenerator expressions) {
    this.expressions = expressions;
    this.dice = expressions.dice;
  }

  /** A function's body. */
  Stmt body(Shape result, Names names, List<Name> parameters, int size) {
    Part part = sequence(dice.between(0, 2), Option.some(result), names, parameters, size);
    boolean fallsOff = result == ANY && dice.percent(35);
    Expr last = expressions.of(result, names.with(part.declared()), size);
    return Block.of(part.statements().append(fallsOff ? Evaluate.of(last) : Return.of(last)));
  }

  /**
   * The statements of one block. Its names are chosen first, because each hides an outer one from
   * the block's very start.
   */
  Part sequence(int count, Option<Shape> result, Names outer, List<Name> reserved, int size) {
    List<Name> unused = dice.distinct(2 * count, Names.POOL.removeAll(reserved));
    Names names = outer.without(unused);
    Part all = new Part(List.empty(), List.empty());
    for (int i = 0; i < count; i++) {
      Part next =
          unused.size() < 2 || dice.percent(40)
              ? action(result, names, size)
              : declaration(unused.head(), unused.get(1), names, size);
      unused = unused.removeAll(next.declared().map(Entry::name));
      names = names.with(next.declared());
      all = all.then(next).then(use(next.declared(), names, size));
    }
    return all;
  }

  /** A function that is never called tests little. */
  Part use(List<Entry> declared, Names names, int size) {
    List<Entry> functions =
        declared.filter(entry -> entry.shape() instanceof Shape.Fn && dice.percent(60));
    return new Part(
        functions.map(
            f -> Evaluate.of(LibraryCalls.call("display", applyFully(f, names, size - 1)))),
        List.empty());
  }

  private Expr applyFully(Entry function, Names names, int size) {
    Expr call = expressions.call(function, names, size);
    return ((Shape.Fn) function.shape()).result() instanceof Shape.Fn next
        ? Call.of(call, next.parameters().map(shape -> expressions.of(shape, names, size)))
        : call;
  }

  private Part action(Option<Shape> result, Names names, int size) {
    int nesting = size > 0 ? 1 : 0;
    return Part.of(
        dice.<Stmt>choose(
            weighing(
                4,
                () ->
                    Evaluate.of(
                        LibraryCalls.call(
                            "display", expressions.of(expressions.dataShape(), names, size)))),
            weighing(2, () -> Evaluate.of(expressions.of(ANY, names, size))),
            weighing(nesting, () -> block(result, names, size - 1)),
            weighing(
                expressions.dialect.hasLists() && size > 1 ? 1 : 0,
                () -> new Identities(expressions, names).block()),
            weighing(
                nesting * (result.isDefined() ? 8 : 3), () -> ifElse(result, names, size - 1))));
  }

  private Stmt ifElse(Option<Shape> result, Names names, int size) {
    return IfElse.of(
        expressions.of(BOOLEAN, names, size),
        block(result, names, size),
        dice.percent(20) ? ifElse(result, names, size) : block(result, names, size));
  }

  private Stmt block(Option<Shape> result, Names names, int size) {
    return result.isDefined() && dice.percent(45)
        ? body(result.get(), names, List.empty(), size)
        : Block.of(sequence(dice.between(0, 2), result, names, List.empty(), size).statements());
  }

  private Part declaration(Name name, Name spare, Names names, int size) {
    int nesting = size > 0 ? 1 : 0;
    return dice.choose(
        weighing(6, () -> constant(name, expressions.shape(1), names, size)),
        weighing(6 * nesting, () -> function(name, expressions.functionShape(1), names, size - 1)),
        weighing(
            3 * nesting,
            () ->
                recursive(
                    dice.percent(60) ? List.of(name) : List.of(name, spare), names, size - 1)),
        weighing(2 * nesting, () -> forwardReference(name, spare, names, size - 1)),
        weighing(3 * nesting, () -> maker(name, names, size - 1)),
        weighing(2 * nesting, () -> probe(name)),
        weighing(1, () -> polymorphic(name)));
  }

  private Part constant(Name name, Shape shape, Names names, int size) {
    return Part.of(Const.of(name, expressions.of(shape, names, size)), new Entry(name, shape));
  }

  private Part function(Name name, Shape.Fn shape, Names names, int size) {
    List<Name> parameters = dice.distinct(shape.parameters().size(), Names.POOL);
    Stmt body =
        body(
            shape.result(),
            names.with(parameters.zipWith(shape.parameters(), Entry::new)),
            parameters,
            size);
    return Part.of(FunctionDeclaration.of(name, UNREAD, parameters, body), new Entry(name, shape));
  }

  /** A function whose closure outlives it. */
  private Part maker(Name name, Names names, int size) {
    Shape.Fn made = expressions.functionShape(0);
    List<Shape> shapes = dice.some(1, 3, () -> expressions.shape(1));
    List<Name> parameters = dice.distinct(shapes.size(), Names.POOL);
    Expr closure =
        expressions.lambda(made, names.with(parameters.zipWith(shapes, Entry::new)), size);
    return Part.of(
        FunctionDeclaration.of(name, UNREAD, parameters, Block.of(Return.of(closure))),
        new Entry(name, new Shape.Fn(shapes, made)));
  }

  /** It has been called enough, so later code may only pass it around. */
  private Part probe(Name name) {
    return new Part(
        new Probes(dice, expressions.literals).declaring(name), List.of(new Entry(name, ANY)));
  }

  /** Functions that call each other, but only ever with a smaller counter. */
  private Part recursive(List<Name> group, Names names, int size) {
    Shape result = expressions.dialect.hasLists() && dice.percent(20) ? LIST : expressions.shape(1);
    List<Shape> shapes = dice.some(0, 2, () -> expressions.shape(1));
    Shape.Fn shape = new Shape.Fn(shapes.prepend(NUMBER), result);
    List<Stmt> functions =
        group.map(
            name -> {
              Name counter = Name.of("n" + (char) ('a' + counters++ % 26));
              List<Name> parameters = dice.distinct(shapes.size(), Names.POOL.removeAll(group));
              Names inside =
                  names.with(parameters.zipWith(shapes, Entry::new)).with(counter, NUMBER);
              Expr less = Binary.of(Operator.MINUS, Variable.of(counter), Num.of(1));
              List<Entry> peers = group.map(peer -> new Entry(peer, shape, Option.some(less)));
              Expr step = step(result, dice.oneOf(peers), inside.with(peers), size);
              Expr isDone = Binary.of(Operator.LESS_OR_EQUAL, Variable.of(counter), Num.of(0));
              return FunctionDeclaration.of(
                  name,
                  UNREAD,
                  parameters.prepend(counter),
                  Block.of(Return.of(If.of(isDone, expressions.of(result, inside, size), step))));
            });
    return new Part(
        functions,
        group.map(
            name ->
                new Entry(
                    name,
                    shape,
                    Option.some(
                        expressions.literals.perhapsComputed(Num.of(dice.between(1, 3)), 70)))));
  }

  private Expr step(Shape result, Entry peer, Names names, int size) {
    Expr again = expressions.call(peer, names, size);
    return dice.choose(
        weighing(3, () -> again),
        weighing(2, () -> expressions.of(result, names, size + 1)),
        weighing(
            result == NUMBER || result == STRING ? 3 : 0,
            () -> Binary.of(Operator.PLUS, expressions.of(result, names, size), again)),
        weighing(
            result == NUMBER ? 1 : 0,
            () -> Binary.of(Operator.MINUS, again, expressions.call(peer, names, 0))),
        weighing(
            result == LIST ? 6 : 0,
            () -> LibraryCalls.call("pair", expressions.of(NUMBER, names, size), again)));
  }

  /** A function that mentions a later constant, and by mistake is sometimes called before it. */
  private Part forwardReference(Name name, Name later, Names names, int size) {
    Shape shape = expressions.shape(dice.between(1, 2));
    Entry entry = new Entry(name, new Shape.Fn(List.empty(), shape));
    Expr reader =
        Lambda.of(
            UNREAD,
            List.empty(),
            Return.of(
                dice.percent(60)
                    ? Variable.of(later)
                    : expressions.of(shape, names.with(later, shape), size)));
    Part first =
        Part.of(
            Const.of(
                name,
                dice.percent(50)
                    ? reader
                    : If.of(expressions.of(BOOLEAN, names, 0), reader, reader)),
            entry);
    Part early =
        dice.percent(10 * expressions.errorRate)
            ? Part.of(
                Evaluate.of(dice.percent(70) ? Call.of(Variable.of(name)) : Variable.of(later)))
            : new Part(List.empty(), List.empty());
    return first
        .then(early)
        .then(
            shape instanceof Shape.Fn function
                ? function(later, function, names, size)
                : constant(later, shape, names, size));
  }

  /** One {@code +} or comparison that meets both numbers and strings. */
  private Part polymorphic(Name name) {
    Operator operator = dice.oneOf(Operator.PLUS, Operator.PLUS, Operator.LESS, Operator.EQUAL);
    List<Name> parameters = dice.distinct(2, Names.POOL);
    Stmt body =
        Block.of(
            Return.of(
                Binary.of(
                    operator, Variable.of(parameters.head()), Variable.of(parameters.last()))));
    return new Part(
        List.of(FunctionDeclaration.of(name, UNREAD, parameters, body)),
        List.<Shape>of(NUMBER, STRING)
            .map(
                both ->
                    new Entry(
                        name,
                        new Shape.Fn(
                            List.of(both, both), operator == Operator.PLUS ? both : BOOLEAN))));
  }
}
