package dev.lamina.passes.source.representation;

import static dev.lamina.languages.source.Representation.BOOLEAN;
import static dev.lamina.languages.source.Representation.BOXED;

import dev.lamina.ir.Down;
import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.languages.source.Boxed;
import dev.lamina.languages.source.Representation;
import dev.lamina.languages.source.Represented;
import dev.lamina.languages.source.RepresentedToBoxed;
import io.vavr.collection.List;
import java.util.Iterator;

/**
 * Inserts {@code box} and {@code unbox} wherever a value has one representation and its place wants
 * another: {@code pair(1, x)} becomes {@code pair(box 1, x)}. Neither allocates nor checks.
 */
@Register
public class Box extends RepresentedToBoxed {
  private final Down<Representation> wanted = new Down<>(BOXED);
  private final Signatures signatures = new Signatures();
  private Iterator<Representation> operands = List.<Representation>empty().iterator();

  @Override
  protected Program program(Represented.Program p) {
    signatures.read(p);
    return super.program(p);
  }

  @Override
  protected Procedure procedure(Represented.Procedure p) {
    return wanted.with(p.result(), () -> super.procedure(p));
  }

  @Override
  protected Expr let(Represented.Let e) {
    return Let.of(e.name(), e.representation(), as(e.representation(), e.value()), expr(e.body()));
  }

  @Override
  protected Expr define(Represented.Define e) {
    return Define.of(
        e.name(), e.representation(), as(e.representation(), e.value()), expr(e.body()));
  }

  @Override
  protected Expr ifExpr(Represented.If e) {
    return If.of(as(BOOLEAN, e.test()), expr(e.then()), expr(e.otherwise()));
  }

  @Override
  protected Expr sequence(Represented.Sequence e) {
    return Sequence.of(
        as(signatures.result(e.first()).getOrElse(BOXED), e.first()), expr(e.rest()));
  }

  @Override
  protected Expr expr(Represented.Expr e) {
    if (e instanceof Represented.Atom atom) {
      return convert(super.atom(atom), signatures.result(e).get(), wanted.get());
    }
    operands = signatures.operands(e).iterator();
    Expr translated = super.expr(e);
    Representation given = signatures.result(e).getOrElse(wanted.get());
    if (given == wanted.get()) {
      return translated;
    }
    Name t = fresh("t");
    return Let.of(t, given, translated, convert(Variable.of(t), given, wanted.get()))
        .at(e.position());
  }

  /** The operands of the operation in hand arrive here one by one, in order. */
  @Override
  protected Atom atom(Represented.Atom e) {
    return convert(super.atom(e), signatures.result(e).get(), operands.next());
  }

  private Expr as(Representation representation, Represented.Expr e) {
    return wanted.with(representation, () -> expr(e));
  }

  private static Atom convert(Atom value, Representation from, Representation to) {
    if (from == to) {
      return value;
    }
    Atom boxed = from == BOXED ? value : Boxed.Box.of(from, value);
    return to == BOXED ? boxed : Unbox.of(to, boxed);
  }
}
