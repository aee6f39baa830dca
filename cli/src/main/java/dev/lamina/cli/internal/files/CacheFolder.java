package dev.lamina.cli.internal.files;

import io.vavr.collection.List;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;

/** A folder of the user's cache whose entries are dropped after a week unused. */
public final class CacheFolder {
  private static final Duration KEPT_UNUSED = Duration.ofDays(7);

  private CacheFolder() {}

  public static void markUsed(Path entry) {
    entry.toFile().setLastModified(Instant.now().toEpochMilli());
  }

  public static void dropUnused(Path folder) {
    long limit = Instant.now().minus(KEPT_UNUSED).toEpochMilli();
    File[] unused = folder.toFile().listFiles(entry -> entry.lastModified() < limit);
    if (unused != null) {
      List.of(unused).forEach(entry -> Installation.delete(entry.toPath()));
    }
  }
}
