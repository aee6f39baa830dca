package dev.lamina.passes.source.closures;

import dev.lamina.ir.Down;
import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.languages.source.Core;
import dev.lamina.languages.source.CoreToPromoted;
import io.vavr.collection.HashSet;
import io.vavr.collection.Set;
import java.util.function.Supplier;

/**
 * Turns the constants that top-level functions use into globals. Each gets its value just once, so
 * a function can read it from a fixed place and need not capture it. A global is never dropped, so
 * what only a temporary, a lambda or a finished block needs stays a variable: see {@link
 * LastingConstants}.
 */
@Register
public class PromoteGlobals extends CoreToPromoted {

  private final Down<Boolean> isTopLevel = new Down<>(true);
  private Set<Name> globals = HashSet.empty();

  private Set<Name> worthPromoting = HashSet.empty();

  @Override
  protected Program program(Core.Program p) {
    worthPromoting = LastingConstants.of(p);
    return super.program(p);
  }

  @Override
  protected Expr expr(Core.Expr e) {
    return Links.isLink(e) ? super.expr(e) : nested(() -> super.expr(e));
  }

  @Override
  protected Expr let(Core.Let e) {
    if (!isTopLevel.get() || !worthPromoting.contains(e.name())) {
      return Let.of(e.name(), nested(() -> expr(e.value())), expr(e.body()));
    }
    globals = globals.add(e.name());
    return Define.of(e.name(), nested(() -> expr(e.value())), expr(e.body()));
  }

  @Override
  protected Expr sequence(Core.Sequence e) {
    return Sequence.of(nested(() -> expr(e.first())), expr(e.rest()));
  }

  @Override
  protected Procedure procedure(Core.Procedure p) {
    return nested(() -> super.procedure(p));
  }

  @Override
  protected Expr variable(Core.Variable e) {
    return globals.contains(e.name()) ? Global.of(e.name()) : super.variable(e);
  }

  private <T> T nested(Supplier<T> traversal) {
    return isTopLevel.with(false, traversal);
  }
}
