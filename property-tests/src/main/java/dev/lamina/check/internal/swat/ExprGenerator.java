package dev.lamina.check.internal.swat;

import static dev.lamina.check.Dice.weighing;

import dev.lamina.check.Dice;
import dev.lamina.check.internal.swat.Names.Kind;
import dev.lamina.ir.Name;
import dev.lamina.languages.swat.Conversion;
import dev.lamina.languages.swat.Operator;
import dev.lamina.languages.swat.Swat;
import dev.lamina.languages.swat.Synthetic;
import dev.lamina.languages.swat.Type;
import io.vavr.Tuple;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.Supplier;

/**
 * Makes Swat expressions of a given type. They stand for text, so they leave drops and promotions
 * to the front end.
 */
final class ExprGenerator implements Swat {
  private static final List<Long> INTEGERS =
      List.of(
          0L,
          1L,
          -1L,
          2L,
          31L,
          32L,
          63L,
          128L,
          0x8000L,
          0x7FFFFFFFL,
          -0x80000000L,
          0xFFFFFFFFL,
          Long.MAX_VALUE,
          Long.MIN_VALUE);
  private static final List<Double> FLOATS =
      List.of(
          0.0,
          -0.0,
          0.5,
          -2.5,
          0.1,
          0x1p31,
          -0x1p63,
          1e-45,
          3e38,
          Double.POSITIVE_INFINITY,
          Double.NaN);

  /** Few, so that they often hide each other, a parameter or a global. */
  private static final List<Name> LOCALS = List.of("a", "b", "t", "key", "p0", "g0").map(Name::of);

  private static final Name FUEL = Name.of("fuel");

  /** The label of a loop that has none, and of a jump that names none. */
  static final Name INNERMOST = Name.of("");

  private final Dice dice;

  ExprGenerator(Dice dice) {
    this.dice = dice;
  }

  Type numberType() {
    return dice.oneOf(Type.I32, Type.I32, Type.I64, Type.F32, Type.F64);
  }

  Expr literal(Type type) {
    long integer = dice.percent(40) ? dice.oneOf(INTEGERS) : dice.between(-9, 9);
    double real = dice.percent(25) ? dice.oneOf(FLOATS) : dice.between(-40, 40) / 4.0;
    return switch (type) {
      case I32 -> I32.of((int) integer);
      case I64 -> I64.of(integer);
      case F32 -> F32.of((float) real);
      case F64 -> F64.of(real);
      case VOID -> Begin.of();
    };
  }

  /** A literal that serves as this type, though it may be written as a narrower one. */
  Expr constant(Type type) {
    return type != Type.VOID && dice.percent(40) ? I32.of(dice.between(-9, 9)) : literal(type);
  }

  /** An expression in a place that already has its type. */
  private Expr expected(Type type, Names names, int depth) {
    return dice.choose(
        weighing(270, () -> expr(type, names, depth)),
        weighing(30, () -> constant(type)),
        weighing(1, () -> Trap.of(Type.VOID)));
  }

  /** An operand beside one of this type, to which it may be promoted. */
  private Expr promotable(Type type, Names names, int depth) {
    if (type == Type.I64 && dice.percent(15)) {
      return expr(Type.I32, names, depth);
    }
    return type == Type.F64 && dice.percent(15)
        ? expr(dice.oneOf(Type.I32, Type.F32), names, depth)
        : expected(type, names, depth);
  }

  private List<Expr> operands(int arity, Type type, Names names, int depth) {
    Expr first = expr(type, names, depth);
    return arity == 1 ? List.of(first) : List.of(first, promotable(type, names, depth));
  }

  /** Some steps for their effect, and then one of this type. */
  Expr sequence(Type type, Names names, int depth) {
    List<Expr> effects = dice.some(0, 2, () -> step(names, depth - 1));
    return Begin.of(effects.append(expr(type, names, depth)));
  }

  private Expr step(Names names, int depth) {
    Type type = numberType();
    return dice.choose(
        weighing(70, () -> expr(Type.VOID, names, depth)),
        weighing(20, () -> Call.of(shower(type), expr(type, names, depth))),
        weighing(10, () -> expr(type, names, depth)));
  }

  /** The import that puts a value of this type in the output, where a wrong one is seen. */
  static Name shower(Type type) {
    return Name.of("show-" + type);
  }

  private Expr shown(Names.Entry variable, Expr change) {
    return dice.percent(60)
        ? Begin.of(change, Call.of(shower(variable.type()), Use.of(variable.name())))
        : change;
  }

  private Expr expr(Type type, Names names, int depth) {
    if (depth <= 0) {
      return leaf(type, names);
    }
    int below = depth - 1;
    return dice.choose(
        weighing(20, () -> leaf(type, names)),
        weighing(
            150, () -> type == Type.VOID ? effect(names, below) : operation(type, names, below)),
        weighing(
            25,
            () ->
                If.of(
                    expr(Type.I32, names, below),
                    expr(type, names, below),
                    expected(type, names, below))),
        weighing(20, () -> sequence(type, names, below)),
        weighing(15, () -> let(type, names, below)),
        weighing(10, () -> letStar(type, names, below)),
        weighing(15, () -> loop(type, names, below)),
        weighing(12, () -> selection(type, names, below)),
        weighing(8, () -> wideSelection(type, names, below)),
        weighing(30, () -> call(type, names, below)),
        weighing(1, () -> Trap.of(type)));
  }

