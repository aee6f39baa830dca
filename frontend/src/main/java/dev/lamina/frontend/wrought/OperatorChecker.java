package dev.lamina.frontend.wrought;

import dev.lamina.ir.CompileException;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.Position;
import dev.lamina.languages.wrought.Operator;
import dev.lamina.languages.wrought.Scalar;
import dev.lamina.languages.wrought.Type;
import dev.lamina.languages.wrought.Wrought;
import io.vavr.collection.List;

/** Checks operators and casts. */
final class OperatorChecker implements Syntax {
  private final ExpressionChecker body;
  private final DeclaredItems declarations;

  OperatorChecker(ExpressionChecker body, DeclaredItems declarations) {
    this.body = body;
    this.declarations = declarations;
  }

  /** The scalars that {@code operator} takes. */
  static Family operands(Operator operator) {
    return switch (operator) {
      case ADD,
          SUBTRACT,
          MULTIPLY,
          DIVIDE,
          NEGATE,
          MIN,
          MAX,
          LESS,
          LESS_OR_EQUAL,
          GREATER,
          GREATER_OR_EQUAL ->
          Family.NUMBER;
      case REMAINDER, SHIFT_LEFT, SHIFT_RIGHT, SHIFT_RIGHT_LOGICAL, ROTL, ROTR -> Family.INTEGER;
      case BIT_AND, BIT_OR, BIT_XOR, NOT -> Family.BITS;
      case EQUAL, NOT_EQUAL -> Family.ANY;
      case ROUND, ABS, TRUNC, FLOOR, CEIL, SQRT, COPYSIGN, FROM_BITS, TO_BITS -> Family.FLOAT;
    };
  }

  private static boolean compares(Operator operator) {
    return switch (operator) {
      case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL, EQUAL, NOT_EQUAL -> true;
      default -> false;
    };
  }

  /** Applies {@code operator} to one or two scalars, which must agree in type. */
  static Checked uniform(Position position, Operator operator, List<Checked> given) {
    List<Checked> operands = given.map(operand -> operand.within(operands(operator)));
    return apply(position, operator, operands.head().join(operands.last()), operands);
  }

  static Checked apply(Position position, Operator operator, Term type, List<Checked> operands) {
    return new Checked(
        position,
        compares(operator) ? Term.of(Scalar.BOOL) : type,
        () -> Wrought.Apply.of(operator, type.solved().scalar(), operands.map(Checked::build)));
  }

  Checked unary(Unary e) {
    return uniform(e.position(), e.operator(), List.of(body.check(e.operand())));
  }

  Checked binary(Binary e) {
    Checked left = body.check(e.left());
    Operator operator = e.operator();
    if (!(left.type() instanceof Term.Pointer pointer)) {
      return uniform(e.position(), operator, List.of(left, body.check(e.right())));
    }
    try {
      return onPointer(e, left, pointer);
    } catch (CompileException error) {
      // In p.x + p.y and p.x < n, the operand that does not fit is not the one to mend first.
      boolean isMisread =
          left.field().isDefined()
              && error
                  .diagnostics()
                  .exists(
                      it ->
                          it.position().equals(e.right().position())
                              && it.message().startsWith("expected"));
      throw isMisread ? left.mismatch("a number") : error;
    }
  }

  private Checked onPointer(Binary e, Checked left, Term.Pointer pointer) {
    Operator operator = e.operator();
    if (compares(operator)) {
      if (e.right() instanceof Literal literal && literal.numeral().hasPoint()) {
        throw left.mismatch("a float");
      }
      return apply(e.position(), operator, pointer, List.of(left, body.expect(e.right(), pointer)));
    }
    requireMove(operator, left);
    Checked right = body.check(e.right());
    if (operator == Operator.SUBTRACT && right.type() instanceof Term.Pointer) {
      Checked bytes = apply(e.position(), operator, pointer, List.of(left, right.fitted(pointer)));
      Checked size = Pointers.sizeOfOne(e.position(), pointer.type().element());
      return apply(e.position(), Operator.DIVIDE, Term.of(Scalar.S32), List.of(bytes, size));
    }
    return Pointers.moved(e.position(), operator, left, right).withField(left.field());
  }

  /** The right side of a compound assignment to {@code place}. */
  Checked change(Operator operator, Checked place, Expr value) {
    if (place.type() instanceof Term.Pointer pointer) {
      requireMove(operator, place);
      return Pointers.scaled(pointer.type().element(), body.check(value));
    }
    return body.expect(value, place.within(operands(operator)).type());
  }

  private static void requireMove(Operator operator, Checked pointer) {
    if (operator != Operator.ADD && operator != Operator.SUBTRACT) {
      throw CommonErrors.withHint(
          pointer.position(),
          "'" + operator + "' does not take a pointer",
          CastHints.reading(pointer).get());
    }
  }

  Checked logical(Logical e) {
    Term bool = Term.of(Scalar.BOOL);
    Checked left = body.expect(e.left(), bool);
    Checked right = body.expect(e.right(), bool);
    return new Checked(
        e.position(),
        bool,
        () ->
            e.isAnd()
                ? Wrought.And.of(left.build(), right.build())
                : Wrought.Or.of(left.build(), right.build()));
  }

  Checked cast(Cast e) {
    Type target = declarations.memoryType(e.annotation());
    if (target.isStruct()) {
      throw new CompileException(e.annotation().position(), "nothing can be cast to a struct");
    } else if (target.isSlice()) {
      return body.expect(e.value(), Term.of(target)).withType(Term.of(target));
    }
    Scalar to = target.scalar();
    Term type = target.isPointer() ? Term.of(target) : Term.of(to.widened());
    if (e.value() instanceof Literal literal && to == to.widened() && literal.numeral().fits(to)) {
      return TypedLiterals.typed(literal, type);
    }
    Checked value = castable(body.check(e.value()).value(), target);
    return new Checked(
        e.position(), type, () -> Wrought.Cast.of(value.scalar(), to, value.build()));
  }

  /** Integers go to and from anything. Floats go only to floats and to full-width integers. */
  private static Checked castable(Checked value, Type target) {
    boolean isAllowed;
    if (value.type() instanceof Term.Pointer) {
      isAllowed = !target.scalar().isFloat() && target.scalar() != Scalar.BOOL;
    } else if (!(value.type() instanceof Term.Choice)) {
      isAllowed = false;
    } else if (target.isPointer()) {
      isAllowed = Family.INTEGER.claims(value.type());
    } else if (target.scalar().access().bytes() < Integer.BYTES) {
      isAllowed = Family.BITS.claims(value.type());
    } else {
      isAllowed = !target.scalar().isFloat() || Family.NUMBER.claims(value.type());
    }
    if (!isAllowed) {
      throw new CompileException(
          new Diagnostic(
              value.position(),
              value.type() + " cannot be cast to " + target,
              CastHints.reading(value)));
    }
    return value;
  }
}
