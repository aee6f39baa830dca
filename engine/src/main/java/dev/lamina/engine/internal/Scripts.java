package dev.lamina.engine.internal;

import dev.lamina.engine.JavaScript;
import dev.lamina.engine.RunOptions;
import io.vavr.collection.List;
import java.time.Duration;

/** Writes Java values as JavaScript. */
public final class Scripts {
  /** The host's files. */
  public static final String FOLDER = "/dev/lamina/engine/host/";

  /** JavaScript's timers take no more. */
  private static final Duration LONGEST_DELAY = Duration.ofMillis(Integer.MAX_VALUE);

  private Scripts() {}

  /** The {@code Settings} of the host's {@code run.js}. */
  public static String settings(RunOptions options, List<HostFile> hosts) {
    return "{ timeoutMillis: "
        + options
            .timeout()
            .filter(limit -> limit.compareTo(LONGEST_DELAY) < 0)
            .map(Duration::toMillis)
            .getOrNull()
        + ", maxHeapMegabytes: "
        + options.maxHeapMegabytes()
        + ", maxOutputMegabytes: "
        + options.maxOutputMegabytes()
        + ", stressCollector: "
        + options.stressCollector()
        + ", invocation: "
        + options.invocation().map(JavaScript::quote).mkString("[", ", ", "]")
        + ", hosts: "
        + hosts
            .map(
                host ->
                    "{ name: "
                        + JavaScript.quote(host.name())
                        + ", script: "
                        + JavaScript.quote(host.script())
                        + " }")
            .mkString("[", ", ", "]")
        + " }";
  }
}
