package dev.lamina.check;

import io.vavr.control.Option;
import java.time.Duration;

/** Hands the tries of a run to its threads in order, and keeps the find of the earliest. */
final class Schedule<T> {
  private final long start = System.nanoTime();
  private final Option<Duration> time;
  private int next;
  private int end;
  private Option<T> earliest = Option.none();

  Schedule(int tries, Option<Duration> time) {
    this.end = tries;
    this.time = time;
  }

  /** The number of a try, counted from 0; none if the run is over. */
  synchronized Option<Integer> claim() {
    boolean isLate = next > 0 && time.exists(limit -> System.nanoTime() - start > limit.toNanos());
    return Option.when(next < end && !isLate, () -> next++);
  }

  synchronized void found(int index, T find) {
    if (index < end) {
      end = index;
      earliest = Option.some(find);
    }
  }

  synchronized void stop() {
    next = Integer.MAX_VALUE;
  }

  synchronized Option<T> earliest() {
    return earliest;
  }
}