  private Expr leaf(Type type, Names names) {
    if (type == Type.VOID) {
      return using(
          names.all(Kind.VARIABLE),
          type,
          it -> Increment.of(it.name(), it.type(), dice.oneOf(1, -1)));
    }
    List<Names.Entry> fitting =
        names
            .all(Kind.VARIABLE)
            .appendAll(names.all(Kind.CONSTANT))
            .filter(it -> it.type() == type);
    return dice.percent(35) ? literal(type) : using(fitting, type, it -> Use.of(it.name()));
  }

  /** A use of one of the candidates, or a literal if there is none. */
  private <T> Expr using(List<T> candidates, Type type, java.util.function.Function<T, Expr> use) {
    return candidates.isEmpty() ? literal(type) : use.apply(dice.oneOf(candidates));
  }

  private Expr effect(Names names, int depth) {
    return dice.choose(
        weighing(
            5,
            () ->
                using(
                    names.all(Kind.VARIABLE),
                    Type.VOID,
                    it -> shown(it, Assign.of(it.name(), expected(it.type(), names, depth))))),
        weighing(
            2,
            () ->
                using(
                    names.all(Kind.VARIABLE),
                    Type.VOID,
                    it ->
                        shown(
                            it,
                            Adjust.of(
                                it.name(),
                                it.type(),
                                dice.percent(50),
                                amount(it, names, depth))))),
        weighing(
            names.all(Kind.LOOP).isEmpty() ? 0 : 4,
            () -> jump(dice.oneOf(names.all(Kind.LOOP)), names, depth)),
        weighing(2, () -> whileLoop(names, depth)));
  }

  /** Sometimes it changes the variable, which must have been read by then. */
  private Expr amount(Names.Entry variable, Names names, int depth) {
    Expr amount = promotable(variable.type(), names, depth);
    return dice.percent(25)
        ? Begin.of(Increment.of(variable.name(), variable.type(), 1), amount)
        : amount;
  }

  private Expr whileLoop(Names names, int depth) {
    Names inside = names.with(INNERMOST, Kind.LOOP, Type.VOID);
    List<Expr> jumps =
        dice.some(0, 1, () -> jump(inside.entries().get(INNERMOST).get(), inside, depth));
    List<Expr> steps = dice.shuffled(jumps.append(sequence(Type.VOID, inside, depth)));
    return fuelled(While.of(Use.of(FUEL), Begin.of(steps.prepend(burn()))));
  }

  private Expr jump(Names.Entry loop, Names names, int depth) {
    Expr jump = dice.percent(40) ? Continue.of(loop.name()) : leave(loop, names, depth);
    return dice.percent(70) ? If.of(expr(Type.I32, names, depth), jump, Begin.of()) : jump;
  }

  private Expr leave(Names.Entry loop, Names names, int depth) {
    return Break.of(
        loop.name(),
        Option.when(loop.type() != Type.VOID, () -> expected(loop.type(), names, depth)));
  }

  private Expr loop(Type type, Names names, int depth) {
    Name label = dice.percent(30) ? INNERMOST : dice.oneOf(LOCALS);
    Names inside = names.with(label, Kind.LOOP, type).with(INNERMOST, Kind.LOOP, type);
    // Were the last value free to continue the loop, it could do so for ever.
    Names atEnd = new Names(names.entries().remove(label).remove(INNERMOST), names.functions());
    Expr exit =
        If.of(
            ZeroTest.of(true, Type.I32, Use.of(FUEL)),
            Break.of(label, Option.when(type != Type.VOID, () -> expr(type, atEnd, depth))),
            Begin.of());
    return fuelled(
        Loop.of(label, type, Begin.of(exit, burn(), sequence(Type.VOID, inside, depth))));
  }

  private Expr fuelled(Expr loop) {
    return Let.of(List.of(Binding.of(FUEL, Type.I32, I32.of(dice.between(1, 3)))), loop);
  }

  private static Expr burn() {
    return Increment.of(FUEL, Type.I32, -1);
  }

  private Expr let(Type type, Names names, int depth) {
    List<Binding> bindings =
        dice.distinct(dice.between(0, 3), LOCALS)
            .map(
                name -> {
                  Type held = numberType();
                  return Binding.of(name, held, expr(held, names, depth));
                });
    Names inside =
        bindings.foldLeft(names, (outer, it) -> outer.with(it.name(), Kind.VARIABLE, it.type()));
    return Let.of(bindings, sequence(type, inside, depth));
  }

