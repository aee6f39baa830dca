package dev.lamina.engine.internal;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import com.caoccao.javet.exceptions.JavetException;
import com.caoccao.javet.interop.V8Runtime;
import dev.lamina.engine.ScriptFiles;
import io.vavr.control.Option;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** One instance of V8 with the host loaded as the global {@code lamina}, on a thread of its own. */
public final class Isolate implements AutoCloseable {
  static final long STACK_BYTES = 512L << 20;
  private static final Duration FOREVER = Duration.ofNanos(Long.MAX_VALUE);

  /** How long to wait for stopped work, which may be stuck outside V8, reading input. */
  private static final Duration GRACE = Duration.ofMillis(500);

  private static final int STOP_ATTEMPTS = 50;

  /** Whether an isolate has been closed since the last one was started. */
  private static final AtomicBoolean HAS_CLOSED_ONE = new AtomicBoolean();

  /** Work on the isolate's thread. */
  public interface Task<T> {
    T run(V8Runtime v8) throws JavetException;
  }

  private final ExecutorService thread = Executors.newSingleThreadExecutor(Isolate::deepThread);
  private final Future<V8Runtime> started;
  private @Nullable V8Runtime live;
  private volatile boolean isStopped;
  private volatile boolean isOutOfMemory;

  /** Returns at once, while V8 starts in the background. A failure shows at the first call. */
  public Isolate() {
    started = MemoryLimit.tightest().isEmpty() ? thread.submit(this::start) : startIfRoom();
  }

  /** One at a time and to the end, or something else could take the room that was found. */
  private Future<V8Runtime> startIfRoom() {
    synchronized (Isolate.class) {
      Option<MemoryLimit> limit = NativeLibrary.limitInTheWay(HAS_CLOSED_ONE.getAndSet(false));
      if (limit.isDefined()) {
        thread.shutdown();
        return CompletableFuture.failedFuture(limit.get().tooLow());
      }
      CompletableFuture<V8Runtime> start = CompletableFuture.supplyAsync(this::start, thread);
      start.handle((v8, failure) -> true).join();
      return start;
    }
  }

  private static Thread deepThread(Runnable work) {
    Thread thread = new Thread(null, work, "lamina-engine", STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }

  private V8Runtime start() {
    try {
      V8Runtime v8 = NativeLibrary.load().createV8Runtime();
      synchronized (this) {
        live = v8;
      }
      v8.setPromiseRejectCallback((event, promise, value) -> {});
      // At its limit V8 would end the process. Raising the limit lets the script be stopped.
      v8.setNearHeapLimitCallback(
          (limit, initialLimit) -> {
            isOutOfMemory = true;
            stop();
            return 2 * limit;
          });
      String host = ScriptFiles.joined(Scripts.FOLDER, "embedded.js");
      v8.getExecutor("globalThis.lamina = (() => {" + host + "return embedded; })();")
          .executeVoid();
      return v8;
    } catch (JavetException failure) {
      throw new IllegalStateException("cannot start V8: " + failure.getMessage(), failure);
    }
  }

  /** Gives what {@code task} gives, and throws what it throws. */
  public <T> T call(Task<T> task) {
    return call(task, Option.none())
        .getOrElseThrow(() -> new IllegalStateException("V8 has been stopped"));
  }

  /** Gives none if the isolate is stopped meanwhile, as it is when the time is up. */
  public <T> Option<T> call(Task<T> task, Option<Duration> timeout) {
    try {
      V8Runtime v8 = started.get();
      Future<T> result = thread.submit(() -> task.run(v8));
      T value = result.get(NANOSECONDS.convert(timeout.getOrElse(FOREVER)), NANOSECONDS);
      return isStopped ? Option.none() : Option.some(value);
    } catch (TimeoutException late) {
      stop();
      return Option.none();
    } catch (InterruptedException interruption) {
      stop();
      Thread.currentThread().interrupt();
      throw new IllegalStateException(interruption);
    } catch (ExecutionException failure) {
      if (isStopped) {
        return Option.none();
      } else if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw failure.getCause() instanceof RuntimeException thrown
          ? thrown
          : new IllegalStateException(failure.getCause());
    }
  }

  /** Ends the running script, from any thread. After that, the isolate is good only for closing. */
  public synchronized void stop() {
    isStopped = true;
    if (live != null) {
      live.terminateExecution();
    }
  }

  public boolean isStopped() {
    return isStopped;
  }

  /** Whether it stopped because JavaScript's heap, which is not a module's memory, was full. */
  public boolean isOutOfMemory() {
    return isOutOfMemory;
  }

  /** Waits for the thread to end, since a process that exits during a call into V8 may crash. */
  @Override
  public void close() {
    if (thread.isShutdown()) {
      return;
    }
    thread.execute(this::dispose);
    HAS_CLOSED_ONE.set(true);
    thread.shutdown();
    // An interruption may be what stopped the script, and must not cut short the stopping.
    boolean wasInterrupted = Thread.interrupted();
    try {
      // V8 forgets a request to stop that comes between two scripts, so it is repeated.
      int attempts = 0;
      while (!thread.awaitTermination(GRACE.toNanos() / STOP_ATTEMPTS, NANOSECONDS)) {
        if (isStopped) {
          stop();
          if (++attempts == STOP_ATTEMPTS) {
            return;
          }
        }
      }
    } catch (InterruptedException interruption) {
      wasInterrupted = true;
    } finally {
      if (wasInterrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private void dispose() {
    V8Runtime v8;
    synchronized (this) {
      v8 = live;
      live = null;
    }
    try {
      if (v8 != null) {
        v8.close();
      }
    } catch (JavetException failure) {
      throw new IllegalStateException("cannot close V8", failure);
    }
  }
}
