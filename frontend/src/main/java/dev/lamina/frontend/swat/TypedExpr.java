package dev.lamina.frontend.swat;

import dev.lamina.ir.CompileException;
import dev.lamina.ir.Diagnostic;
import dev.lamina.languages.swat.Swat;
import dev.lamina.languages.swat.Type;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.Supplier;

/**
 * A checked expression.
 *
 * @param types its own type, and then the others that it can serve as, in the order of {@link
 *     #ANY}. A constant serves as each wider type that holds it exactly, and {@code (trap)} as all.
 */
record TypedExpr(Swat.Expr expr, List<Type> types) {
  static final List<Type> NUMBERS = List.of(Type.I32, Type.I64, Type.F32, Type.F64);
  static final List<Type> ANY = NUMBERS.prepend(Type.VOID);
  static final TypedExpr NOTHING = ofVoid(Swat.Begin.of());

  TypedExpr(Swat.Expr expr, Type type) {
    this(expr, List.of(type));
  }

  static TypedExpr ofVoid(Swat.Expr expr) {
    return new TypedExpr(expr, Type.VOID);
  }

  /**
   * The types that all can serve as, leaving aside any that has none in common with earlier ones.
   */
  static List<Type> common(List<TypedExpr> alternatives) {
    return alternatives.foldLeft(
        ANY, (types, next) -> types.exists(next::serves) ? types.filter(next::serves) : types);
  }

  Type type() {
    return types.head();
  }

  boolean serves(Type wanted) {
    return types.contains(wanted);
  }

  /** Another expression that ends by giving this one's value. */
  TypedExpr within(Swat.Expr outer) {
    return new TypedExpr(outer, types);
  }

  /** The expression where no value is wanted. */
  Swat.Expr dropped() {
    return type() == Type.VOID ? expr : Swat.Drop.of(expr).at(expr.position());
  }

  /** The expression, which must serve as a {@code wanted} to be {@code role}. */
  Swat.Expr as(Type wanted, String role) {
    return as(wanted, role, () -> ConversionHints.converting(this, wanted));
  }

  /** The expression, whose type must be that of the other arms or operands. */
  Swat.Expr like(Type others, String role) {
    return as(others, role, () -> ConversionHints.agreeing(this, others));
  }

  /** The expression as an {@code i32} that is true or false. */
  Swat.Expr asTest(String role) {
    return as(Type.I32, role, () -> ConversionHints.testing(this, "nonzero?"));
  }

  Swat.Expr as(Type wanted, String role, Supplier<Option<String>> hint) {
    if (!serves(wanted)) {
      throw mistake(role, wanted.toString(), hint.get());
    }
    return Widening.widened(expr, type(), wanted);
  }

  /** This as the first of the {@code allowed} types that it can serve as. */
  TypedExpr among(List<Type> allowed, String role) {
    Type chosen =
        types
            .find(allowed::contains)
            .getOrElseThrow(
                () ->
                    mistake(
                        role,
                        allowed.size() == 1
                            ? allowed.head().toString()
                            : allowed.init().mkString(", ") + " or " + allowed.last(),
                        ConversionHints.converting(this, allowed.last())));
    return new TypedExpr(as(chosen, role), types.dropUntil(chosen::equals));
  }

  TypedExpr number(String role) {
    return among(NUMBERS, role);
  }

  private CompileException mistake(String role, String wanted, Option<String> hint) {
    return new CompileException(
        new Diagnostic(expr.position(), role + " must be " + wanted + ", but is " + type(), hint));
  }
}
