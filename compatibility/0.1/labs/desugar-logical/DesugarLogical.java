package dev.lamina.passes.source.sugar;

import dev.lamina.ir.Register;
import dev.lamina.languages.source.Anonymous;
import dev.lamina.languages.source.AnonymousToBranching;

/** Rewrites {@code a && b} to {@code a ? b : false}, and {@code a || b} to {@code a ? true : b}. */
@Register
public class DesugarLogical extends AnonymousToBranching {
  @Override
  protected Expr and(Anonymous.And e) {
    return If.of(expr(e.left()), expr(e.right()), Bool.of(false));
  }

  @Override
  protected Expr or(Anonymous.Or e) {
    return If.of(expr(e.left()), Bool.of(true), expr(e.right()));
  }
}
