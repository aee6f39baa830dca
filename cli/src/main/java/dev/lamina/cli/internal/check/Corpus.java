package dev.lamina.cli.internal.check;

import dev.lamina.check.Sample;
import dev.lamina.cli.internal.files.Installation;
import dev.lamina.cli.internal.options.InputOptions;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Registry;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.UsageException;
import io.vavr.collection.List;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The example programs that {@code --corpus} names. */
public final class Corpus {
  private Corpus() {}

  /** Each file as it is; of a folder, those at any depth that {@code frontEnd} reads. */
  static List<Sample> read(
      List<Path> places, FrontEnd frontEnd, InputOptions input, Registry registry) {
    return places.flatMap(
        place -> {
          List<Sample> samples =
              Files.isDirectory(place)
                  ? filesIn(place)
                      .filter(
                          file ->
                              frontEnd.endings().append(".lir").exists(file.toString()::endsWith))
                      .map(file -> sample(file, input, registry))
                      .filter(sample -> sample.program().grammar().equals(frontEnd.language()))
                  : List.of(sample(place, input, registry));
          if (samples.isEmpty()
              || !samples.head().program().grammar().equals(frontEnd.language())) {
            throw new UsageException(
                "--corpus " + place + " holds no program in " + frontEnd.name() + "; see --lang");
          }
          return samples;
        });
  }

  public static Sample sample(Path path, InputOptions input, Registry registry) {
    SourceFile file = SourceFile.read(path);
    return new Sample(List.of(file), input.read(registry, file));
  }

  private static List<Path> filesIn(Path folder) {
    try {
      return Installation.filesIn(folder);
    } catch (IOException | java.io.UncheckedIOException failure) {
      throw new UsageException("cannot read " + folder + ": " + failure.getMessage());
    }
  }
}
