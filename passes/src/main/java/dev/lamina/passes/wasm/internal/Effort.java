package dev.lamina.passes.wasm.internal;

import dev.lamina.languages.wasm.Wasm;

/**
 * Keeps the last optimizations away from very large programs, which would wait longer for them than
 * they gain.
 */
public final class Effort implements Wasm {
  public static final String TOO_LARGE = "the program has too many functions for this to pay";

  private static final int MOST_ITEMS = 600;

  private Effort() {}

  public static boolean isWorthwhile(Program p) {
    return p.items().size() <= MOST_ITEMS;
  }
}
