package dev.lamina.cli.internal.grade;

import dev.lamina.cli.internal.files.Installation;
import dev.lamina.cli.internal.grade.Grader.Mark;
import dev.lamina.cli.internal.grade.Report.Status;
import dev.lamina.ir.UsageException;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.zip.ZipException;

/**
 * Grades submissions, each in an {@link Examiner} of its own. Within one Java process, nothing
 * could stop a loop for certain, or keep one student's static fields and garbage from the next.
 */
final class Examination implements AutoCloseable {
  private final String pass;
  private final Path lab;
  private final List<String> options;
  private final double seconds;
  private final Path scratch;
  private final Thread onInterrupt = new Thread(this::stop);
  private final HashSet<Process> running = new HashSet<>();
  private volatile boolean isStopped;

  /** {@code options} are those of {@code grade}, less the submission. */
  Examination(Lab lab, List<String> options, double seconds) {
    this.pass = lab.pass();
    this.lab = lab.folder();
    this.options = options;
    this.seconds = seconds;
    try {
      this.scratch = Files.createTempDirectory("lamina-grade");
    } catch (IOException failure) {
      throw new UsageException("cannot make a temporary folder: " + failure.getMessage());
    }
    Runtime.getRuntime().addShutdownHook(onInterrupt);
  }

  Report grade(Submission submission) throws IOException, InterruptedException {
    Path desk = Files.createTempDirectory(scratch, "");
    try {
      Path plugin = submission.isJar() ? submission.place() : desk.resolve("source");
      Map<Path, String> names;
      try {
        names = submission.isJar() ? LinkedHashMap.empty() : submission.copyTo(plugin, pass);
      } catch (IOException failure) {
        return Report.stopped(pass, Status.UNREADABLE, submission.name() + ": " + reason(failure));
      }
      Report report = examine(plugin, desk);
      Map<Path, String> places = names.put(plugin, submission.name());
      return new Report(pass, report.status(), report.marks().map(mark -> renamed(mark, places)));
    } finally {
      Installation.delete(desk);
    }
  }

  private static String reason(IOException failure) {
    return failure instanceof AccessDeniedException
        ? "permission denied"
        : (failure instanceof ZipException ? "it cannot be unpacked: " : "") + failure.getMessage();
  }

  /** Messages are about the student's files, and not about our copies of them. */
  private static Mark renamed(Mark mark, Map<Path, String> names) {
    return new Mark(
        mark.name(),
        mark.fault()
            .map(fault -> names.foldLeft(fault, (t, n) -> t.replace(n._1().toString(), n._2()))),
        mark.figures());
  }

  private Report examine(Path plugin, Path desk) throws IOException, InterruptedException {
    Path file = desk.resolve("report");
    Process process =
        start(
            java(Files.createDirectory(desk.resolve("tmp")))
                .appendAll(List.of(file.toString(), pass))
                .appendAll(options)
                .appendAll(List.of("--plugin=" + plugin, "--", lab.toString())));
    boolean hasEnded;
    try {
      hasEnded = process.waitFor((long) (seconds * 1e9), TimeUnit.NANOSECONDS);
    } finally {
      end(process);
    }
    if (isStopped) {
      throw new CancellationException("it was interrupted");
    } else if (!hasEnded) {
      String limit = BigDecimal.valueOf(seconds).stripTrailingZeros().toPlainString();
      return Report.stopped(pass, Status.TIMEOUT, "it was stopped after " + limit + " seconds");
    }
    try {
      return Examiner.read(pass, file);
    } catch (IOException missing) {
      return process.exitValue() == Examiner.OUT_OF_MEMORY
          ? Report.stopped(pass, Status.OUT_OF_MEMORY, "it uses up Java's memory")
          : Report.stopped(
              pass, Status.CRASHED, "Java ended early, with status " + process.exitValue());
    }
  }

  /** This same Java, with the options that the launcher chose. A heap size among them counts. */
  private static List<String> java(Path temporary) {
    return List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-Xmx1g")
        .appendAll(
            List.ofAll(ManagementFactory.getRuntimeMXBean().getInputArguments())
                .filter(option -> option.matches("(?s)-[DX].*|--enable-native-access.*"))
                .filter(option -> !option.matches("-Xrun.*|-XX:(Archive|.*Flight).*")))
        .appendAll(
            List.of(
                // A signal must not pass for the submission's call of System.exit.
                "-Xrs",
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:-CreateCoredumpOnCrash",
                "-XX:ErrorFile=" + temporary.resolve("crash"),
                "-Djava.io.tmpdir=" + temporary,
                "-cp",
                System.getProperty("java.class.path"),
                Examiner.class.getName()));
  }

  private synchronized Process start(List<String> command) throws IOException {
    if (isStopped) {
      throw new CancellationException("it was interrupted");
    }
    Process process =
        new ProcessBuilder(command.asJava())
            .redirectOutput(Redirect.DISCARD)
            .redirectError(Redirect.DISCARD)
            .start();
    running.add(process);
    return process;
  }

  private synchronized void end(Process process) {
    List<ProcessHandle> started = List.ofAll(process.descendants());
    process.destroyForcibly().onExit().join();
    started.forEach(ProcessHandle::destroyForcibly);
    running.remove(process);
  }

  private synchronized void stop() {
    isStopped = true;
    List.ofAll(running).forEach(this::end);
    Installation.delete(scratch);
  }

  @Override
  public void close() {
    if (!isStopped) {
      stop();
      try {
        Runtime.getRuntime().removeShutdownHook(onInterrupt);
      } catch (IllegalStateException ending) {
        // Ctrl-C has reached the last examiner too, so its row would be wrong.
        throw new UsageException("grading was interrupted, and no marks were written");
      }
    }
  }
}
