package dev.lamina.cli.internal.serve;

import dev.lamina.cli.internal.serve.worker.Setup;
import io.vavr.control.Option;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Whoever compiles, runs or fuzzes for the server: a process that is replaced when it ends. */
final class Worker implements AutoCloseable {
  private final Setup setup;
  private final Option<String> warmUp;
  private @Nullable WorkerProcess process;
  private boolean isClosed;

  private Worker(Setup setup, Option<String> warmUp) {
    this.setup = setup;
    this.warmUp = warmUp;
  }

  /** One that is ready before it is needed. Each new process first compiles {@code warmUp}. */
  static Worker keptWarm(Setup setup, String warmUp) throws IOException {
    Worker worker = new Worker(setup, Option.some(warmUp));
    var unused = worker.running();
    return worker;
  }

  /** One with a process for each request, since a fuzzed pass may leave threads running. */
  static Worker forOneRequest(Setup setup) {
    return new Worker(setup, Option.none());
  }

  /** Gives {@code listener} each line of the answer. If the process ends, the last one says why. */
  void ask(String action, String body, WorkerProcess.Listener listener) throws IOException {
    if (warmUp.isEmpty()) {
      stop();
      try (WorkerProcess own = running()) {
        own.ask(action, body, listener);
      }
    } else {
      running().ask(action, body, listener);
      var unused = running();
    }
  }

  private synchronized WorkerProcess running() throws IOException {
    if (isClosed) {
      throw new IOException("the playground has stopped");
    }
    if (process == null || !process.isAlive()) {
      stop();
      process = new WorkerProcess(setup, warmUp);
    }
    return process;
  }

  /** Ends whatever it is doing. */
  synchronized void stop() {
    if (process != null) {
      process.close();
    }
  }

  @Override
  public synchronized void close() {
    isClosed = true;
    stop();
  }
}
