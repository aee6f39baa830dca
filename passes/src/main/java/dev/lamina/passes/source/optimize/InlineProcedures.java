package dev.lamina.passes.source.optimize;

import dev.lamina.ir.Down;
import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.languages.source.CoreRewriter;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;

/**
 * Rewrites {@code invoke f(a)} to {@code let x = a in} the body of {@code f}, where that is small
 * or is invoked nowhere else. Callees are done before their callers, and a recursive one stays.
 */
@Register
public class InlineProcedures extends CoreRewriter {
  private static final int SMALL = 24;
  private static final int LARGEST_MAKER = 100;
  private static final int LARGEST_MOVED = 250;

  private final Down<Boolean> isInFunction = new Down<>(false);
  private final java.util.Map<Name, Procedure> waiting = new java.util.HashMap<>();
  private final java.util.Map<Name, Procedure> done = new java.util.HashMap<>();
  private final java.util.Set<Name> recursive = new java.util.HashSet<>();
  private final LambdaBudget lambdas = new LambdaBudget();
  private Map<Name, Integer> invocations = HashMap.empty();

  @Override
  protected Program program(Program p) {
    invocations = p.descendants(Invoke.class).groupBy(Invoke::procedure).mapValues(List::size);
    lambdas.charge(p);
    return super.program(p);
  }

  @Override
  protected Expr procedures(Procedures e) {
    e.procedures().forEach(p -> waiting.put(p.name(), p));
    return Procedures.of(e.procedures().flatMap(p -> finished(p.name())), expr(e.body()));
  }

  @Override
  protected Expr lambda(Lambda e) {
    return isInFunction.with(true, () -> super.lambda(e));
  }

  @Override
  protected Expr invoke(Invoke e) {
    // Top-level code runs once, so it gains nothing by growing.
    int limit =
        isInFunction.get() && invocations.get(e.procedure()).contains(1) ? LARGEST_MOVED : SMALL;
    return finished(e.procedure())
        .filter(callee -> !recursive.contains(callee.name()) && isWithin(callee.body(), limit))
        .filter(callee -> lambdas.affords(callee.body()))
        .map(new Copier(this::fresh)::copy)
        .map(callee -> Trees.letAll(callee.parameters(), exprs(e.arguments()), callee.body()))
        .getOrElse(() -> super.invoke(e));
  }

  /** A procedure that makes a closure may be larger, since its callers can then see into that. */
  private static boolean isWithin(Expr body, int limit) {
    int size = Trees.size(body, LARGEST_MOVED);
    return size <= limit
        || (size <= LARGEST_MAKER && Results.of(body).forAll(Lambda.class::isInstance));
  }

  /** None while that procedure is itself being worked on, which shows it to be recursive. */
  private Option<Procedure> finished(Name name) {
    Procedure original = waiting.remove(name);
    if (original != null) {
      done.put(name, isInFunction.with(true, () -> procedure(original)));
    } else if (!done.containsKey(name)) {
      recursive.add(name);
    }
    return Option.of(done.get(name));
  }
}
