package dev.lamina.cli.internal.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lamina.ir.UsageException;
import io.vavr.Lazy;
import io.vavr.control.Option;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.function.Supplier;

/**
 * Standard input, output and error, in UTF-8 whatever the locale.
 *
 * @param terminalWidth the columns of the terminal that the output goes to; none if it goes
 *     elsewhere
 */
public record Streams(
    InputStream in, PrintWriter out, PrintWriter err, Supplier<Option<Integer>> terminalWidth) {
  public static Streams standard() {
    return of(System.in, new StandardOutput(), new FileOutputStream(FileDescriptor.err))
        .onTerminal(Lazy.of(Streams::measureTerminal));
  }

  public static Streams of(InputStream in, OutputStream out, OutputStream err) {
    return new Streams(
        in, new PrintWriter(out, false, UTF_8), new PrintWriter(err, true, UTF_8), Option::none);
  }

  public Streams onTerminal(Supplier<Option<Integer>> width) {
    return new Streams(in, out, err, width);
  }

  /** Java cannot ask, but {@code stty} can, and it fails on anything but a terminal. */
  private static Option<Integer> measureTerminal() {
    try {
      Process stty =
          new ProcessBuilder("sh", "-c", "stty size <&1 >&2")
              .redirectOutput(ProcessBuilder.Redirect.INHERIT)
              .start();
      String size = new String(stty.getErrorStream().readAllBytes(), UTF_8).strip();
      return Option.when(
          size.matches("\\d+ \\d{1,5}"), () -> Integer.parseInt(size.replaceFirst(".* ", "")));
    } catch (IOException noShell) {
      return Option.none();
    }
  }

  /** Writes at once, so that output and errors appear in their order. */
  public void print(String text) {
    out.print(text);
    // This flushes, too.
    if (out.checkError()) {
      throw new Closed();
    }
  }

  public void warn(String text) {
    err.print(text);
    err.flush();
  }

  /** Nobody reads the output any more, as after {@code | head}. */
  public static final class Closed extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /**
   * A {@link PrintWriter} would hide why a write failed, and a full disk must not pass for success.
   */
  private static final class StandardOutput extends FileOutputStream {
    private boolean hasFailed;

    StandardOutput() {
      super(FileDescriptor.out);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      try {
        super.write(bytes, offset, length);
      } catch (IOException failure) {
        if (hasFailed || String.valueOf(failure.getMessage()).contains("Broken pipe")) {
          throw failure;
        }
        hasFailed = true;
        throw new UsageException("cannot write to standard output: " + failure.getMessage());
      }
    }
  }
}
