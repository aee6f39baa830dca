package dev.lamina.passes.source.optimize;

import dev.lamina.ir.Down;
import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.languages.source.CoreRewriter;
import dev.lamina.passes.source.optimize.internal.CalledParameters;
import dev.lamina.passes.source.optimize.internal.ParameterDropper;
import dev.lamina.passes.source.optimize.internal.Trees;
import io.vavr.collection.List;
import io.vavr.collection.Set;

/**
 * Specialization: where {@code map(x => ..., xs)} hands a known lambda to a procedure that calls it
 * and never swaps it for another, invokes a local copy of the procedure that mentions the lambda by
 * name. The copy's calls can then be inlined, and typed apart from those of other callers.
 */
@Register
public class SpecializeOnLambdas extends CoreRewriter {
  private static final int LARGEST = 300;
  private static final int DEEPEST = 4;

  private final CalledParameters called = new CalledParameters();

  /** The variables, in copies too, that are bound to a lambda. Each is noted before its uses. */
  private final java.util.Set<Name> lambdas = new java.util.HashSet<>();

  private final Down<List<Name>> enclosing = new Down<>(List.empty());
  private final Down<Integer> depth = new Down<>(0);

  /** How much more code may be made. Past this, a program is too large for most of it to be hot. */
  private int budget = 20 * LARGEST;

  @Override
  protected Expr let(Let e) {
    if (isKnown(e.value())) {
      lambdas.add(e.name());
    }
    return super.let(e);
  }

  @Override
  protected Expr procedures(Procedures e) {
    called.declare(e.procedures());
    return super.procedures(e);
  }

  @Override
  protected Procedure procedure(Procedure p) {
    return enclosing.with(enclosing.get().prepend(p.name()), () -> super.procedure(p));
  }

  @Override
  protected Expr invoke(Invoke e) {
    if (!e.arguments().exists(this::isKnown)) {
      return super.invoke(e);
    }
    Set<Integer> fixed = called.of(e.procedure()).filter(i -> isKnown(e.arguments().get(i)));
    if (fixed.isEmpty()
        || enclosing.get().contains(e.procedure())
        || !affords(e, called.procedure(e.procedure()))) {
      return super.invoke(e);
    }
    did(e, "made a copy of %s for the lambda that it gets here", e.procedure());
    // As a group of its own, the copy gets a new name, under which it also recurses.
    Procedures group =
        freshCopy(Procedures.of(List.of(called.procedure(e.procedure())), Null.of()));
    Procedure copy = group.procedures().head();
    List<Name> names =
        copy.parameters().zipWithIndex((name, i) -> fixed.contains(i) ? name : fresh(name));
    fixed.forEach(i -> lambdas.add(names.get(i)));
    Expr local =
        new ParameterDropper(List.of(copy), parameter -> !names.contains(parameter))
            .from(group.withBody(Invoke.of(copy.name(), names.map(Variable::of))));
    return Trees.letAll(
        names, exprs(e.arguments()), depth.with(depth.get() + 1, () -> expr(local)));
  }

  private boolean affords(Invoke e, Procedure copied) {
    int size = Trees.size(copied, LARGEST);
    if (depth.get() >= DEEPEST) {
      return declined(
          e, "did not copy %s: this is already inside %s copies", copied.name(), DEEPEST);
    } else if (size > LARGEST) {
      return declined(e, "did not copy %s: it has over %s operations", copied.name(), LARGEST);
    } else if (size > budget) {
      return declined(e, "did not copy %s: the program has grown enough", copied.name());
    }
    budget -= size;
    return true;
  }

  private boolean isKnown(Expr e) {
    return e instanceof Lambda
        || (e instanceof Variable variable && lambdas.contains(variable.name()));
  }
}
