package dev.lamina.cli.internal.terminal;

import java.time.Duration;
import java.util.function.Supplier;

/** Tells how a long run is going, on standard error. A short one stays silent. */
public final class Progress {
  private static final Duration PAUSE = Duration.ofSeconds(5);

  private final Streams streams;
  private long last = System.nanoTime();

  public Progress(Streams streams) {
    this.streams = streams;
  }

  public synchronized void report(Supplier<String> state) {
    if (System.nanoTime() - last > PAUSE.toNanos()) {
      last = System.nanoTime();
      streams.warn(state.get() + "\n");
    }
  }
}
