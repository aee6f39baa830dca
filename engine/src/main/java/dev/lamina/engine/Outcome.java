package dev.lamina.engine;

import io.vavr.collection.List;
import java.time.Duration;

/** How a run ended. */
public sealed interface Outcome {
  /** How long it took to instantiate the module and run it. */
  Duration time();

  /** This outcome, but a failure that the module cannot place is at the start of {@code file}. */
  default Outcome placedIn(String file) {
    return this instanceof Failed failed && failed.file().isEmpty()
        ? new Failed(file, 1, 1, failed.message(), failed.time(), failed.trace())
        : this;
  }

  /** With a value, written as {@code display} writes it; empty if there is none. */
  record Finished(String value, Duration time, HeapUse heap) implements Outcome {}

  /**
   * What a program asked of the garbage collector.
   *
   * @param peakBytes the most that the heap has occupied, with the nursery and a collection's
   *     copies
   * @param liveBytes the most that a major collection has found alive
   */
  record HeapUse(long allocatedBytes, long peakBytes, long liveBytes) {
    public static final HeapUse NONE = new HeapUse(0, 0, 0);
  }

  /**
   * With a run-time error.
   *
   * @param file is empty if the module does not say where it is from
   * @param trace where the position is only a rough one, as after a trap or an endless recursion:
   *     the offsets in the module of the instructions that were running, the likeliest culprit
   *     first
   */
  record Failed(
      String file, int line, int column, String message, Duration time, List<Integer> trace)
      implements Outcome {
    public Failed(String file, int line, int column, String message, Duration time) {
      this(file, line, column, message, time, List.empty());
    }
  }

  /** By being stopped at the time limit. */
  record TimedOut(Duration time) implements Outcome {}
}
