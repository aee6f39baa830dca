package dev.lamina.cli.internal.options;

import dev.lamina.engine.RunOptions;
import dev.lamina.ir.UsageException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The time limit on each run. */
public final class TimeoutOption {
  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "Stop each program after this long.")
  public @Nullable Double seconds;

  public RunOptions limiting(RunOptions options) {
    if (seconds != null && !(seconds > 0)) {
      throw new UsageException("--timeout takes a positive number of seconds");
    }
    return seconds == null
        ? options
        : options.withTimeout(Duration.ofNanos((long) (seconds * 1e9)));
  }
}
