package dev.lamina.check.internal.bril;

import static dev.lamina.check.internal.bril.Values.op;

import dev.lamina.check.Dice;
import dev.lamina.ir.Name;
import dev.lamina.languages.blocks.Operator;
import dev.lamina.languages.blocks.Type;
import dev.lamina.languages.bril.Bril;
import io.vavr.collection.List;
import java.util.function.Consumer;

/**
 * The shapes on which optimizations go wrong, and those that only Bril's interpreter would accept.
 */
record Idioms(Dice dice, Values out) implements Bril {
  /** The body of a loop that exchanges two variables. */
  Runnable swap(Type type) {
    Name a = out.variable(type);
    Name b = out.define(type, out.value(type), false);
    return () -> {
      Name spare = out.define(type, Variable.of(a), true);
      out.assign(a, type, Variable.of(b));
      out.assign(b, type, Variable.of(spare));
      out.print(List.of(a));
    };
  }

  /** A loop after which a variable's last value but one is wanted. */
  void lostCopy(Consumer<Runnable> loop) {
    Name x = out.variable(Type.INT);
    Name old = out.define(Type.INT, Variable.of(x), true);
    loop.accept(
        () -> {
          out.assign(old, Type.INT, Variable.of(x));
          out.assign(x, Type.INT, op(Operator.ADD, x, out.exactly(1)));
        });
    out.print(List.of(old, x));
  }

  /** One value is computed twice, and in between something that it depends on may change. */
  void recomputed(Type type, Runnable between) {
    List<Name> operands = List.of(out.variable(type), out.define(type, out.value(type), false));
    Value value = out.over(type, operands.head(), operands.last());
    Type result = value instanceof Op op ? op.operator().result(type, type) : type;
    Name first = out.define(result, value, false);
    dice.<Runnable>oneOf(
            () -> out.assign(dice.oneOf(operands), type, out.value(type)),
            () -> out.assign(first, result, out.value(result)),
            between)
        .run();
    Name second =
        out.define(
            result,
            value instanceof Op op && op.operator() != Operator.DIV && dice.percent(30)
                ? op.withOperands(op.operands().reverse())
                : value,
            false);
    out.print(dice.percent(50) ? List.of(second) : List.of(first, second));
  }

  /** An operation on constants or on one variable twice, which a pass may fold by a false law. */
  void foldable(Type type) {
    Name a = dice.percent(60) ? out.constant(type) : out.operand(type);
    Name b = dice.percent(70) ? out.constant(type) : a;
    Value value = dice.percent(50) ? out.over(type, a, b) : out.over(type, b, a);
    out.print(
        List.of(
            out.define(
                value instanceof Op op ? op.operator().result(type, type) : type, value, false)));
  }

  void unconventional(Runnable statements) {
    dice.<Runnable>oneOf(
            () -> inSsaForm(statements),
            () -> partlyAssigned(statements),
            this::retyped,
            () -> out.add(Nop.of()))
        .run();
  }

  /** The swap and the lost copy at once, with set and get, and a value that starts as undef. */
  private void inSsaForm(Runnable statements) {
    Type type = dice.oneOf(out.types);
    List<Name> shadows = List.of("a", "b", "i", "last").map(out::name);
    List<Type> types = List.of(type, type, Type.INT, type);
    Name undefined = out.name("u");
    out.assign(undefined, type, Undef.of());
    set(shadows, List.of(out.operand(type), out.operand(type), out.exactly(0), undefined));
    Name top = out.name("top");
    Name end = out.name("end");
    out.label(top);
    shadows.zipWith(types, GetShadow::of).forEach(out::add);
    statements.run();
    Name next = out.define(Type.INT, op(Operator.ADD, shadows.get(2), out.exactly(1)), true);
    set(shadows, List.of(shadows.get(1), shadows.get(0), next, shadows.get(0)));
    out.branch(
        out.define(Type.BOOL, op(Operator.LT, next, out.exactly(dice.between(2, 4))), true),
        top,
        end);
    out.label(end);
    out.print(shadows);
  }

  private void set(List<Name> shadows, List<Name> values) {
    shadows.zipWith(values.map(Variable::of), SetShadow::of).forEach(out::add);
  }

  /** A variable that is read only on the path that assigned it. */
  private void partlyAssigned(Runnable statements) {
    Type type = dice.oneOf(out.types);
    Name test = out.define(Type.BOOL, out.comparison(), true);
    Name variable = out.name("m");
    when(test, () -> out.assign(variable, type, out.value(type)));
    statements.run();
    when(test, () -> out.print(List.of(variable)));
  }

  /** A variable that holds one type and then another, perhaps by the path that was taken. */
  private void retyped() {
    Name variable = out.name("r");
    out.assign(variable, Type.INT, out.value(Type.INT));
    out.print(List.of(variable));
    Runnable again = () -> out.assign(variable, Type.BOOL, out.comparison());
    if (dice.percent(50)) {
      again.run();
    } else {
      when(out.operand(Type.BOOL), again);
    }
    Name copy = out.name("r");
    out.assign(copy, Type.UNKNOWN, Variable.of(variable));
    out.print(List.of(copy));
  }

  private void when(Name test, Runnable code) {
    Name then = out.name("then");
    Name end = out.name("end");
    out.branch(test, then, end);
    out.label(then);
    out.scoped(code);
    out.label(end);
  }
}
