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
import dev.lamina.languages.source.Origin;
import dev.lamina.languages.source.Surface;
import dev.lamina.languages.source.Type;
import io.vavr.collection.List;
import java.util.Locale;

/** Generates expressions of a given shape. {@code size} bounds how deep they nest. */
final class ExpressionGenerator implements Surface {
  /** The front end gives the real origins, when it reads the text. */
  static final Origin UNREAD = new Origin(0, "", Origin.Blame.SELF, "");

  final Dice dice;
  final Dialect dialect;

  /** The chance in a hundred of a deliberate mistake at each opportunity. */
  final int errorRate;

  final Literals literals;
  private final LibraryCalls library;
  private final StatementGenerator statements;

  ExpressionGenerator(Dice dice, Dialect dialect, int errorRate) {
    this.dice = dice;
    this.dialect = dialect;
    this.errorRate = errorRate;
    this.literals = new Literals(dice, dialect);
    this.library = new LibraryCalls(this);
    this.statements = new StatementGenerator(this);
  }

  StatementGenerator statements() {
    return statements;
  }

  Shape dataShape() {
    return dice.oneOf(
        NUMBER, NUMBER, NUMBER, BOOLEAN, STRING, ANY, dialect.hasLists() ? LIST : NUMBER);
  }

  Shape shape(int depth) {
    return depth > 0 && dice.percent(25) ? functionShape(depth - 1) : dataShape();
  }

  Shape.Fn functionShape(int depth) {
    return new Shape.Fn(dice.some(0, dice.percent(10) ? 4 : 2, () -> shape(depth)), shape(depth));
  }

  Expr of(Shape wanted, Names names, int size) {
    Shape shape = dice.percent(errorRate) ? dataShape() : wanted;
    if (size <= 0) {
      return dice.percent(12)
          ? LibraryCalls.call("display", leaf(shape, names))
          : leaf(shape, names);
    }
    List<Names.Entry> functions = names.functionsGiving(shape);
    return dice.choose(
        weighing(3, () -> leaf(shape, names)),
        weighing(10, () -> operation(shape, names, size - 1)),
        weighing(2, () -> LibraryCalls.call("display", of(shape, names, size - 1))),
        weighing(
            2,
            () ->
                If.of(
                    of(BOOLEAN, names, size - 1),
                    of(shape, names, size - 1),
                    of(shape, names, size - 1))),
        weighing(dialect.hasLists() ? 1 : 0, () -> takenApart(shape, names, size - 1)),
        weighing(names.values(ANY).isEmpty() ? 0 : 1, () -> narrowed(shape, names, size - 1)),
        weighing(functions.isEmpty() ? 0 : 8, () -> call(dice.oneOf(functions), names, size - 1)),
        weighing(
            1,
            () -> {
              Shape.Fn callee = new Shape.Fn(dice.some(0, 2, () -> shape(1)), shape);
              return Call.of(
                  of(callee, names, size - 1), arguments(callee.parameters(), names, size - 1));
            }));
  }

  Expr call(Names.Entry function, Names names, int size) {
    List<Shape> parameters = ((Shape.Fn) function.shape()).parameters();
    return Call.of(
        Variable.of(function.name()),
        arguments(parameters.drop(function.fuel().isDefined() ? 1 : 0), names, size)
            .prependAll(function.fuel()));
  }

  Expr lambda(Shape.Fn shape, Names names, int size) {
    List<Name> parameters = dice.distinct(shape.parameters().size(), Names.POOL);
    Names inside = names.with(parameters.zipWith(shape.parameters(), Names.Entry::new));
    List<Names.Entry> outer = names.without(parameters).values(ANY).take(dice.between(2, 3));
    if (outer.size() > 1 && dice.percent(30)) {
      // What it has captured shows, and in which order.
      List<Stmt> shown =
          outer.map(entry -> Evaluate.of(LibraryCalls.call("display", Variable.of(entry.name()))));
      return Lambda.of(
          UNREAD, parameters, Block.of(shown.append(Return.of(of(shape.result(), inside, size)))));
    }
    return Lambda.of(
        UNREAD,
        parameters,
        size > 0 && dice.percent(20)
            ? statements.body(shape.result(), inside, parameters, size)
            : Return.of(of(shape.result(), inside, size)));
  }

