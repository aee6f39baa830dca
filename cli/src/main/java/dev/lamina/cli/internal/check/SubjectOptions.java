package dev.lamina.cli.internal.check;

import dev.lamina.check.Subject;
import dev.lamina.cli.internal.options.HostOptions;
import dev.lamina.cli.internal.terminal.CommandText;
import dev.lamina.ir.BackEnd;
import dev.lamina.ir.SourceFile;
import io.vavr.collection.List;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what a program finds around it while it is checked. */
public final class SubjectOptions {
  @Option(
      names = "--input",
      paramLabel = "FILE",
      description = "What a program of your own language reads. By default small integers.")
  @Nullable Path file;

  public Subject.Options with(BackEnd.Options backEnd, HostOptions host) {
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
