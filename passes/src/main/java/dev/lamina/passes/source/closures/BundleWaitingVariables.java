package dev.lamina.passes.source.closures;

import dev.lamina.ir.Added;
import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.ir.Up;
import dev.lamina.languages.source.FlatRewriter;
import dev.lamina.passes.source.closures.internal.Bundles;
import dev.lamina.passes.source.closures.internal.Stretch;
import io.vavr.collection.List;

/**
 * Where very many variables only wait while a stretch of statements runs, puts what follows the
 * stretch in a closure: {@code let x = a in rest} becomes {@code let k = x => rest in let x = a in
 * k(x)}. Each call in the stretch then saves one root for them all, where it would save each.
 */
@Register
@Added
public class BundleWaitingVariables extends FlatRewriter {
  private final Up<Code> codes = new Up<>();

  @Override
  protected Program program(Program p) {
    var done = codes.collect(() -> super.program(p));
    return done.value().withCodes(done.value().codes().appendAll(done.results()));
  }

  @Override
  protected Procedure procedure(Procedure p) {
    return mayBeCrowded(p.body()) ? super.procedure(p) : p;
  }

  @Override
  protected Code code(Code c) {
    return mayBeCrowded(c.body()) ? super.code(c) : c;
  }

  private static boolean mayBeCrowded(Expr body) {
    return body.descendants(Variable.class).size() > Bundles.MANY.get();
  }

  @Override
  protected Expr expr(Expr e) {
    Stretch stretch = Stretch.from(e);
    if (stretch.links().isEmpty()) {
      return super.expr(e);
    }
    Expr rest = expr(stretch.rest());
    List<Name> free = stretch.isBusy() ? stretch.freeAfter() : List.empty();
    var needed = free.partition(stretch.bound()::contains);
    if (needed._2().size() <= Bundles.MANY.get()) {
      return stretch.before(rest, this::expr);
    }
    Name code = fresh("rest");
    Name k = fresh("k");
    codes.add(
        Code.of(code, Bundles.ORIGIN, needed._2(), fresh("site"), needed._1(), rest)
            .at(e.position()));
    Expr resume = Call.of(Here.of(), Variable.of(k), needed._1().map(Variable::of));
    return Let.of(
            k, Closure.of(code, needed._2().map(Variable::of)), stretch.before(resume, this::expr))
        .at(e.position());
  }
}
