package dev.lamina.passes.source.closures;

import dev.lamina.ir.Added;
import dev.lamina.ir.Register;
import dev.lamina.languages.source.ClosedRewriter;
import dev.lamina.passes.source.closures.internal.Bundles;
import io.vavr.collection.List;

/**
 * Turns a procedure with very many parameters into code that captures them: {@code invoke p(a, b,
 * ...)} becomes {@code closure(p, a, b, ...)()}. Lifting can give a procedure any number of
 * parameters, but engines allow only 1,000.
 */
@Register
@Added
public class BundleArguments extends ClosedRewriter {
  @Override
  protected Program program(Program p) {
    Program done = super.program(p);
    var wide = done.procedures().partition(each -> each.parameters().size() > Bundles.MANY.get());
    return Program.of(wide._2(), done.codes().appendAll(wide._1().map(this::asCode)), done.body());
  }

  @Override
  protected Expr invoke(Invoke e) {
    return e.arguments().size() > Bundles.MANY.get()
        ? Call.of(Here.of(), Closure.of(e.procedure(), exprs(e.arguments())))
        : super.invoke(e);
  }

  private Code asCode(Procedure p) {
    return Code.of(p.name(), Bundles.ORIGIN, p.parameters(), fresh("site"), List.empty(), p.body())
        .at(p.position());
  }
}
