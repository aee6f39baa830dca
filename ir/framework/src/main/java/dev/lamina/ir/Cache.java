package dev.lamina.ir;

import io.vavr.control.Option;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** The folder where Lamina keeps what it can make again. */
public final class Cache {
  private Cache() {}

  /** Gives {@code lamina/NAME} in the user's cache, if it is or can be made a writable folder. */
  public static Option<Path> folder(String name) {
    try {
      Path chosen = Path.of(System.getenv().getOrDefault("XDG_CACHE_HOME", ""));
      Path home = Path.of(System.getenv().getOrDefault("HOME", System.getProperty("user.home")));
      Path folder =
          (chosen.isAbsolute() ? chosen : home.resolve(".cache")).resolve("lamina/" + name);
      return Option.when(
          folder.isAbsolute() && Files.isWritable(Files.createDirectories(folder)), folder);
    } catch (IOException | InvalidPathException unusable) {
      return Option.none();
    }
  }
}
