package dev.lamina.cli.internal.serve.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;

/** The start of what a user's pass prints, which the page shows. */
final class Printed extends OutputStream {
  private static final int MOST_BYTES = 20_000;

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  @Override
  public synchronized void write(int next) {
    if (bytes.size() < MOST_BYTES) {
      bytes.write(next);
    }
  }

  /** All since the last time. */
  synchronized String take() {
    String text = bytes.toString(UTF_8) + (bytes.size() < MOST_BYTES ? "" : "…");
    bytes.reset();
    return text;
  }
}
