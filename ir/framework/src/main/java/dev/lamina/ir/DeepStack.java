package dev.lamina.ir;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** Runs work that recurses over trees on a stack that deep programs cannot exhaust. */
public final class DeepStack {
  private static final long BYTES = 1L << 30;

  private static final class Task<T> extends FutureTask<T> {
    Task(Supplier<T> work) {
      super(work::get);
    }

    void fail(RuntimeException reason) {
      setException(reason);
    }
  }

  private static final class Worker extends Thread {
    final Task<?> task;

    Worker(Task<?> task) {
      super(null, task, "lamina", BYTES);
      this.task = task;
    }
  }

  private DeepStack() {}

  /** Gives what {@code work} gives, and throws what it throws. */
  public static <T> T call(Supplier<T> work) {
    return isInUse() ? work.get() : start(work).get();
  }

  /** Whether this thread has such a stack. */
  static boolean isInUse() {
    return Thread.currentThread() instanceof Worker;
  }

  /** Starts {@code work} in the background, and gives a way to wait for its result. */
  public static <T> Supplier<T> start(Supplier<T> work) {
    Task<T> task = new Task<>(work);
    Worker worker = new Worker(task);
    worker.setDaemon(true);
    worker.start();
    return () -> await(task);
  }

  /** As {@link #start} if there is a core and room for it, and else leaves the work until asked. */
  static <T> Supplier<T> alongside(Supplier<T> work) {
    try {
      return Runtime.getRuntime().availableProcessors() > 1 ? start(work) : work;
    } catch (OutOfMemoryError noRoomForAStack) {
      return work;
    }
  }

  /** Throws {@code reason} to whoever waits for work that runs on {@code thread} and is stuck. */
  public static void abandon(Thread thread, RuntimeException reason) {
    if (thread instanceof Worker worker) {
      worker.task.fail(reason);
    }
  }

  private static <T> T await(FutureTask<T> task) {
    try {
      return task.get();
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw failure.getCause() instanceof RuntimeException thrown
          ? thrown
          : new IllegalStateException(failure);
    } catch (InterruptedException interruption) {
      task.cancel(true);
      Thread.currentThread().interrupt();
      throw new IllegalStateException(interruption);
    }
  }
}
