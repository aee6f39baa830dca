package dev.lamina.languages.wasm;

import dev.lamina.ir.Name;

/**
 * Marks code that seldom runs, such as the call of a collector. The back end turns a mark at the
 * start of an arm of an {@code if} into a branch hint, and the engine then keeps that arm, and the
 * saving of registers for it, out of the way. A mark is a label that nothing branches to.
 */
public final class Hints {
  private static final Name RARE = Name.of("hint/rare");

  private Hints() {}

  /** Means the same as {@code e}. */
  public static Wasm.Expr rarely(Wasm.Expr e) {
    return Wasm.Labelled.of(RARE, e);
  }

  public static boolean isRare(Wasm.Expr e) {
    return e instanceof Wasm.Labelled marked && marked.label().text().equals(RARE.text());
  }
}
