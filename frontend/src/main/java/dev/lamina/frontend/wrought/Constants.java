package dev.lamina.frontend.wrought;

import dev.lamina.ir.CompileException;
import dev.lamina.ir.Name;
import dev.lamina.ir.Position;
import dev.lamina.languages.wrought.Layouts;
import dev.lamina.languages.wrought.Scalar;
import dev.lamina.languages.wrought.Type;
import dev.lamina.languages.wrought.Wrought;
import io.vavr.collection.List;
import io.vavr.collection.Map;

/** The values that globals start as. */
final class Constants {
  private final DeclaredItems declarations;

  Constants(DeclaredItems declarations) {
    this.declarations = declarations;
  }

  Wrought.Expr zero(Type type) {
    if (type.isAggregate()) {
      return Wrought.Construct.of(
          type,
          members(type).map(field -> Wrought.Initializer.of(field.name(), zero(field.type()))));
    }
    Scalar scalar = type.scalar().widened();
    return scalar.isFloat() ? Wrought.Real.of(scalar, 0) : Wrought.Int.of(scalar, 0);
  }

  /** {@code e} with its slices worked out and its fields in order. */
  Wrought.Expr of(Wrought.Expr e) {
    if (e instanceof Wrought.Construct struct) {
      Map<Name, Wrought.Initializer> given =
          struct
              .fields()
              .toMap(Wrought.Initializer::field, each -> each.withValue(of(each.value())));
      return struct.withFields(members(struct.type()).map(field -> given.get(field.name()).get()));
    } else if (e instanceof Wrought.MemorySlice slice) {
      return slice(slice).at(e.position());
    } else if (e instanceof Wrought.Int || e instanceof Wrought.Real) {
      return e;
    }
    throw notLiteral(e.position());
  }

  private Wrought.Expr slice(Wrought.MemorySlice e) {
    long from = bound(e.from());
    // A bound that was left out has no position of its own.
    boolean isOpen = e.to().position().equals(e.position());
    long to = isOpen ? Math.min(declarations.memoryBytes(), 0xFFFF_FFFFL) : bound(e.to());
    if (from > to) {
      throw new CompileException(e.position(), "this slice ends before it starts");
    }
    long length = (to - from) / declarations.layouts().size(e.type().element());
    return Wrought.Construct.of(
        e.type(),
        Wrought.Initializer.of(Type.ADDRESS, Wrought.Int.of(Scalar.U32, from)),
        Wrought.Initializer.of(Type.LENGTH, Wrought.Int.of(Scalar.U32, length)));
  }

  private static long bound(Wrought.Expr e) {
    if (e instanceof Wrought.Int literal) {
      return Integer.toUnsignedLong((int) literal.value());
    }
    throw notLiteral(e.position());
  }

  static CompileException notLiteral(Position position) {
    return new CompileException(
        position, "a global must start as a literal, or a struct or memory slice of literals");
  }

  private List<Layouts.Member> members(Type type) {
    return declarations.layouts().members(type).values().toList();
  }
}
