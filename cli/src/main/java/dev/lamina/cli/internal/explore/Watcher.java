package dev.lamina.cli.internal.explore;

import io.vavr.collection.List;
import java.io.File;
import java.util.HashMap;
import java.util.Map;

/** Waits for files to change. It polls, which also sees an editor replace a file with another. */
final class Watcher {
  private static final long PAUSE_MILLIS = 200;

  /** Zero for a file that is not there. A folder of plug-ins changes when their sources do. */
  private record Stamp(long modified, long length, List<Stamp> inside) {
    static Stamp of(File file) {
      File[] sources = file.listFiles((folder, name) -> name.matches(".*\\.(java|jar)"));
      return sources == null
          ? new Stamp(file.lastModified(), file.length(), List.empty())
          : new Stamp(0, 0, List.of(sources).sorted().map(Stamp::of));
    }
  }

  private final Map<File, Stamp> stamps = new HashMap<>();

  /** Watches a file from now on. It need not exist yet. */
  void add(String name) {
    stamps.computeIfAbsent(new File(name), Stamp::of);
  }

  /** Returns once a file has changed and then been left alone; or false if interrupted. */
  boolean awaitChange() {
    try {
      do {
        Thread.sleep(PAUSE_MILLIS);
      } while (!noteChanges());
      do {
        Thread.sleep(PAUSE_MILLIS);
      } while (noteChanges());
      return true;
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  private boolean noteChanges() {
    Map<File, Stamp> before = Map.copyOf(stamps);
    stamps.replaceAll((file, old) -> Stamp.of(file));
    return !stamps.equals(before);
  }
}
