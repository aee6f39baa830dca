package dev.lamina.cli.internal.options;

import dev.lamina.cli.internal.terminal.CommandText;
import dev.lamina.engine.RunOptions;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.UsageException;
import io.vavr.collection.List;
import java.nio.file.Path;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that say what a compiled program runs with. */
public final class HostOptions {
  @Spec(Spec.Target.MIXEE)
  @Nullable CommandSpec command;

  @Option(
      names = "--host",
      paramLabel = "FILE.js",
      description = "Add this file's namespaces for Source Imports modules.")
  java.util.List<Path> hosts = new ArrayList<>();

  @Option(
      names = "--max-heap",
      paramLabel = "MB",
      description =
          "Limit the heap. Live data can fill a little under half. The default is ${DEFAULT-VALUE}.")
  int maxHeap = RunOptions.DEFAULT.maxHeapMegabytes();

  @Option(
      names = "--max-output",
      paramLabel = "MB",
      description = "Stop a program that prints more. The default is ${DEFAULT-VALUE}.")
  int maxOutput = RunOptions.DEFAULT.maxOutputMegabytes();

  @Option(
      names = "--stress-gc",
      description = "Collect garbage at every allocation, to expose a missing root.")
  boolean isStressed;

  public RunOptions runOptions() {
    if (maxHeap < 1 || maxOutput < 1) {
      throw new UsageException(
          (maxHeap < 1 ? "--max-heap" : "--max-output")
              + " takes a number of megabytes, at least 1");
    }
    List<SourceFile> files = List.ofAll(hosts).map(SourceFile::read);
    files.forEach(file -> InputOptions.warnAbout(file, command));
    return RunOptions.DEFAULT
        .withMaxHeapMegabytes(maxHeap)
        .withMaxOutputMegabytes(maxOutput)
        .withStressCollector(isStressed)
        .withHosts(files);
  }

  /** The options that matter to a check, as they would be typed. */
  public List<String> spelling() {
    return CommandText.option("--host", hosts);
  }
}
