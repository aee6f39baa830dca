package dev.lamina.cli.internal.run;

import dev.lamina.ir.Behaviour;
import dev.lamina.ir.Node;
import dev.lamina.languages.wasm.Instructions;
import dev.lamina.languages.wasm.Scripted;
import dev.lamina.languages.wasm.Wasm;

/** The figure that the commands call {@code operations}. */
public final class Operations {
  private Operations() {}

  /** The interpreter's steps; at the level of Wasm, those that are instructions. */
  public static long of(Node program, Behaviour run) {
    return program instanceof Wasm.Program || program instanceof Scripted.Sequence
        ? Instructions.executed(run)
        : run.steps();
  }
}
