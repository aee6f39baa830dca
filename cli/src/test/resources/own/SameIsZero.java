/** Wrong for input, infinities and NaN. */
public class SameIsZero extends PlotRewriter {
  @Override
  protected Expr minus(Minus e) {
    return e.left().equals(e.right()) ? Num.of(0) : super.minus(e);
  }
}
