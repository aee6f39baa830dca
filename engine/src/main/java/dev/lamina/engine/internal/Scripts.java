package dev.lamina.engine.internal;

import dev.lamina.engine.RunOptions;
import io.vavr.collection.List;
import java.time.Duration;
import java.util.HexFormat;

/** Writes Java values as JavaScript. */
public final class Scripts {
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
        + options.invocation().map(Scripts::quote).mkString("[", ", ", "]")
        + ", hosts: "
        + hosts
            .map(
                host ->
                    "{ name: " + quote(host.name()) + ", script: " + quote(host.script()) + " }")
            .mkString("[", ", ", "]")
        + " }";
  }

  /** A string literal that is safe in any encoding, and within a page's script element. */
  public static String quote(String text) {
    StringBuilder literal = new StringBuilder("\"");
    for (int index = 0; index < text.length(); index++) {
      char unit = text.charAt(index);
      if (unit < ' ' || unit > '~' || unit == '"' || unit == '\\' || unit == '<') {
        literal.append("\\u").append(HexFormat.of().toHexDigits(unit));
      } else {
        literal.append(unit);
      }
    }
    return literal.append('"').toString();
  }
}
