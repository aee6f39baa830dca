package dev.lamina.cli.internal.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.lamina.cli.internal.files.Installation;
import dev.lamina.cli.internal.serve.worker.Message;
import dev.lamina.cli.internal.serve.worker.Setup;
import dev.lamina.cli.internal.serve.worker.WorkerMain;
import dev.lamina.cli.internal.terminal.JsonLine;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicLong;

/**
 * A second JVM, in which a user's pass may loop, fill the heap or exit. It works in an empty
 * folder, so that no import finds a file.
 */
final class WorkerProcess implements AutoCloseable {
  /** For a request that has not said how long it may take. */
  private static final Message USUAL_TASK = Message.task(0, "the compiler", 120);

  private static final Message END_OF_PROCESS = new Message(0, "", "");

  /** What {@code -XX:+ExitOnOutOfMemoryError} prints. */
  private static final String OUT_OF_MEMORY = "Terminating due to java.lang.OutOfMemoryError";

  interface Listener {
    void accept(String line) throws IOException;
  }

  private final Path folder = Files.createTempDirectory("lamina-playground");
  private final Process process;
  private final Writer requests;
  private final AtomicLong lastId = new AtomicLong();
  private final Map<Long, BlockingQueue<Message>> answers = new ConcurrentHashMap<>();
  private volatile boolean hasEnded;
  private volatile boolean isStopped;
  private volatile boolean isOutOfMemory;
  private volatile Option<String> lateness = Option.none();

  WorkerProcess(Setup setup, Option<String> warmUp) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command().append(folder.toString()).asJava())
            .directory(Files.createDirectory(folder.resolve("empty")).toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    // What these hold is among this process's own options.
    List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
        .forEach(builder.environment()::remove);
    process = builder.start();
    requests = process.outputWriter(UTF_8);
    inBackground(this::readAnswers);
    send(new Message(0, "setup", JsonLine.of(setup.fields())));
    warmUp.forEach(work -> inBackground(() -> ask("compile", work, line -> {})));
  }

  private static void inBackground(Runnable work) {
    Thread thread = new Thread(work, "lamina-worker");
    thread.setDaemon(true);
    thread.start();
  }

  /** It starts as this process did, but with a heap that a runaway pass soon fills. */
  private static List<String> command() {
    List<String> inherited =
        List.ofAll(ManagementFactory.getRuntimeMXBean().getInputArguments())
            .filter(option -> option.matches("-X.*|-D.*|--enable-native-access.*"));
    String classPath =
        List.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(entry -> Path.of(entry).toAbsolutePath())
            .mkString(File.pathSeparator);
    return List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-Xmx1g")
        .appendAll(inherited)
        // The optimizing compiler would take a core from the edits for minutes.
        .append("-XX:TieredStopAtLevel=1")
        .appendAll(List.of("-XX:+ExitOnOutOfMemoryError", "-cp", classPath))
        .append(WorkerMain.class.getName());
  }

  private void readAnswers() {
    try (BufferedReader lines = process.inputReader(UTF_8)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (line.contains(OUT_OF_MEMORY) && Message.parse(line).isEmpty()) {
          isOutOfMemory = true;
        }
        for (Message message : Message.parse(line)) {
          Option.of(answers.get(message.id())).forEach(queue -> queue.add(message));
        }
      }
    } catch (IOException closed) {
      // The process has ended.
    }
    hasEnded = true;
    answers.values().forEach(queue -> queue.add(END_OF_PROCESS));
  }

  private void send(Message message) {
    try {
      synchronized (requests) {
        requests.append(message.line()).flush();
      }
    } catch (IOException ended) {
      // The reader finds that out, too.
    }
  }

  void ask(String action, String body, Listener listener) {
    long id = lastId.incrementAndGet();
    BlockingQueue<Message> queue = new LinkedBlockingQueue<>();
    answers.put(id, queue);
    try {
      if (hasEnded) {
        queue.add(END_OF_PROCESS);
      }
      send(new Message(id, action, body));
      follow(queue, listener);
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    } finally {
      answers.remove(id);
    }
  }

  /** The time limits hold even if the browser has gone, so the answer is followed to its end. */
  private void follow(BlockingQueue<Message> queue, Listener listener) throws InterruptedException {
    Message task = USUAL_TASK;
    while (true) {
      Message message = queue.poll(task.seconds(), SECONDS);
      if (message == null) {
        String cause = task.doer() + " did not end within " + task.seconds() + " seconds";
        lateness = Option.some(cause);
        close();
        lose(cause, listener);
        return;
      } else if (message.equals(END_OF_PROCESS)) {
        lose(causeOfEnd(task), listener);
        return;
      } else if (message.kind().equals(Message.TASK)) {
        task = message;
      } else {
        tell(message.text(), listener);
        if (message.kind().equals(Message.LAST)) {
          return;
        }
      }
    }
  }

  private String causeOfEnd(Message task) throws InterruptedException {
    if (lateness.isDefined()) {
      return lateness.get();
    } else if (isStopped) {
      return task.doer() + " was stopped";
    } else if (isOutOfMemory) {
      return task.doer() + " used up all the memory";
    }
    return task.doer()
        + " ended the process"
        + (process.waitFor(1, SECONDS) ? ", with status " + process.exitValue() : "");
  }

  private static void lose(String cause, Listener listener) {
    tell(JsonLine.of(LinkedHashMap.of("trouble", cause)).strip(), listener);
  }

  private static void tell(String line, Listener listener) {
    try {
      listener.accept(line);
    } catch (IOException gone) {
      // Nobody reads the answer any more.
    }
  }

  boolean isAlive() {
    return !isStopped && !hasEnded && process.isAlive();
  }

  @Override
  public void close() {
    if (isAlive()) {
      isStopped = true;
    }
    List<ProcessHandle> family = List.ofAll(process.descendants()).prepend(process.toHandle());
    family.forEach(ProcessHandle::destroyForcibly);
    Installation.delete(folder);
  }
}
