package dev.lamina.languages.wrought;

import static dev.lamina.ir.Effect.MAY_FAIL;
import static dev.lamina.ir.Effect.READS_HEAP;
import static dev.lamina.ir.Effect.WRITES_HEAP;

import dev.lamina.ir.Effect;
import dev.lamina.ir.Effectful;
import io.vavr.collection.HashSet;
import io.vavr.collection.Set;

/** The built-in functions that act on the machine. */
public enum Intrinsic implements Effectful {
  MEMORY_SIZE(0),
  MEMORY_GROW(1),
  MEMORY_COPY(3),
  MEMORY_FILL(3),
  TRAP(0);

  private final int arity;

  Intrinsic(int arity) {
    this.arity = arity;
  }

  /** The number of its arguments, which are all {@code u32}. */
  public int arity() {
    return arity;
  }

  @Override
  public Set<Effect> effects() {
    return switch (this) {
      case MEMORY_SIZE -> HashSet.of(READS_HEAP);
      case MEMORY_GROW -> HashSet.of(READS_HEAP, WRITES_HEAP);
      case MEMORY_COPY -> HashSet.of(READS_HEAP, WRITES_HEAP, MAY_FAIL);
      case MEMORY_FILL -> HashSet.of(WRITES_HEAP, MAY_FAIL);
      case TRAP -> HashSet.of(MAY_FAIL);
    };
  }
}
