package dev.lamina.cli.internal;

import dev.lamina.check.Subject;
import dev.lamina.ir.BackEnd;
import dev.lamina.ir.SourceFile;
import io.vavr.collection.List;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what a program finds around it while it is checked. */
final class SubjectOptions {
  @Option(
      names = "--input",
      paramLabel = "FILE",
      description = "What a program of your own language reads. By default small integers.")
  @Nullable Path file;

  Subject.Options with(BackEnd.Options backEnd, HostOptions host) {
    return new Subject.Options(
        backEnd,
        host.runOptions().hosts(),
        io.vavr.control.Option.of(file).map(path -> SourceFile.read(path).text()));
  }

  /** These options as they would be typed. */
  List<String> spelling() {
    return CommandText.option("--input", io.vavr.control.Option.of(file));
  }
}
