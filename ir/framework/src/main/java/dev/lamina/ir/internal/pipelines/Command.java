package dev.lamina.ir.internal.pipelines;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lamina.ir.UsageException;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.concurrent.TimeUnit;

/**
 * A shell command that turns bytes into bytes. Files stand for its pipes, so it never blocks us.
 */
public record Command(String text, Duration limit) {
  private static final long SPARE_BYTES = 32 << 20;
  private static final int GROWTH = 8;
  private static final int LAST_BYTES = 2000;
  private static final int LAST_LINES = 10;
  private static final long TICK_MILLISECONDS = 50;

  /** What it wrote, unless there is a problem, which is the rest of a sentence about it. */
  @SuppressWarnings("ArrayRecordComponent") // Results are never compared.
  public record Result(byte[] output, Option<String> problem) {}

  public Result run(byte[] input) {
    ArrayList<Path> files = new ArrayList<>();
    try {
      for (String ending : List.of(".in", ".out", ".err")) {
        files.add(Files.createTempFile("lamina-filter", ending));
      }
      Files.write(files.get(0), input);
      Option<String> problem = run(files.get(0), files.get(1), files.get(2));
      return new Result(
          problem.isEmpty() ? Files.readAllBytes(files.get(1)) : new byte[0], problem);
    } catch (IOException failure) {
      throw new UsageException("cannot run " + text + ": " + failure.getMessage());
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(interruption);
    } finally {
      files.forEach(file -> file.toFile().delete());
    }
  }

  private Option<String> run(Path in, Path out, Path err) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder("/bin/sh", "-c", text)
            .redirectInput(in.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    long deadline = System.nanoTime() + limit.toNanos();
    long most = SPARE_BYTES + GROWTH * Files.size(in);
    try {
      boolean hasEnded = false;
      while (!hasEnded) {
        hasEnded = process.waitFor(TICK_MILLISECONDS, TimeUnit.MILLISECONDS);
        if (Files.size(out) + Files.size(err) > most) {
          return Option.some("writes without end: it was stopped after " + (most >> 20) + " MB");
        } else if (!hasEnded && System.nanoTime() - deadline > 0) {
          return Option.some(
              "does not end: it was stopped after " + limit.toMillis() / 1000.0 + " seconds");
        }
      }
      return process.exitValue() == 0
          ? Option.none()
          : Option.some("crashed with exit status " + process.exitValue() + lastWords(err));
    } finally {
      if (process.isAlive()) {
        List<ProcessHandle> started = List.ofAll(process.descendants());
        process.destroyForcibly();
        started.forEach(ProcessHandle::destroyForcibly);
      }
    }
  }

  private static String lastWords(Path err) throws IOException {
    byte[] all = Files.readAllBytes(err);
    int start = Math.max(0, all.length - LAST_BYTES);
    List<String> lines =
        List.ofAll(new String(all, start, all.length - start, UTF_8).lines())
            .reject(String::isBlank);
    // Python ends with its error. Others start with it, and go on with the stack.
    List<String> shown = lines.reject(line -> line.matches("\\s+at .*")).takeRight(LAST_LINES);
    return shown
        .map(line -> "\n  " + line.replaceAll("\\p{Cc}", " "))
        .mkString(shown.isEmpty() ? "" : ", saying:", "", "");
  }
}
