package dev.lamina.passes.source.representation;

import static dev.lamina.languages.source.Representation.BOOLEAN;
import static dev.lamina.languages.source.Representation.BOXED;

import dev.lamina.ir.Down;
import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.ir.Rule;
import dev.lamina.ir.Translates;
import dev.lamina.languages.source.Boxed;
import dev.lamina.languages.source.Local;
import dev.lamina.languages.source.Representation;
import dev.lamina.languages.source.Represented;
import dev.lamina.languages.source.RepresentedToBoxed;
import dev.lamina.languages.source.Type;
import dev.lamina.passes.source.representation.internal.Signatures;
import io.vavr.collection.List;
import java.util.function.Supplier;

/**
 * Inserts {@code box} and {@code unbox} wherever a value has one representation and its place wants
 * another: {@code pair(1, x)} becomes {@code pair(box 1, x)}. Neither allocates nor checks.
 */
@Register
@Translates(RepresentedToBoxed.class)
@Rule("(procedure ,f ,xs ,r ,e)       => (procedure ,f ,xs ,r ,fitted)")
@Rule("(let ,x ,r ,e ,body)           => (let ,x ,r ,fitted ,body)")
@Rule("(define ,x ,r ,e ,body)        => (define ,x ,r ,fitted ,body)")
@Rule("(if ,e ,then ,otherwise)       => (if ,test ,then ,otherwise)")
@Rule("(sequence ,e ,rest)            => (sequence ,unused ,rest)")
@Rule("(within ,f ,at)                => (within ,f ,site)")
@Rule("(check ,at ,type ,value ,role) => (check ,site ,type ,value ,role)")
@Rule("(fail ,at ,message ,culprit)   => (fail ,site ,message ,culprit)")
@Rule("(call ,at ,f ,arguments...)    => (call ,site ,f ,arguments...)")
public class Box extends BoxRules {
  private final Down<Representation> wanted = new Down<>(BOXED);
  private final Supplier<Signatures> signatures = analysis(Signatures::new);

  @Override
  protected Expr expr(Represented.Expr e) {
    if (e instanceof Represented.Atom atom) {
      return atom(wanted.get(), atom);
    }
    Representation given = signatures.get().result(e).getOrElse(wanted.get());
    if (given == wanted.get()) {
      return super.expr(e);
    }
    Name t = fresh("t");
    return Let.of(t, given, super.expr(e), convert(Variable.of(t), given, wanted.get()))
        .at(e.position());
  }

  /** An operand is boxed, unless its production says otherwise. */
  @Override
  protected Atom atom(Represented.Atom e) {
    return atom(BOXED, e);
  }

  @Override
  protected Expr apply(Represented.Apply e) {
    return Apply.of(e.primitive(), atoms(e.primitive().operands(), e.operands()));
  }

  @Override
  protected Expr operate(Represented.Operate e) {
    return Operate.of(e.operation(), atoms(e.operation().operands(), e.operands()));
  }

  @Override
  protected Expr foreign(Represented.Foreign e) {
    return Foreign.of(
        site(e.site()), e.function(), atoms(e.function().parameters(), e.arguments()));
  }

  @Override
  protected Expr invoke(Represented.Invoke e) {
    List<Local> parameters =
        definition(Represented.Procedure.class, e.procedure()).get().parameters();
    return Invoke.of(
        e.procedure(), parameters.map(Local::representation).zipWith(e.arguments(), this::atom));
  }

  Expr fitted(Representation r, Represented.Expr e) {
    return wanted.with(r, () -> expr(e));
  }

  Expr test(Represented.Expr e) {
    return fitted(BOOLEAN, e);
  }

  Expr unused(Represented.Expr e) {
    return fitted(signatures.get().result(e).getOrElse(BOXED), e);
  }

  Atom site(Represented.Atom at) {
    return atom(Representation.SITE, at);
  }

  private List<Atom> atoms(List<Type> types, List<Represented.Atom> operands) {
    return types.map(Representation::of).zipWith(operands, this::atom);
  }

  private Atom atom(Representation to, Represented.Atom e) {
    return convert(super.atom(e), signatures.get().result(e).get(), to).at(e.position());
  }

  private static Atom convert(Atom value, Representation from, Representation to) {
    if (from == to) {
      return value;
    }
    Atom boxed = from == BOXED ? value : Boxed.Box.of(from, value);
    return to == BOXED ? boxed : Unbox.of(to, boxed);
  }
}
