import dev.lamina.ir.*;
import io.vavr.collection.*;
import java.util.function.Function;

/** Names each operand that is not a constant or an unassigned variable. */
public class BadRco extends ShrunkToMon {
  private Set<Name> assigned;

  @Override
  protected Program program(Shrunk.Program p) {
    assigned = p.descendants(Shrunk.SetBang.class).map(Shrunk.SetBang::name).toSet();
    return super.program(p);
  }

  @Override
  protected Expr prim(Shrunk.Prim e) {
    return atoms(e.args(), as -> Prim.of(e.op(), as));
  }

  @Override
  protected Expr call(Shrunk.Call e) {
    return atoms(e.args(), as -> Call.of(e.function(), as));
  }

  @Override
  protected Expr print(Shrunk.Print e) {
    return atoms(List.of(e.value()), as -> Print.of(as.head()));
  }

  @Override
  protected Atom atom(Shrunk.Expr e) {
    throw new AssertionError("unused");
  }

  private Expr atoms(List<Shrunk.Expr> es, Function<List<Atom>, Expr> k) {
    if (es.isEmpty()) return k.apply(List.empty());
    Expr first = expr(es.head());
    if (first instanceof Atom a) return atoms(es.tail(), as -> k.apply(as.prepend(a)));
    Name t = fresh("tmp");
    return Let.of(t, first, atoms(es.tail(), as -> k.apply(as.prepend(Var.of(t)))));
  }
}
