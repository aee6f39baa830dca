package dev.lamina.frontend.wrought;

import dev.lamina.ir.CompileException;
import dev.lamina.languages.wrought.Scalar;
import dev.lamina.languages.wrought.Wrought;

/** Gives numbers their types. */
final class TypedLiterals {
  private TypedLiterals() {}

  /** A number whose uses will decide its type. */
  static Checked undecided(Syntax.Literal literal) {
    return typed(
        literal, (literal.numeral().hasPoint() ? Family.FLOAT : Family.NUMBER).undecided());
  }

  static Checked typed(Syntax.Literal literal, Term type) {
    return new Checked(literal.position(), type, () -> build(literal, type.solved().scalar()));
  }

  static Numeral fitting(Syntax.Literal literal, Scalar type) {
    if (!literal.numeral().fits(type)) {
      throw new CompileException(literal.position(), "this number does not fit in " + type);
    }
    return literal.numeral();
  }

  private static Wrought.Expr build(Syntax.Literal literal, Scalar type) {
    Numeral numeral = fitting(literal, type);
    return type.isFloat()
        ? Wrought.Real.of(type, numeral.nearest(type))
        : Wrought.Int.of(type, numeral.bits());
  }
}
