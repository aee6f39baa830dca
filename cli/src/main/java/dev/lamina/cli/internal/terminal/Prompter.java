package dev.lamina.cli.internal.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vavr.control.Option;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;

/** Answers {@code prompt} with lines of standard input, for one program after another. */
public final class Prompter {
  private final Streams streams;
  private final BufferedReader lines;

  public Prompter(Streams streams) {
    this.streams = streams;
    this.lines = new BufferedReader(new InputStreamReader(streams.in(), UTF_8));
  }

  public Option<String> ask(String question) {
    streams.warn(question + "\n");
    try {
      return Option.of(lines.readLine());
    } catch (IOException closed) {
      return Option.none();
    }
  }
}
