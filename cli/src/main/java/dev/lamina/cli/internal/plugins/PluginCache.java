package dev.lamina.cli.internal.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lamina.cli.internal.files.CacheFolder;
import dev.lamina.cli.internal.files.Installation;
import dev.lamina.ir.SourceFile;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Keeps compiled plug-ins, under a digest of their text and of what they were compiled with. */
public final class PluginCache {
  private PluginCache() {}

  /** The folder that holds the classes of {@code sources}. */
  public static Path classesOf(List<SourceFile> sources, List<Path> jars, Option<Path> cache)
      throws IOException {
    List<Path> classPath = Installation.classPath().appendAll(jars);
    if (cache.isEmpty()) {
      Path forThisRun = Files.createTempDirectory("lamina-plugin");
      Runtime.getRuntime().addShutdownHook(new Thread(() -> Installation.delete(forThisRun)));
      Javac.compile(sources, classPath, forThisRun);
      return forThisRun;
    }
    Path folder = cache.get();
    Path entry = folder.resolve(key(sources, classPath));
    if (Files.isDirectory(entry)) {
      CacheFolder.markUsed(entry);
      return entry;
    }
    CacheFolder.dropUnused(folder);
    Path draft = Files.createTempDirectory(folder, "draft");
    try {
      Javac.compile(sources, classPath, draft);
      // Another run may have got there first, with the same classes.
      if (!draft.toFile().renameTo(entry.toFile()) && !Files.isDirectory(entry)) {
        throw new IOException("cannot write " + entry);
      }
      return entry;
    } finally {
      Installation.delete(draft);
    }
  }

  private static String key(List<SourceFile> sources, List<Path> classPath) throws IOException {
    StringBuilder all = new StringBuilder(Runtime.version().toString());
    for (SourceFile source : sources) {
      all.append('\0').append(Path.of(source.name()).getFileName());
      all.append('\0').append(source.text());
    }
    for (Path entry : classPath) {
      for (Path file : Installation.filesIn(entry)) {
        all.append('\0').append(file).append(Files.size(file));
        all.append(Files.getLastModifiedTime(file));
      }
    }
    return Installation.digest("SHA-256", all.toString().getBytes(UTF_8));
  }
}
