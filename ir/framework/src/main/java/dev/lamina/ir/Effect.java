package dev.lamina.ir;

/** Something that evaluating a node may do besides giving a value. See {@link Effects}. */
public enum Effect {
  /** Reads something that can change: the heap, a memory or a global. */
  READS_HEAP,
  /** Changes such a thing. */
  WRITES_HEAP,
  /** Makes a new object. That may be dropped or moved, but two allocations are not one. */
  ALLOCATES,
  /** May end the program with an error. */
  MAY_FAIL,
  /** May run for ever. */
  MAY_NOT_END,
  /** Reads input or writes output. */
  INPUT_OUTPUT,
  /** May go on somewhere else, as {@code break} and {@code return} do. */
  JUMPS
}
