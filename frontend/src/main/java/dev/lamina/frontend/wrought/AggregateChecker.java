package dev.lamina.frontend.wrought;

import static dev.lamina.languages.wrought.Scalar.U32;

import dev.lamina.ir.CompileException;
import dev.lamina.ir.Name;
import dev.lamina.ir.syntax.Token;
import dev.lamina.languages.wrought.Intrinsic;
import dev.lamina.languages.wrought.Operator;
import dev.lamina.languages.wrought.Scalar;
import dev.lamina.languages.wrought.Type;
import dev.lamina.languages.wrought.Wrought;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import io.vavr.control.Option;

/** Checks the expressions that build structs, slices and lists of results. */
final class AggregateChecker implements Syntax {
  private final ExpressionChecker body;
  private final DeclaredItems declarations;

  AggregateChecker(ExpressionChecker body, DeclaredItems declarations) {
    this.body = body;
    this.declarations = declarations;
  }

  Checked struct(StructLiteral e) {
    Type type = declarations.valueType(e.annotation());
    List<Token> names = e.fields().map(Initializer::field);
    List<Checked> values =
        e.fields()
            .map(each -> stored(each.value(), Term.of(declarations.fieldType(type, each.field()))));
    DeclaredItems.requireDistinct("a value for", names);
    Set<Name> missing =
        declarations.layouts().members(type).keySet().removeAll(names.map(Token::name));
    if (!missing.isEmpty()) {
      throw new CompileException(
          e.annotation().position(),
          "this " + type + " lacks a value for " + missing.mkString("'", "', '", "'"));
    }
    return new Checked(
        e.position(),
        Term.of(type),
        () ->
            Wrought.Construct.of(
                type,
                names.zipWith(
                    values, (name, value) -> Wrought.Initializer.of(name.name(), value.build()))));
  }

  /** A value for a place that {@code holds} a type. A narrow one keeps the low bits of any word. */
  Checked stored(Expr e, Term holds) {
    for (Scalar narrow : holds.narrow()) {
      Checked word = body.expect(e, Term.of(Scalar.I32));
      return new Checked(
          word.position(), Term.of(narrow.widened()), () -> cut(narrow, word.build()));
    }
    return body.expect(e, holds);
  }

  private static Wrought.Expr cut(Scalar narrow, Wrought.Expr word) {
    return word instanceof Wrought.Int literal
        ? Wrought.Int.of(narrow.widened(), narrow.truncated(literal.value()))
        : Wrought.Cast.of(Scalar.I32, narrow, word);
  }

  Checked results(Results e, List<Checked> parts) {
    return new Checked(
        e.position(),
        new Term.Several(parts.map(Checked::type)),
        () ->
            Wrought.Values.of(parts.map(part -> part.type().solved()), parts.map(Checked::build)));
  }

  Checked slice(MemorySlice e) {
    declarations.requireMemory(e.memory());
    Option<Checked> from = e.from().map(this::bound);
    Option<Checked> to = e.to().map(this::bound);
    Term type = new Term.OpenSlice();
    return new Checked(
        e.position(),
        type,
        () ->
            Wrought.MemorySlice.of(
                type.solved(),
                from.map(Checked::build).getOrElse(Wrought.Int.of(U32, 0)),
                to.map(Checked::build).getOrElse(AggregateChecker::endOfMemory)));
  }

  private Checked bound(Expr e) {
    Checked bound = body.check(e).within(Family.WORD);
    return e instanceof Literal ? bound.fitted(Term.of(U32)) : bound;
  }

  /** The size in bytes; one less for a full 4 GiB, which does not fit in 32 bits. */
  private static Wrought.Expr endOfMemory() {
    Wrought.Expr pages = Wrought.Invoke.of(Intrinsic.MEMORY_SIZE);
    Wrought.Expr bits = Wrought.Int.of(U32, DeclaredItems.PAGE_BITS);
    return Wrought.Apply.of(
        Operator.SUBTRACT,
        U32,
        Wrought.Apply.of(Operator.SHIFT_LEFT, U32, pages, bits),
        Wrought.Apply.of(Operator.SHIFT_RIGHT, U32, pages, bits));
  }
}
