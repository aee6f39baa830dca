package dev.lamina.passes.source.optimize;

import dev.lamina.ir.Binders;
import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.languages.source.CoreRewriter;
import dev.lamina.passes.source.optimize.internal.Records;
import dev.lamina.passes.source.optimize.internal.Results;
import dev.lamina.passes.source.optimize.internal.Trees;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import java.util.function.Supplier;

/**
 * Rewrites {@code let f = (c ? record(1) : record(2)) in b} to {@code c ? let f = record(1) in b :
 * let f = record(2) in b}, where {@code b} is small and takes {@code f} apart. Each copy then knows
 * its record. Functional compilers call this case-of-case.
 */
@Register
public class SplitOnRecords extends CoreRewriter {
  private static final int MOST_COPIED = 100;

  private final Supplier<Set<Name>> inspected =
      analysis(p -> p.descendants(Foreign.class).flatMap(Records::inspected).toSet());

  @Override
  protected Expr let(Let e) {
    if (!inspected.get().contains(e.name())) {
      return super.let(e);
    }
    Expr value = expr(e.value());
    Expr body = expr(e.body());
    List<Expr> results = Results.of(value).filter(each -> !(each instanceof Fail));
    if (results.size() < 2 || !results.exists(Records::isMade)) {
      return Let.of(e.name(), value, body);
    }
    // What follows the last use of the record need not be copied.
    if (body instanceof Let next && !Binders.free(next.body()).contains(e.name())) {
      return next.withValue(split(Let.of(e.name(), value, next.value()), results.size()));
    }
    return split(Let.of(e.name(), value, body), results.size());
  }

  private Expr split(Let e, int ways) {
    return Trees.size(e.body(), MOST_COPIED) * (ways - 1) <= MOST_COPIED
            && did(e.value(), "copied the call of this function for each of its %s cases", ways)
        ? Results.map(e.value(), last -> last instanceof Fail ? last : freshCopy(e.withValue(last)))
        : e;
  }
}
