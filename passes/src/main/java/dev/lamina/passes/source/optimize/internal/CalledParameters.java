package dev.lamina.passes.source.optimize.internal;

import static java.util.Objects.requireNonNull;

import dev.lamina.ir.FixedPoint;
import dev.lamina.ir.Name;
import dev.lamina.languages.source.Core;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.collection.Set;

/** Which parameters of a procedure are functions that stay the same while it recurses. */
public final class CalledParameters implements Core {
  private final java.util.Map<Name, Procedure> procedures = new java.util.HashMap<>();
  private final FixedPoint<Name, Set<Integer>> answers =
      FixedPoint.ofSets((name, unused) -> find(procedure(name)));

  public void declare(List<Procedure> group) {
    group.forEach(p -> procedures.put(p.name(), p));
  }

  public Procedure procedure(Name name) {
    return requireNonNull(procedures.get(name));
  }

  /** The indices of those that it calls, or hands to a procedure that does. */
  public Set<Integer> of(Name name) {
    return answers.get(name);
  }

  private Set<Integer> find(Procedure p) {

    p.descendants(Procedures.class).forEach(group -> declare(group.procedures()));
    Set<Expr> callees =
        p.descendants(Expr.class).flatMap(this::callees).filter(Variable.class::isInstance).toSet();
    List<Invoke> recursions = Trees.invocations(p.name(), p);
    return p.parameters()
        .map(Variable::of)
        .zipWithIndex()
        .filter(
            each ->
                callees.contains(each._1())
                    && recursions.forAll(
                        again -> again.arguments().get(each._2()).equals(each._1())))
        .map(Tuple2::_2)
        .toSet();
  }

  private List<Expr> callees(Expr e) {
    if (e instanceof Call call) {
      return List.of(Trees.unchecked(call.callee()));
    }
    return e instanceof Invoke invoke
        ? of(invoke.procedure()).toList().map(invoke.arguments()::get)
        : List.empty();
  }
}
