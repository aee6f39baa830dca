package dev.lamina.passes.source.sugar;

import dev.lamina.ir.Register;
import dev.lamina.languages.source.Anonymous;
import dev.lamina.languages.source.AnonymousToBranching;

/** Rewrites {@code a && b} to {@code a ? b : "edited"}, to show that this copy is the one in use. */
@Register
public class DesugarLogical extends AnonymousToBranching {
  @Override
  protected Expr and(Anonymous.And e) {
    return If.of(expr(e.left()), expr(e.right()), Text.of("edited"));
  }

  @Override
  protected Expr or(Anonymous.Or e) {
    return If.of(expr(e.left()), Bool.of(true), expr(e.right()));
  }
}
