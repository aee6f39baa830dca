package dev.lamina.passes.source.arrays;

import dev.lamina.ir.Register;
import dev.lamina.ir.Threshold;
import dev.lamina.languages.source.Operation;
import dev.lamina.languages.source.PositionalRewriter;

/**
 * Rewrites a long array literal to {@code append-all([first half], [second half])}. Each item waits
 * as a root while the later ones are evaluated, so the code for one long literal would grow with
 * the square of its length.
 */
@Register
public class SplitLongArrays extends PositionalRewriter {
  private static final Threshold LONGEST = new Threshold(32, 2);

  @Override
  protected Expr arrayLiteral(ArrayLiteral e) {
    if (e.items().size() <= LONGEST.get()) {
      return super.arrayLiteral(e);
    }
    var halves = e.items().splitAt(e.items().size() / 2);
    return Operate.of(
        Operation.APPEND_ALL, expr(e.withItems(halves._1())), expr(e.withItems(halves._2())));
  }
}