  private Expr letStar(Type type, Names names, int depth) {
    List<Binding> bindings = List.empty();
    Names inside = names;
    for (Name name : dice.some(0, 3, () -> dice.oneOf(LOCALS))) {
      Type held = numberType();
      bindings = bindings.append(Binding.of(name, held, expr(held, inside, depth - 1)));
      inside = inside.with(name, Kind.VARIABLE, held);
    }
    return LetStar.of(bindings, sequence(type, inside, depth));
  }

  /** Its values, and the keys that just miss them, often agree in one half. */
  private Expr wideSelection(Type type, Names names, int depth) {
    Supplier<Long> halves =
        () -> ((long) dice.between(-1, 1) << Integer.SIZE) + dice.between(-2, 3);
    List<Long> values =
        dice.some(0, 7, () -> dice.percent(75) ? halves.get() : dice.oneOf(INTEGERS)).distinct();
    Expr key =
        values.isEmpty() || dice.percent(30)
            ? expr(Type.I64, names, depth)
            : I64.of(dice.oneOf(values) + dice.oneOf(0L, 0L, 0L, 1L, 1L << Integer.SIZE));
    List<WideArm> arms =
        values
            .grouped(dice.between(1, 3))
            .map(some -> WideArm.of(some, expected(type, names, depth - 1)))
            .toList();
    return WideCase.of(key, type, arms, expr(type, names, depth - 1));
  }

  /** A {@code case} whose values lie close together, far apart, or both. */
  private Expr selection(Type type, Names names, int depth) {
    List<Integer> values =
        dice.some(
                0,
                9,
                () -> dice.percent(70) ? dice.between(-2, 6) : dice.oneOf(INTEGERS).intValue())
            .distinct();
    Expr key =
        values.isEmpty() || dice.percent(50)
            ? expr(Type.I32, names, depth)
            : I32.of(dice.oneOf(values) + dice.oneOf(0, 0, 1, -1));
    List<Arm> arms =
        values
            .grouped(dice.between(1, 3))
            .map(some -> Arm.of(some, expr(type, names, depth - 1)))
            .toList();
    return Case.of(key, type, arms, expr(type, names, depth - 1));
  }

  private Expr call(Type type, Names names, int depth) {
    return using(
        names.functions().filter(it -> it.result() == type),
        type,
        it ->
            Call.of(
                it.name(), it.parameters().map(each -> expected(Type.of(each), names, depth - 1))));
  }

  private Expr operation(Type type, Names names, int depth) {
    Supplier<Expr> same = () -> expr(type, names, depth);
    Type tested = numberType();
    int ifTruth = type == Type.I32 ? 1 : 0;
    return dice.choose(
        weighing(16, () -> apply(type, names, depth)),
        weighing(3, () -> synthesize(type, names, depth)),
        weighing(1, () -> convert(type, names, depth)),
        weighing(
            2,
            () ->
                Select.of(
                    expr(Type.I32, names, depth), same.get(), promotable(type, names, depth))),
        weighing(type == Type.I64 ? 1 : ifTruth, () -> BitNot.of(type, same.get())),
        weighing(
            2 * ifTruth, () -> ZeroTest.of(dice.percent(50), tested, expr(tested, names, depth))),
        weighing(2 * ifTruth, () -> And.of(same.get(), same.get())),
        weighing(2 * ifTruth, () -> Or.of(same.get(), same.get())));
  }

  private Expr synthesize(Type result, Names names, int depth) {
    var chosen =
        dice.oneOf(
            List.of(Synthetic.values())
                .flatMap(operator -> operator.operandTypes().map(type -> Tuple.of(operator, type)))
                .filter(it -> it._1().result(it._2()) == result));
    return Synthesize.of(
        chosen._1(), chosen._2(), operands(chosen._1().arity(), chosen._2(), names, depth));
  }

  private Expr convert(Type result, Names names, int depth) {
    Conversion chosen =
        dice.oneOf(List.of(Conversion.values()).filter(it -> it.result() == result));
    return Convert.of(chosen, expr(chosen.operand(), names, depth));
  }

  private Expr apply(Type result, Names names, int depth) {
    var chosen =
        dice.oneOf(
            List.of(Operator.values())
                .flatMap(operator -> operator.operandTypes().map(type -> Tuple.of(operator, type)))
                .filter(it -> it._1().on(it._2()).result() == result.valueType()));
    Operator operator = chosen._1();
    Type type = chosen._2();
    boolean showsBits = operator == Operator.COPYSIGN || operator.spelling().endsWith("->bits");
    return Apply.of(
        operator,
        type,
        showsBits
            ? dice.some(operator.arity() - 1, operator.arity() - 1, () -> expr(type, names, depth))
                .append(withoutNaN(type, expr(type, names, depth)))
            : operands(operator.arity(), type, names, depth));
  }

  /** The bits of a NaN may differ from engine to engine. */
  private static Expr withoutNaN(Type type, Expr value) {
    Use x = Use.of(Name.of("x"));
    Expr one = type == Type.F32 ? F32.of(1) : F64.of(1);
    return Let.of(
        List.of(Binding.of(x.name(), type, value)),
        If.of(Apply.of(Operator.EQUAL, type, x, x), x, one));
  }
}