  private List<Expr> arguments(List<Shape> parameters, Names names, int size) {
    List<Shape> given =
        !dice.percent(errorRate)
            ? parameters
            : dice.percent(50) ? parameters.dropRight(1) : parameters.append(NUMBER);
    return given.map(parameter -> of(parameter, names, size));
  }

  private Expr leaf(Shape shape, Names names) {
    List<Names.Entry> variables = names.values(shape);
    if (!variables.isEmpty() && dice.percent(75)) {
      // The innermost names are first, and the likeliest.
      return Variable.of(dice.oneOf(dice.percent(50) ? variables.take(2) : variables).name());
    } else if (shape instanceof Shape.Fn function) {
      return function(function, names, 0);
    }
    return literals.of(shape == ANY ? dataShape() : shape);
  }

  private Expr function(Shape.Fn shape, Names names, int size) {
    List<String> fitting = library.functionsOf(shape);
    return !fitting.isEmpty() && dice.percent(35)
        ? Variable.of(Name.of(dice.oneOf(fitting)))
        : lambda(shape, names, size);
  }

  /** {@code is_number(x) ? ... x ... : ...}, where the test has made the use safe. */
  private Expr narrowed(Shape shape, Names names, int size) {
    Names.Entry variable = dice.oneOf(names.values(ANY));
    Shape.Data tested = dice.oneOf(NUMBER, STRING, BOOLEAN);
    Expr test =
        LibraryCalls.call(
            "is_" + tested.name().toLowerCase(Locale.ROOT), Variable.of(variable.name()));
    Expr guarded = of(shape, names.with(variable.name(), tested), size);
    return dice.percent(70)
        ? If.of(test, guarded, of(shape, names, size))
        : If.of(Not.of(test), of(shape, names, size), guarded);
  }

  /** A pair that is only passed and taken apart. */
  private Expr takenApart(Shape shape, Names names, int size) {
    Name pair = dice.oneOf(Names.POOL);
    List<Expr> parts = List.of(of(shape, names, size), of(ANY, names, size));
    boolean isHead = dice.percent(50);
    Expr reader =
        Lambda.of(
            UNREAD,
            List.of(pair),
            Return.of(LibraryCalls.call(isHead ? "head" : "tail", Variable.of(pair))));
    return Call.of(reader, LibraryCalls.call("pair", isHead ? parts : parts.reverse()));
  }

  private Expr operation(Shape shape, Names names, int size) {
    if (shape instanceof Shape.Fn function) {
      return function(function, names, size);
    }
    java.util.function.Function<Shape, Expr> operand = wanted -> of(wanted, names, size);
    return switch ((Shape.Data) shape) {
      case NUMBER ->
          dice.choose(
              weighing(
                  7,
                  () ->
                      Binary.of(
                          dice.oneOf(
                              Operator.PLUS,
                              Operator.MINUS,
                              Operator.TIMES,
                              Operator.DIVIDE,
                              Operator.REMAINDER),
                          operand.apply(NUMBER),
                          operand.apply(NUMBER))),
              weighing(1, () -> Negate.of(operand.apply(NUMBER))),
              weighing(3, () -> library.number(operand)));
      case BOOLEAN ->
          dice.choose(
              weighing(6, () -> comparison(operand)),
              weighing(1, () -> Not.of(operand.apply(BOOLEAN))),
              weighing(2, () -> And.of(operand.apply(BOOLEAN), operand.apply(BOOLEAN))),
              weighing(2, () -> Or.of(operand.apply(BOOLEAN), operand.apply(BOOLEAN))),
              weighing(3, () -> library.test(operand, names)));
      case STRING ->
          dice.percent(70)
              ? Binary.of(Operator.PLUS, operand.apply(STRING), operand.apply(STRING))
              : library.string(operand);
      case LIST -> library.list(operand);
      case ANY ->
          dice.choose(
              weighing(8, () -> operand.apply(shape(1))),
              weighing(1, () -> And.of(operand.apply(BOOLEAN), operand.apply(ANY))),
              weighing(1, () -> Or.of(operand.apply(BOOLEAN), operand.apply(ANY))),
              weighing(3, () -> library.any(operand)));
    };
  }

  private Expr comparison(java.util.function.Function<Shape, Expr> operand) {
    Shape both = dice.percent(70) ? NUMBER : STRING;
    return Binary.of(
        dice.oneOf(
            List.of(Operator.values()).filter(each -> each.onNumbers().result() == Type.BOOLEAN)),
        operand.apply(both),
        operand.apply(both));
  }
}
