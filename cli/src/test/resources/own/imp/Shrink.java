/** Rewrites and and or to if. */
public class Shrink extends ImpToShrunk {
  @Override
  protected Expr and(Imp.And e) {
    return If.of(expr(e.left()), expr(e.right()), Bool.of(false));
  }

  @Override
  protected Expr or(Imp.Or e) {
    return If.of(expr(e.left()), Bool.of(true), expr(e.right()));
  }
}
