package dev.lamina.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.vavr.collection.List;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/** Runs what is measured in processes of its own, so that none inherits another's memory. */
final class Processes {
  private Processes() {}

  static String output(List<String> command) {
    try {
      Process process =
          new ProcessBuilder(command.asJava())
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      process.waitFor();
      return output;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(interruption);
    }
  }

  static boolean exists(String command) {
    return !output(List.of("/bin/sh", "-c", "command -v " + command)).isEmpty();
  }

  static JsonNode json(String text) {
    try {
      return new ObjectMapper().readTree(text);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  static List<String> peer(String name, Path program, int seconds) {
    return List.of(
        "node",
        "benchmarks/peers/peer.js",
        name,
        "--lang",
        Suite.dialectOf(program),
        "--timeout",
        String.valueOf(1000 * seconds),
        program.toString());
  }

  static List<String> java(Class<?> main, String... arguments) {
    return List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:+UseSerialGC",
            "-cp",
            System.getProperty("java.class.path"),
            main.getName())
        .appendAll(List.of(arguments));
  }

  static double median(List<Double> values) {
    return values.sorted().get(values.size() / 2);
  }
}
