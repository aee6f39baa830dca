package dev.lamina.cli.internal.check;

import dev.lamina.check.Sample;
import dev.lamina.cli.internal.files.Installation;
import dev.lamina.cli.internal.options.InputOptions;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Node;
import dev.lamina.ir.Registry;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.Step;
import dev.lamina.ir.UsageException;
import io.vavr.collection.List;
import io.vavr.control.Try;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The example programs that {@code --corpus} names. */
public final class Corpus {
  private Corpus() {}

  /** Each file as it is; of a folder, those at any depth that {@code frontEnd} reads. */
  static List<Sample> read(
      List<Path> places, FrontEnd frontEnd, InputOptions input, Registry registry) {
    List<Grammar<?>> languages =
        registry
            .pipeline(frontEnd.language(), 0)
            .steps()
            .<Grammar<?>>map(Step::from)
            .prepend(frontEnd.language());
    return places.flatMap(
        place -> {
          List<Sample> samples =
              Files.isDirectory(place)
                  ? filesIn(place)
                      .filter(
                          file ->
                              endings(frontEnd).append(".lir").exists(file.toString()::endsWith))
                      .map(file -> sample(file, input, registry))
                      .filter(sample -> sample.program().grammar().equals(frontEnd.language()))
                  : List.of(sample(place, input, registry));
          if (samples.isEmpty() || !languages.contains(samples.head().program().grammar())) {
            throw new UsageException(
                "--corpus " + place + " holds no program in " + frontEnd.name() + "; see --lang");
          }
          return samples;
        });
  }

  /** Those of the programs in Lamina's own folder of examples that {@code frontEnd} accepts. */
  static List<Node> examples(FrontEnd frontEnd) {
    return Installation.examples()
        .toList()
        .flatMap(Corpus::filesIn)
        .filter(file -> endings(frontEnd).exists(file.toString()::endsWith))
        .flatMap(
            file ->
                Try.<Node>of(() -> frontEnd.read(SourceFile.read(file), FrontEnd.Options.DEFAULT)));
  }

  /** The dialects of Source that no ending chooses have the files of {@code source2}. */
  private static List<String> endings(FrontEnd frontEnd) {
    return frontEnd.endings().isEmpty() && frontEnd.name().startsWith("source")
        ? Registry.load().frontEnd("source2").endings()
        : frontEnd.endings();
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
