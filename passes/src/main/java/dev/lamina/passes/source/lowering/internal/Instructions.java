package dev.lamina.passes.source.lowering.internal;

import dev.lamina.languages.wasm.Hints;
import dev.lamina.languages.wasm.Opcode;
import dev.lamina.languages.wasm.Wasm;
import io.vavr.collection.List;

/** Shorthands for WebAssembly that lowering writes often. */
public final class Instructions implements Wasm {
  private Instructions() {}

  /** {@code first} and then {@code rest}, as one flat block however long the chain. */
  public static Expr block(Expr first, Expr rest) {
    return Block.of(steps(rest).prependAll(steps(first)));
  }

  static Expr when(Expr test, Expr then) {
    return If.of(test, then, Block.of());
  }

  static Expr rarelyWhen(Expr test, Expr then) {
    return when(test, Hints.rarely(then));
  }

  static Expr plus(Expr address, int bytes) {
    return Op.of(Opcode.I32_ADD, address, I32.of(bytes));
  }

  private static List<Expr> steps(Expr e) {
    return e instanceof Block block ? block.steps() : List.of(e);
  }
}
