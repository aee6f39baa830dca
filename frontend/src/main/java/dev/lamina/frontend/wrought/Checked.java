package dev.lamina.frontend.wrought;

import dev.lamina.frontend.wrought.Term.Valueless;
import dev.lamina.ir.CompileException;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.Position;
import dev.lamina.languages.wrought.Scalar;
import dev.lamina.languages.wrought.Type;
import dev.lamina.languages.wrought.Wrought;
import io.vavr.control.Option;
import java.util.function.Supplier;

/**
 * An expression that has been checked. A later use may still decide the type of a literal in it, so
 * its tree is built only when the whole function has been seen.
 *
 * @param field where {@code p.f} stands, if this is the address that it gives, which is easily
 *     taken for the field's value
 */
record Checked(
    Position position, Term type, Supplier<Wrought.Expr> builder, Option<Position> field) {
  Checked(Position position, Term type, Supplier<Wrought.Expr> builder) {
    this(position, type, builder, Option.none());
  }

  Checked withField(Option<Position> other) {
    return new Checked(position, type, builder, other);
  }

  Wrought.Expr build() {
    return builder.get().at(position);
  }

  /** The scalar that holds the value. Like {@link #build}, it must wait for the whole function. */
  Scalar scalar() {
    return type.solved().scalar();
  }

  boolean diverges() {
    return type == Valueless.NEVER;
  }

  Checked withType(Term other) {
    return new Checked(position, other, builder, field);
  }

  /** This, where a value is needed. */
  Checked value() {
    if (type == Valueless.UNIT) {
      throw mismatch("a value");
    } else if (type instanceof Term.Several) {
      throw CommonErrors.withHint(
          position,
          "expected one value, but found " + type,
          "several results can only be returned; a struct can be taken apart");
    }
    return diverges() ? withType(Family.ANY.undecided()) : this;
  }

  /** This, where a value of the family is needed. */
  Checked within(Family family) {
    Checked value = value();
    if (!family.claims(value.type)) {
      throw mismatch(family.toString());
    }
    return value;
  }

  /** This, where the type {@code wanted} is needed. */
  Checked fitted(Term wanted) {
    if (diverges()) {
      return this;
    } else if (!converts(type, wanted)) {
      throw mismatch(wanted.toString(), CastHints.fitting(this, wanted));
    }
    return withType(wanted);
  }

  /** The type that this and {@code other} share, as two operands or two branches must. */
  Term join(Checked other) {
    if (type instanceof Term.OpenSlice && other.type instanceof Term.Aggregate) {
      return fitted(other.type).type;
    } else if (diverges()
        || (Family.convertingTo(other.type).isDefined() && converts(type, other.type))) {
      return other.type;
    }
    other.fitted(type);
    return type;
  }

  private static boolean converts(Term type, Term wanted) {
    Option<Family> signless = Family.convertingTo(wanted);
    if (signless.isDefined()) {
      return signless.get().claims(type);
    }
    if (type instanceof Term.Choice own && wanted instanceof Term.Choice other) {
      return other.merge(own);
    }
    if (type instanceof Term.Several own && wanted instanceof Term.Several other) {
      return own.parts().corresponds(other.parts(), Checked::converts);
    }
    for (Type aggregate : wanted.aggregate()) {
      return type instanceof Term.OpenSlice open
          ? aggregate.isSlice() && open.becomes(aggregate)
          : type.aggregate().contains(aggregate);
    }
    return type.equals(wanted);
  }

  CompileException mismatch(String wanted) {
    return mismatch(wanted, CastHints.replacing(this, wanted));
  }

  private CompileException mismatch(String wanted, Option<String> hint) {
    return new CompileException(
        new Diagnostic(position, "expected " + wanted + ", but found " + type, hint));
  }
}
