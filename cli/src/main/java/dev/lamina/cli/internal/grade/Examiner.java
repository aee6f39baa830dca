package dev.lamina.cli.internal.grade;

import dev.lamina.cli.internal.faults.Rejection;
import dev.lamina.cli.internal.grade.Grader.Mark;
import dev.lamina.cli.internal.grade.Report.Status;
import dev.lamina.cli.internal.terminal.Streams;
import dev.lamina.ir.DeepStack;
import dev.lamina.ir.PassException;
import dev.lamina.ir.Position;
import io.vavr.Tuple2;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import picocli.CommandLine;

/**
 * The process in which one submission of a class is graded. It leaves its report in a file, since
 * the submission may print anything.
 */
public final class Examiner {
  /** The status with which {@code -XX:+ExitOnOutOfMemoryError} ends Java. */
  static final int OUT_OF_MEMORY = 3;

  /** It suits {@link DataOutputStream#writeUTF}, and is far more than anyone reads. */
  private static final int LONGEST_TEXT = 20_000;

  private Examiner() {}

  /** Takes the file to write, the lab's pass, and the arguments of {@code grade}. */
  public static void main(String[] arguments) throws IOException {
    Path file = Path.of(arguments[0]);
    endWithParent(System.in);
    System.setIn(InputStream.nullInputStream());
    Report exited = Report.stopped(arguments[1], Status.CRASHED, "it calls System.exit");
    Runtime.getRuntime().addShutdownHook(new Thread(() -> finish(exited, file)));
    OutputStream nowhere = OutputStream.nullOutputStream();
    GradeCommand command = new GradeCommand(Streams.of(System.in, nowhere, nowhere));
    var unused =
        new CommandLine(command)
            .setExpandAtFiles(false)
            .setOverwrittenOptionsAllowed(true)
            .parseArgs(List.of(arguments).drop(2).toJavaArray(String[]::new));
    try {
      finish(DeepStack.call(command::gradeOne), file);
    } catch (RuntimeException | Error failure) {
      String reason =
          failure instanceof StackOverflowError
              ? "it recurses without end"
              : Rejection.explain(failure, Position.NONE).diagnostics().head().message();
      Status status = failure instanceof PassException ? Status.FAILED : Status.CRASHED;
      finish(Report.stopped(arguments[1], status, reason), file);
    }
  }

  /** The parent holds standard input open for as long as it lives. */
  private static void endWithParent(InputStream lifeline) {
    Thread watcher =
        new Thread(
            () -> {
              try {
                lifeline.transferTo(OutputStream.nullOutputStream());
              } catch (IOException broken) {
                // That means the same as its end.
              }
              halt();
            });
    watcher.setDaemon(true);
    watcher.start();
  }

  private static synchronized void finish(Report report, Path file) {
    try {
      Path draft = Files.write(file.resolveSibling("draft"), encode(report));
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException unwritten) {
      // The parent finds no report, and says so.
    } finally {
      halt();
    }
  }

  /** Waits for none of the threads, hooks and processes that the submission has started. */
  private static void halt() {
    ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
    Runtime.getRuntime().halt(0);
  }

  private static byte[] encode(Report report) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeUTF(report.status().name());
    for (Mark mark : report.marks()) {
      String fault = mark.fault().getOrElse("");
      out.writeUTF(mark.name());
      out.writeBoolean(mark.isPassed());
      out.writeUTF(
          fault.length() > LONGEST_TEXT ? fault.substring(0, LONGEST_TEXT) + "..." : fault);
      out.writeInt(mark.figures().size());
      for (Tuple2<String, Object> figure : mark.figures()) {
        out.writeUTF(figure._1());
        out.writeLong(((Number) figure._2()).longValue());
      }
    }
    return bytes.toByteArray();
  }

  static Report read(String pass, Path file) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(Files.readAllBytes(file)));
    String name = in.readUTF();
    Status status =
        List.of(Status.values())
            .find(each -> each.name().equals(name))
            .getOrElseThrow(() -> new IOException("its report is damaged"));
    ArrayList<Mark> marks = new ArrayList<>();
    while (in.available() > 0) {
      String check = in.readUTF();
      boolean isPassed = in.readBoolean();
      String fault = in.readUTF();
      Map<String, Object> figures = LinkedHashMap.empty();
      for (int left = in.readInt(); left > 0; left--) {
        figures = figures.put(in.readUTF(), in.readLong());
      }
      marks.add(new Mark(check, Option.when(!isPassed, fault), figures));
    }
    return new Report(pass, status, List.ofAll(marks));
  }
}
