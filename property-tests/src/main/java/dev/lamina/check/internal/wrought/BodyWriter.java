package dev.lamina.check.internal.wrought;

import static dev.lamina.check.Dice.weighing;

import dev.lamina.check.Dice;
import dev.lamina.languages.wrought.Layouts;
import dev.lamina.languages.wrought.Scalar;
import dev.lamina.languages.wrought.Type;
import io.vavr.collection.List;

/** Writes the body of one function, a statement a line. */
final class BodyWriter {
  private static final int DEPTH = 2;
  private static final int MOST_NESTING = 2;
  private static final Type BOOL = Type.of(Scalar.BOOL);

  /** Every loop starts with this, and so ends. */
  private static final String GUARD = "fuel -= 1; if fuel < 0 { break }\n";

  private final World world;
  private final Dice dice;
  private final List<Type> results;
  private final ExpressionWriter expressions;
  private boolean isInLoop;

  BodyWriter(World world, List<Type> results) {
    this.world = world;
    this.dice = world.dice;
    this.results = results;
    this.expressions = new ExpressionWriter(world, () -> simple(1));
  }

  String body() {
    return statements(0) + showLatest() + (results.isEmpty() ? "" : results(DEPTH) + "\n");
  }

  /** Without this, much of what a function computes would never be seen. */
  private String showLatest() {
    return scalars().take(4).map(path -> show(path.text(), path.type().scalar()) + "\n").mkString();
  }

  private List<World.Path> scalars() {
    return world.paths.filter(path -> !path.type().isAggregate());
  }

  private String results(int depth) {
    return expressions
        .call(results, depth - 1)
        .filter(call -> dice.percent(50))
        .getOrElse(() -> results.map(type -> expressions.of(type, depth)).mkString("(", ", ", ")"));
  }

  private String statements(int nesting) {
    return dice.some(
            1,
            5 - nesting,
            () ->
                nesting < MOST_NESTING && dice.percent(30)
                    ? compound(nesting + 1)
                    : simple(DEPTH) + "\n")
        .mkString();
  }

  private String simple(int depth) {
    return dice.choose(
        weighing(20, () -> let(depth)),
        weighing(20, () -> assignment(depth)),
        weighing(20, () -> show(depth)),
        weighing(8, () -> expressions.call(dice.oneOf(world.callees), depth - 1) + ";"),
        weighing(
            2,
            () ->
                "memory::%s(%s, %s, %s);"
                    .formatted(
                        dice.oneOf("copy", "fill"),
                        expressions.small(0),
                        expressions.small(0),
                        expressions.small(depth - 1))),
        weighing(
            isInLoop ? 14 : 3,
            () -> "if " + expressions.of(BOOL, depth - 1) + " { " + jump(depth - 1) + " }"));
  }

  /** Sometimes from the middle of an expression, which then never gets its operand. */
  private String jump(int depth) {
    String jump =
        dice.choose(
            weighing(isInLoop ? 12 : 0, () -> dice.oneOf("break", "continue")),
            weighing(5, () -> results.isEmpty() ? "return" : "return " + results(depth)),
            weighing(1, () -> "wasm::trap()"));
    World.Callee callee = dice.oneOf(world.callees);
    return dice.choose(
        weighing(6, () -> jump + ";"),
        weighing(
            1, () -> "let %s: %s = %s;".formatted(world.fresh("never"), world.valueType(), jump)),
        weighing(
            callee.parameters().isEmpty() ? 0 : 1,
            () ->
                callee
                    .parameters()
                    .init()
                    .map(type -> expressions.of(type, 0))
                    .append(jump)
                    .mkString(callee.name() + "(", ", ", ");")));
  }

  private String let(int depth) {
    List<Type> returned =
        world.callees.map(World.Callee::results).filter(each -> each.size() == 1).map(List::head);
    Type type = !returned.isEmpty() && dice.percent(40) ? dice.oneOf(returned) : world.valueType();
    boolean mutable = dice.percent(70);
    String name = world.fresh("v");
    String text =
        "let %s%s%s = %s;"
            .formatted(
                mutable ? "mut " : "",
                name,
                dice.percent(30) ? ": " + type : "",
                expressions.of(type, depth));
    int known = world.paths.size();
    world.declare(name, type, mutable);
    // Few variables have fields, and those would seldom be set.
    return mutable && dice.percent(type.isAggregate() ? 75 : 15)
        ? text + " " + assignment(world.paths.dropRight(known), depth - 1)
        : text;
  }

