package dev.lamina.passes.source.representation;

import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.ir.Up;
import dev.lamina.languages.source.Closed;
import dev.lamina.languages.source.ClosedToFlat;
import io.vavr.Tuple;
import io.vavr.Tuple2;

/**
 * A-normal form: rewrites {@code f(g(x))} to {@code let t = g(x) in f(t)}. Every value that waits
 * while something else runs then has a name, under which it can get a representation and be kept as
 * a root. The operands send their bindings up from left to right, which is the order of evaluation.
 */
@Register
public class NameIntermediateValues extends ClosedToFlat {
  private final Up<Tuple2<Name, Expr>> operands = new Up<>();

  @Override
  protected Expr expr(Closed.Expr e) {
    var flat = operands.collect(() -> super.expr(e));
    return flat.results()
        .foldRight(flat.value(), (named, body) -> Let.of(named._1(), named._2(), body))
        .at(e.position());
  }

  @Override
  protected Atom atom(Closed.Expr e) {
    Expr operand = super.expr(e);
    if (operand instanceof Atom atom) {
      return atom;
    }
    Name t = fresh("t");
    operands.add(Tuple.of(t, operand));
    return Variable.of(t);
  }
}
