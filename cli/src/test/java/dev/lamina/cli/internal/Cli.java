package dev.lamina.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lamina.cli.internal.terminal.Streams;
import io.vavr.collection.List;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** One command line, run in this process. */
public record Cli(int status, String out, String err) {
  public static Cli run(Object... arguments) {
    return withInput("", arguments);
  }

  public static Cli withInput(String input, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] words =
        List.of(arguments)
            .flatMap(each -> each instanceof List<?> several ? several : List.of(each))
            .map(Object::toString)
            .toJavaArray(String[]::new);
    int status =
        LaminaCommand.execute(
            Streams.of(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err), words);
    return new Cli(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Writes files from a text in which {@code --- NAME} starts each, and gives the last. */
  public static Path write(Path folder, String files) {
    try {
      Path last = folder;
      for (String part :
          (files.startsWith("--- ") ? files : "--- main.js\n" + files).split("(?m)^--- ", -1)) {
        if (!part.isEmpty()) {
          last = folder.resolve(part.substring(0, part.indexOf('\n')));
          Files.createDirectories(last.getParent());
          Files.writeString(last, part.substring(part.indexOf('\n') + 1));
        }
      }
      return last;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Runs another program, such as Node. */
  public static Cli external(String input, Object... command)
      throws IOException, InterruptedException {
    Process process = new ProcessBuilder(List.of(command).map(Object::toString).asJava()).start();
    try (OutputStream in = process.getOutputStream()) {
      in.write(input.getBytes(UTF_8));
    }
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Cli(process.waitFor(), out, err);
  }

  public static List<JsonNode> parse(String lines) {
    try {
      return List.ofAll(
          new ObjectMapper().readerFor(JsonNode.class).<JsonNode>readValues(lines).readAll());
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  public List<JsonNode> json() {
    return parse(out);
  }

  public List<String> lines() {
    return List.ofAll(out.lines());
  }
}