  private String assignment(int depth) {
    List<World.Path> variables = world.paths.filter(World.Path::mutable);
    if (!variables.isEmpty() && dice.percent(55)) {
      return assignment(variables, depth);
    }
    Type type = world.memoryType();
    return shown(expressions.memory(type, depth - 1), type, depth);
  }

  /** Each type among the variables is as likely as another. */
  private String assignment(List<World.Path> variables, int depth) {
    World.Path path = dice.oneOf(dice.shuffled(variables).distinctBy(World.Path::type));
    return shown(path.text(), path.type(), depth);
  }

  /** In one block, an assignment and what shows its result stay together when the search cuts. */
  private String shown(String target, Type type, int depth) {
    String assignment = assignment(target, type, depth);
    if (dice.percent(35)) {
      return assignment;
    }
    String place = target;
    Type part = type;
    while (part.isAggregate()) {
      Layouts.Member field = dice.oneOf(world.members(part));
      place += "." + field.name();
      part = field.type();
    }
    return "{ " + assignment + " " + show(place, part.scalar()) + " };";
  }

  private String assignment(String target, Type type, int depth) {
    if (type.isAggregate() || type.equals(BOOL) || dice.percent(50)) {
      return target + " = " + expressions.tame(type, depth) + ";";
    } else if (type.isPointer()) {
      return target + " += " + expressions.small(depth - 1) + ";";
    }
    String operator =
        type.scalar().isFloat()
            ? dice.oneOf("+=", "-=")
            : dice.oneOf("+=", "-=", "*=", "/=", "&=", "|=", "^=");
    return target + " " + operator + " " + expressions.tame(type, depth) + ";";
  }

  private String show(int depth) {
    List<World.Path> scalars = scalars();
    if (!scalars.isEmpty() && dice.percent(50)) {
      World.Path path = dice.oneOf(scalars.take(8));
      return show(path.text(), path.type().scalar());
    }
    Scalar type = dice.oneOf(World.VALUES);
    return show(expressions.of(Type.of(type), depth), type);
  }

  private static String show(String value, Scalar type) {
    return type.isFloat() ? "show_float(" + value + " as f64);" : "show(" + value + " as i64);";
  }

  private String compound(int nesting) {
    return world.scoped(
        () ->
            dice.choose(
                weighing(2, () -> "if " + expressions.of(BOOL, DEPTH) + " " + block("", nesting)),
                weighing(
                    1,
                    () ->
                        "if "
                            + expressions.of(BOOL, DEPTH)
                            + " "
                            + block("", nesting)
                            + "else "
                            + block("", nesting)),
                weighing(1, () -> "loop " + loopBody(nesting)),
                weighing(2, () -> range(nesting)),
                weighing(2, () -> forEach(nesting))));
  }

  private String range(int nesting) {
    Type type = Type.of(dice.oneOf(World.INTEGERS));
    String bounds = expressions.of(type, 1) + ".." + expressions.of(type, 1);
    return forLoop("i", type, bounds, nesting);
  }

  private String forEach(int nesting) {
    Type slice = world.memoryType().slice(world.offset());
    return forLoop("p", slice.elementPointer(), expressions.of(slice, 1), nesting);
  }

  private String forLoop(String stem, Type type, String over, int nesting) {
    String name = world.fresh(stem);
    world.declare(name, type, false);
    String use = "show(" + name + " as i64);\n";
    return "for " + name + " in " + over + " " + loopBody(nesting).replaceFirst("\n", "\n  " + use);
  }

  private String loopBody(int nesting) {
    boolean wasInLoop = isInLoop;
    isInLoop = true;
    String body = block(GUARD, nesting);
    isInLoop = wasInLoop;
    return body;
  }

  private String block(String opening, int nesting) {
    return world.scoped(() -> "{\n" + (opening + statements(nesting)).indent(2) + "}\n");
  }
}
