package dev.lamina.cli.internal.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lamina.check.Sample;
import dev.lamina.cli.internal.files.CacheFolder;
import dev.lamina.cli.internal.files.Installation;
import dev.lamina.cli.internal.files.OutputFiles;
import dev.lamina.ir.Cache;
import io.vavr.collection.List;
import io.vavr.control.Option;
import io.vavr.control.Try;
import java.nio.file.Path;

/** Keeps counterexamples in the cache, so that seeing one again needs no second search. */
final class SavedSamples {
  private static final int NAME_LENGTH = 12;

  private SavedSamples() {}

  /** Gives the main file; none if it cannot be written. */
  static Option<Path> save(Sample sample) {
    // A corpus may have modules in several folders, whose imports would no longer work.
    if (sample.files().exists(file -> Path.of(file.name()).getNameCount() > 1)) {
      return Option.none();
    }
    return Cache.folder("counterexamples")
        .flatMap(all -> Try.ofCallable(() -> save(sample, all)).toOption());
  }

  private static Path save(Sample sample, Path all) {
    CacheFolder.dropUnused(all);
    String digest = Installation.digest("SHA-256", sample.toString().getBytes(UTF_8));
    Path folder = all.resolve(digest.substring(0, NAME_LENGTH));
    OutputFiles.write(
        sample
            .files()
            .toLinkedMap(file -> folder.resolve(file.name()), file -> file.text().getBytes(UTF_8)),
        List.empty());
    return folder.resolve(sample.files().last().name());
  }
}
