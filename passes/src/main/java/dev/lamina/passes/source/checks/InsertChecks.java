package dev.lamina.passes.source.checks;

import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.languages.source.Faults;
import dev.lamina.languages.source.Known;
import dev.lamina.languages.source.KnownToChecked;
import dev.lamina.languages.source.Operation;
import dev.lamina.languages.source.Operator;
import dev.lamina.languages.source.Primitive;
import dev.lamina.languages.source.Type;
import io.vavr.collection.List;

/**
 * Spells out the dynamic checks: {@code a - b} becomes {@code subtract(check number a, check number
 * b)}, and {@code a + b} tests for two numbers and then for two strings. Operands are named first,
 * because all of them are evaluated before any is checked.
 */
@Register
public class InsertChecks extends KnownToChecked {
  @Override
  protected Expr binary(Known.Binary e) {
    Operator operator = e.operator();
    return named(
        exprs(List.of(e.left(), e.right())),
        both -> {
          if (!operator.takesStrings()) {
            return Apply.of(
                operator.onNumbers(),
                checked(Type.NUMBER, both.head(), Faults.leftOf(operator)),
                checked(Type.NUMBER, both.last(), Faults.rightOf(operator)));
          }
          Expr mixed = Fail.of(Faults.mixedOperands(operator), Apply.of(Primitive.CULPRITS, both));
          return ifAll(
              Type.NUMBER,
              both,
              Apply.of(operator.onNumbers(), both),
              ifAll(Type.STRING, both, onStrings(operator, both), mixed));
        });
  }

  @Override
  protected Expr negate(Known.Negate e) {
    return Apply.of(Primitive.NEGATE, checked(Type.NUMBER, expr(e.operand()), Faults.after("-")));
  }

  @Override
  protected Expr not(Known.Not e) {
    return Apply.of(Primitive.NOT, checked(Type.BOOLEAN, expr(e.operand()), Faults.after("!")));
  }

  @Override
  protected Expr ifExpr(Known.If e) {
    Expr test = checked(Type.BOOLEAN, expr(e.test()), Faults.CONDITION);
    return If.of(test, expr(e.then()), expr(e.otherwise()));
  }

  @Override
  protected Expr call(Known.Call e) {
    return named(
        exprs(e.arguments().prepend(e.callee())),
        all -> Call.of(checked(Type.FUNCTION, all.head(), Faults.CALLEE), all.tail()));
  }

  @Override
  protected Expr elementOf(Known.ElementOf e) {
    return indexing(List.of(e.array(), e.index()), both -> Operate.of(Operation.ELEMENT, both));
  }

  @Override
  protected Expr assignElement(Known.AssignElement e) {
    return indexing(
        List.of(e.array(), e.index(), e.value()),
        all -> Sequence.of(Operate.of(Operation.SET_ELEMENT, all), all.last()));
  }

  @Override
  protected Expr spreadOperand(Known.SpreadOperand e) {
    return named(
        List.of(expr(e.array())),
        one -> guarded(Operation.IS_ARRAY, one.head(), Faults.NOT_SPREADABLE, one.head()));
  }

  private Expr indexing(
      List<Known.Expr> operands, java.util.function.Function<List<Expr>, Expr> access) {
    return named(
        exprs(operands),
        all -> {
          Expr indexed =
              guarded(Operation.IS_INDEX, all.get(1), Faults.NO_INDEX, access.apply(all));
          return guarded(Operation.IS_ARRAY, all.head(), Faults.NO_ARRAY, indexed);
        });
  }

  private static Expr guarded(Operation test, Expr value, String message, Expr then) {
    return If.of(Operate.of(test, value), then, Fail.of(message, value));
  }

  private static Expr onStrings(Operator operator, List<Expr> both) {
    return switch (operator) {
      case PLUS -> Apply.of(Primitive.CONCAT, both);
      case EQUAL -> Apply.of(Primitive.STRING_EQUAL, both);
      case NOT_EQUAL -> Apply.of(Primitive.NOT, Apply.of(Primitive.STRING_EQUAL, both));
      default ->
          Apply.of(operator.onNumbers(), Apply.of(Primitive.STRING_COMPARE, both), Num.of(0));
    };
  }

  private Expr named(List<Expr> values, java.util.function.Function<List<Expr>, Expr> body) {
    if (values.isEmpty()) {
      return body.apply(values);
    }
    Expr first = values.head();
    if (first instanceof Variable || first instanceof Num || first instanceof Text) {
      return named(values.tail(), others -> body.apply(others.prepend(first)));
    }
    Name t = fresh("t");
    return Let.of(
        t, first, named(values.tail(), others -> body.apply(others.prepend(Variable.of(t)))));
  }

  private static Expr checked(Type type, Expr value, String role) {
    return value.evidentType() == type ? value : Check.of(type, value, role);
  }

  private static Expr ifAll(Type type, List<Expr> values, Expr then, Expr otherwise) {
    return !values.forAll(value -> value.evidentType().includes(type))
        ? otherwise
        : values
            .filter(value -> value.evidentType() != type)
            .<Expr>map(value -> Apply.of(Primitive.testFor(type), value))
            .reduceRightOption((first, others) -> If.of(first, others, Bool.of(false)))
            .<Expr>map(test -> If.of(test, then, otherwise))
            .getOrElse(then);
  }
}
