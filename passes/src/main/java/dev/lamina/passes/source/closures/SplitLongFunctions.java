package dev.lamina.passes.source.closures;

import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.ir.Threshold;
import dev.lamina.languages.source.PromotedRewriter;
import dev.lamina.passes.source.closures.internal.Links;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import java.util.function.Supplier;

/**
 * Outlining: moves a part of a very long function into a procedure of its own. Binaryen and V8 both
 * take time with the square of a function's length, so that a sum of 5,000 calls would take them a
 * minute. It counts nodes as it goes, so the size of a part is the difference of two counts.
 */
@Register
public class SplitLongFunctions extends PromotedRewriter {
  private static final Threshold LONGEST = new Threshold(1500, 16);
  private static final Threshold SHORTEST_PART = new Threshold(12, 2);

  private final Supplier<Set<Name>> topLevel =
      analysis(p -> Links.from(p.body(), Expr.class).flatMap(Expr::definedName).toSet());

  /** The number of nodes so far in the function in hand, less those that were moved out. */
  private int length;

  private int definitions;

  @Override
  protected Expr expr(Expr e) {
    int start = length++;
    int definitionsBefore = definitions;
    Expr done = super.expr(e);
    return length - start > LONGEST.get() && definitions == definitionsBefore
        ? moved(done, start)
        : done;
  }

  /**
   * Globals are defined outside any function, so a long top level gives up their values instead.
   */
  @Override
  protected Expr define(Define e) {
    definitions++;
    return Define.of(e.name(), statement(e.value()), expr(e.body()));
  }

  /** So do the other top-level constants, which {@code park-constants} can then deal with. */
  @Override
  protected Expr let(Let e) {
    if (!topLevel.get().contains(e.name())) {
      return super.let(e);
    }
    definitions++;
    return Let.of(e.name(), statement(e.value()), expr(e.body()));
  }

  @Override
  protected Expr sequence(Sequence e) {
    return Sequence.of(statement(e.first()), expr(e.rest()));
  }

  @Override
  protected Procedure procedure(Procedure p) {
    return apart(() -> super.procedure(p));
  }

  @Override
  protected Expr lambda(Lambda e) {
    return apart(() -> super.lambda(e));
  }

  private Expr statement(Expr e) {
    int start = length;
    Expr done = expr(e);
    return start > LONGEST.get() && length - start > SHORTEST_PART.get()
        ? moved(done, start)
        : done;
  }

  /** Lifting will pass the part its free variables. */
  private Expr moved(Expr part, int start) {
    length = start + 1;
    Name name = fresh("part");
    return Procedures.of(List.of(Procedure.of(name, List.empty(), part)), Invoke.of(name))
        .at(part.position());
  }

  private <T> T apart(Supplier<T> function) {
    int outer = length;
    length = 0;
    T done = function.get();
    length = outer;
    return done;
  }
}
