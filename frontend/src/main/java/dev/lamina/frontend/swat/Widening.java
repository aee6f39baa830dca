package dev.lamina.frontend.swat;

import dev.lamina.languages.swat.Operator;
import dev.lamina.languages.swat.Swat;
import dev.lamina.languages.swat.Type;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.math.BigDecimal;

/** The conversions that need not be written, because they lose nothing. */
final class Widening {
  /** A type that holds every number is the better guess for {@code (sqrt 2)}. */
  private static final List<Type> BY_PREFERENCE = List.of(Type.I32, Type.I64, Type.F64, Type.F32);

  private Widening() {}

  /** An integer literal's type, and the wider ones that hold its {@code value} exactly. */
  static List<Type> holding(long value, Type type) {
    return TypedExpr.NUMBERS
        .dropUntil(type::equals)
        .filter(
            wider ->
                wider.isInteger()
                    || new BigDecimal(wider == Type.F32 ? (double) (float) value : (double) value)
                            .compareTo(BigDecimal.valueOf(value))
                        == 0);
  }

  /** Whether every value of the one type is also one of the other. */
  static boolean promotes(Type from, Type to) {
    return to == Type.I64
        ? from == Type.I32
        : to == Type.F64 && (from == Type.I32 || from == Type.F32);
  }

  /**
   * The type at which an operator works: that of an operand to which the others can be brought, or
   * else one that all can serve as.
   */
  static Option<Type> ofOperands(List<TypedExpr> operands, List<Type> allowed) {
    return TypedExpr.NUMBERS
        .filter(type -> allowed.contains(type) && operands.exists(each -> each.type() == type))
        .find(type -> operands.forAll(each -> each.serves(type) || promotes(each.type(), type)))
        .orElse(
            () ->
                BY_PREFERENCE.find(
                    type -> allowed.contains(type) && operands.forAll(each -> each.serves(type))));
  }

  /** An operand at its operator's type. An unsigned operator reads an {@code i32} as unsigned. */
  static Swat.Expr promoted(TypedExpr operand, Type type, boolean isUnsigned, String role) {
    if (operand.serves(type) || !promotes(operand.type(), type)) {
      return operand.like(type, role);
    }
    return isUnsigned
        ? Swat.Apply.of(Operator.U32_TO_I64, Type.I32, operand.expr()).at(operand.expr().position())
        : widened(operand.expr(), operand.type(), type);
  }

  /** {@code expr} at the type {@code to}. If it is void, it must never end. */
  static Swat.Expr widened(Swat.Expr expr, Type from, Type to) {
    Swat.Expr result;
    if (from == to) {
      return expr;
    } else if (from == Type.VOID) {
      result = expr instanceof Swat.Trap ? Swat.Trap.of(to) : Swat.Begin.of(expr, Swat.Trap.of(to));
    } else if (expr instanceof Swat.F32 literal) {
      result = Swat.F64.of(literal.value());
    } else {
      result =
          integer(expr)
              .map(value -> literal(value, to))
              .getOrElse(() -> Swat.Apply.of(conversion(from, to), from, expr));
    }
    return result.at(expr.position());
  }

  /** The value of an integer literal. */
  static Option<Long> integer(Swat.Expr expr) {
    if (expr instanceof Swat.I32 literal) {
      return Option.some((long) literal.value());
    }
    return expr instanceof Swat.I64 literal ? Option.some(literal.value()) : Option.none();
  }

  private static Swat.Expr literal(long value, Type type) {
    return switch (type) {
      case F32 -> Swat.F32.of((float) value);
      case F64 -> Swat.F64.of((double) value);
      default -> Swat.I64.of(value);
    };
  }

  private static Operator conversion(Type from, Type to) {
    return Operator.valueOf(from.name() + "_TO_" + to.name());
  }
}
