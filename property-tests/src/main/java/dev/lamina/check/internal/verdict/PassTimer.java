package dev.lamina.check.internal.verdict;

import dev.lamina.ir.DeepStack;
import dev.lamina.ir.Node;
import dev.lamina.ir.PassException;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.Pipeline.Stage;
import dev.lamina.ir.Step;
import io.vavr.Lazy;
import io.vavr.collection.List;
import io.vavr.control.Option;
import io.vavr.control.Try;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs passes, and ends one that does not end by itself. The limit is on the thread's processor
 * time, so a busy machine accuses nobody.
 */
public final class PassTimer {
  private static final Duration PATIENCE = Duration.ofSeconds(5);
  private static final Duration PATIENCE_PER_NODE = Duration.ofMillis(2);
  private static final int HASTE = 20;

  /** For a pass that waits for ever, and so takes no processor time. */
  private static final int WAITING_FACTOR = 12;

  private static final long TICK_MILLISECONDS = 100;

  /** A sound pass does not run out of stack or memory on so few nodes. */
  private static final int SMALL_PROGRAM = 20_000;

  private static final ScheduledThreadPoolExecutor CLOCK = clock();

  /** One run of one pass. */
  private static final class Turn {
    final Step pass;
    final Node input;
    final Lazy<Integer> size;
    long firstSeen;
    long processorTimeThen = -1;
    int stops;

    Turn(Step pass, Node input) {
      this.pass = pass;
      this.input = input;
      this.size = Lazy.of(() -> DeepStack.call(() -> input.descendants(Node.class).size()));
    }

    PassException fault(String problem) {
      return new PassException(pass.name(), problem, null).withInput(input);
    }
  }

  private final Thread thread = Thread.currentThread();
  private final boolean isHasty;
  private @Nullable Turn running;
  private @Nullable PassException expiry;

  private PassTimer(boolean isHasty) {
    this.isHasty = isHasty;
  }

  /**
   * Does what {@link Pipeline#run} does, but throws a {@link PassException} for a pass that goes on
   * without end. The time that {@code observer} takes is not counted.
   */
  public static Node run(
      List<Step> steps, Node program, boolean isHasty, Consumer<Stage> observer) {
    PassTimer timer = new PassTimer(isHasty);
    Future<?> ticks =
        CLOCK.scheduleWithFixedDelay(
            timer::tick, TICK_MILLISECONDS, TICK_MILLISECONDS, TimeUnit.MILLISECONDS);
    try {
      return steps.foldLeft(program, (current, step) -> timer.run(step, current, observer));
    } catch (RuntimeException | Error failure) {
      timer.explain(failure);
      throw failure;
    } finally {
      ticks.cancel(false);
    }
  }

  /** What the passes make of the program, unless one of them fails. */
  static Option<Node> attempt(List<Step> steps, Node program) {
    return Try.ofSupplier(() -> run(steps, program, false, stage -> {})).toOption();
  }

  private Node run(Step step, Node program, Consumer<Stage> observer) {
    List<Step> passes = step.passes();
    watch(new Turn(passes.head(), program));
    Node result =
        Pipeline.of(step.from(), List.of(step))
            .run(
                program,
                stage -> {
                  watch(null);
                  observer.accept(stage);
                  int next = (passes.indexOf(stage.step()) + 1) % passes.size();
                  watch(new Turn(passes.get(next), stage.after()));
                });
    watch(null);
    return result;
  }

  private synchronized void watch(@Nullable Turn turn) {
    running = turn;
  }

  /** Throws the fault of a pass, if that is what {@code failure} comes from. */
  private synchronized void explain(Throwable failure) {
    Turn turn = running;
    running = null;
    if (expiry != null) {
      throw expiry;
    } else if (turn != null
        && failure instanceof VirtualMachineError
        && turn.size.get() <= SMALL_PROGRAM) {
      throw turn.fault(
          failure instanceof StackOverflowError ? "recurses without end" : "runs out of memory");
    }
  }

  private synchronized void tick() {
    Turn turn = running;
    if (turn == null) {
      return;
    }
    long processorTime = ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId());
    if (turn.processorTimeThen < 0) {
      turn.processorTimeThen = Math.max(0, processorTime);
      turn.firstSeen = System.nanoTime();
      return;
    }
    Duration patience = PATIENCE.plus(PATIENCE_PER_NODE.multipliedBy(turn.size.get()));
    long limit = patience.toNanos() / (isHasty ? HASTE : 1);
    if (processorTime - turn.processorTimeThen > limit
        || (System.nanoTime() - turn.firstSeen > WAITING_FACTOR * limit && !isDebugged())) {
      expiry =
          turn.fault(
              "does not end: it was stopped after %d seconds".formatted(patience.toSeconds()));
      // A pass may catch what stops it.
      if (turn.stops++ > 10 || !hasStopped()) {
        DeepStack.abandon(thread, expiry);
      }
    }
  }

  /** Nothing else ends a loop that calls nothing. From Java 20 on, not even this does. */
  @SuppressWarnings({"deprecation", "removal"})
  private boolean hasStopped() {
    try {
      thread.stop();
      return true;
    } catch (UnsupportedOperationException | NoSuchMethodError gone) {
      return false;
    }
  }

  private static boolean isDebugged() {
    return List.ofAll(ManagementFactory.getRuntimeMXBean().getInputArguments())
        .exists(argument -> argument.contains("jdwp"));
  }

  private static ScheduledThreadPoolExecutor clock() {
    ScheduledThreadPoolExecutor clock =
        new ScheduledThreadPoolExecutor(
            1,
            work -> {
              Thread thread = new Thread(work, "lamina pass timer");
              thread.setDaemon(true);
              return thread;
            });
    clock.setRemoveOnCancelPolicy(true);
    return clock;
  }
}
