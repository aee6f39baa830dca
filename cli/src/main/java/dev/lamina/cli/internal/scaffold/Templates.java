package dev.lamina.cli.internal.scaffold;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;

/** The texts that {@code new} starts from. */
final class Templates {
  private Templates() {}

  /** They are stored as {@code .txt}, so that no tool takes them for this module's own sources. */
  static String read(String name) throws IOException {
    try (InputStream text = Templates.class.getResourceAsStream("templates/" + name + ".txt")) {
      return new String(requireNonNull(text, name).readAllBytes(), UTF_8);
    }
  }
}
