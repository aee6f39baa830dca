package dev.lamina.languages.wasm;

import dev.lamina.ir.Behaviour;
import io.vavr.collection.List;
import io.vavr.collection.Set;

/** Relates the Wasm-level interpreter's steps to the instructions of a binary. */
public final class Instructions {
  /**
   * Those left out do no work: they become nothing, or {@code block}, {@code loop} or {@code drop}.
   */
  private static final Set<String> COUNTED =
      Wasm.GRAMMAR
          .productionNames()
          .toSet()
          .removeAll(List.of("Block", "Labelled", "Loop", "Values", "Drop"));

  private Instructions() {}

  /** How many instructions an interpreted run of a Wasm-level program has executed. */
  public static long executed(Behaviour run) {
    return run.operations().filterKeys(COUNTED::contains).values().sum().longValue();
  }
}
