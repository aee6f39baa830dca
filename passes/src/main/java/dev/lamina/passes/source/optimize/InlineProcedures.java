package dev.lamina.passes.source.optimize;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import dev.lamina.ir.Down;
import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.languages.source.CoreRewriter;
import dev.lamina.passes.source.optimize.internal.LambdaBudget;
import dev.lamina.passes.source.optimize.internal.Results;
import dev.lamina.passes.source.optimize.internal.Trees;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Inlining: rewrites {@code invoke f(a)} to {@code let x = a in} the body of {@code f}, where that
 * is small or is invoked nowhere else. Callees are done before their callers, and a recursive one
 * stays.
 */
@Register
public class InlineProcedures extends CoreRewriter {
  private static final int SMALL = 24;
  private static final int LARGEST_MAKER = 100;
  private static final int LARGEST_MOVED = 250;
  private static final String RECURSIVE = "did not inline %s: it is recursive";
  private static final String TOO_LARGE = "did not inline %s: it has over %s operations";
  private static final String NO_ROOM = "did not inline %s: the program has too many lambdas";

  private final Down<Boolean> isInFunction = new Down<>(false);
  private final Supplier<LambdaBudget> lambdas = analysis(LambdaBudget::new);
  private final Supplier<Map<Name, Long>> invocations =
      analysis(p -> p.descendants(Invoke.class).collect(groupingBy(Invoke::procedure, counting())));

  /** None for a procedure that is still being worked on. Meeting that shows it to be recursive. */
  private final java.util.Map<Name, Option<Procedure>> done = new java.util.HashMap<>();

  private final java.util.Set<Name> recursive = new java.util.HashSet<>();

  @Override
  protected List<Procedure> procedures(List<Procedure> group) {
    return group.flatMap(p -> finished(p.name()));
  }

  @Override
  protected Expr lambda(Lambda e) {
    return isInFunction.with(true, () -> super.lambda(e));
  }

  @Override
  protected Expr invoke(Invoke e) {
    // Top-level code runs once, so it gains nothing by growing.
    boolean isMoved = isInFunction.get() && invocations.get().getOrDefault(e.procedure(), 0L) == 1;
    int limit = isMoved ? LARGEST_MOVED : SMALL;
    return finished(e.procedure())
        .onEmpty(() -> declined(e, RECURSIVE, e.procedure()))
        .filter(f -> !recursive.contains(f.name()) || declined(e, RECURSIVE, f.name()))
        .filter(f -> isWithin(f.body(), limit) || declined(e, TOO_LARGE, f.name(), limit))
        .filter(f -> lambdas.get().affords(f.body()) || declined(e, NO_ROOM, f.name()))
        .filter(f -> did(e, "inlined %s", f.name()))
        .map(this::freshCopy)
        .map(callee -> Trees.letAll(callee.parameters(), exprs(e.arguments()), callee.body()))
        .getOrElse(() -> super.invoke(e));
  }

  /** A procedure that makes a closure may be larger, since its callers can then see into that. */
  private static boolean isWithin(Expr body, int limit) {
    int size = Trees.size(body, Math.max(limit, LARGEST_MAKER));
    return size <= limit
        || (size <= LARGEST_MAKER && Results.of(body).forAll(Lambda.class::isInstance));
  }

  private Option<Procedure> finished(Name name) {
    if (done.putIfAbsent(name, Option.none()) == null) {
      done.put(
          name,
          isInFunction.with(true, () -> definition(Procedure.class, name).map(this::procedure)));
    }
    return done.getOrDefault(name, Option.none()).onEmpty(() -> recursive.add(name));
  }
}
