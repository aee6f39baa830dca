package dev.lamina.cli.internal.serve.worker;

import dev.lamina.engine.RunOptions;
import dev.lamina.ir.SourceFile;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.nio.file.Path;
import java.time.Duration;

/**
 * What the command line gave, as the server hands it to each worker. No request can add to it.
 *
 * @param modules the only files that a program can import, besides the library
 */
public record Setup(List<SourceFile> modules, List<Path> plugins, RunOptions limits) {
  public Map<String, Object> fields() {
    return LinkedHashMap.of(
        "modules", flattened(modules),
        "plugins", plugins.map(Path::toString),
        "hosts", flattened(limits.hosts()),
        "timeout", limits.timeout().map(Duration::toString),
        "maxHeap", limits.maxHeapMegabytes(),
        "maxOutput", limits.maxOutputMegabytes(),
        "stress", limits.stressCollector());
  }

  static Setup of(Fields fields) {
    Option<Duration> timeout = fields.texts("timeout").headOption().map(Duration::parse);
    return new Setup(
        files(fields.texts("modules")),
        fields.texts("plugins").map(Path::of),
        RunOptions.DEFAULT
            .withHosts(files(fields.texts("hosts")))
            .withTimeout(timeout)
            .withMaxHeapMegabytes(fields.number("maxHeap"))
            .withMaxOutputMegabytes(fields.number("maxOutput"))
            .withStressCollector(fields.isTrue("stress")));
  }

  private static List<String> flattened(List<SourceFile> files) {
    return files.flatMap(file -> List.of(file.name(), file.text()));
  }

  private static List<SourceFile> files(List<String> flattened) {
    return flattened.grouped(2).map(pair -> SourceFile.of(pair.head(), pair.last())).toList();
  }
}
