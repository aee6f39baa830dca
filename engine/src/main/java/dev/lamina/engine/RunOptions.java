package dev.lamina.engine;

import dev.lamina.ir.SourceFile;
import dev.lamina.ir.UsageException;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.time.Duration;

/**
 * How to run a program.
 *
 * @param stressCollector whether to collect garbage at every allocation
 * @param hosts JavaScript files that add host functions; a later one overrides an earlier
 * @param invocation the name of an exported function to call and its arguments, or nothing
 * @param maxOutputMegabytes how much {@link Engine} lets a program print, at a byte a character
 */
public record RunOptions(
    Option<Duration> timeout,
    int maxHeapMegabytes,
    boolean stressCollector,
    List<SourceFile> hosts,
    List<String> invocation,
    int maxOutputMegabytes) {
  private static final int DEFAULT_MAX_OUTPUT = 16;

  /** No time limit, a heap of at most 2048 MB, at most 16 MB of output, and no host files. */
  public static final RunOptions DEFAULT = new RunOptions(Option.none(), 2048, false, List.empty());

  public RunOptions {
    if (timeout.exists(limit -> limit.isNegative() || limit.isZero())) {
      throw new UsageException("the time limit must be more than 0 seconds");
    }
    if (maxHeapMegabytes < 1) {
      throw new UsageException("the heap limit must be at least 1 MB");
    }
    if (maxOutputMegabytes < 1) {
      throw new UsageException("the output limit must be at least 1 MB");
    }
  }

  /** Options with the default limit on output. */
  public RunOptions(
      Option<Duration> timeout,
      int maxHeapMegabytes,
      boolean stressCollector,
      List<SourceFile> hosts,
      List<String> invocation) {
    this(timeout, maxHeapMegabytes, stressCollector, hosts, invocation, DEFAULT_MAX_OUTPUT);
  }

  /** Options that invoke nothing. */
  public RunOptions(
      Option<Duration> timeout,
      int maxHeapMegabytes,
      boolean stressCollector,
      List<SourceFile> hosts) {
    this(timeout, maxHeapMegabytes, stressCollector, hosts, List.empty());
  }

  public RunOptions withTimeout(Duration limit) {
    return withTimeout(Option.some(limit));
  }

  public RunOptions withTimeout(Option<Duration> limit) {
    return new RunOptions(
        limit, maxHeapMegabytes, stressCollector, hosts, invocation, maxOutputMegabytes);
  }

  public RunOptions withMaxHeapMegabytes(int megabytes) {
    return new RunOptions(
        timeout, megabytes, stressCollector, hosts, invocation, maxOutputMegabytes);
  }

  public RunOptions withMaxOutputMegabytes(int megabytes) {
    return new RunOptions(timeout, maxHeapMegabytes, stressCollector, hosts, invocation, megabytes);
  }

  public RunOptions withStressCollector(boolean stress) {
    return new RunOptions(timeout, maxHeapMegabytes, stress, hosts, invocation, maxOutputMegabytes);
  }

  public RunOptions withHosts(List<SourceFile> files) {
    return new RunOptions(
        timeout, maxHeapMegabytes, stressCollector, files, invocation, maxOutputMegabytes);
  }

  public RunOptions withInvocation(List<String> words) {
    return new RunOptions(
        timeout, maxHeapMegabytes, stressCollector, hosts, words, maxOutputMegabytes);
  }
}
