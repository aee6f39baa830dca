package dev.lamina.cli.internal.run;

import dev.lamina.cli.internal.terminal.Streams;
import dev.lamina.engine.Outcome;
import dev.lamina.engine.RunOptions;
import dev.lamina.ir.Behaviour;
import dev.lamina.ir.DeepStack;
import dev.lamina.ir.Execution;
import dev.lamina.ir.Node;
import io.vavr.control.Option;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Runs a program on its language's own interpreter. Its output is shown as it comes. */
final class InterpretedRun {
  private static final Pattern POSITION = Pattern.compile("(.*):(\\d+):(\\d+)");

  private final RunOptions options;
  private final RunReport report;
  private long outputLeft;
  private @Nullable Thread thread;
  private Streams.@Nullable Closed closed;
  private boolean isOver;

  InterpretedRun(RunOptions options, RunReport report) {
    this.options = options;
    this.report = report;
    this.outputLeft = (long) options.maxOutputMegabytes() << 20;
  }

  /** {@code interpreter} is given the services for input and output. */
  Outcome run(Node program, java.util.function.Function<Execution.Options, Behaviour> interpreter) {
    long start = System.nanoTime();
    Supplier<Option<Behaviour>> running =
        DeepStack.start(() -> Option.some(interpret(interpreter)));
    Option<Behaviour> behaviour;
    try {
      behaviour =
          options.timeout().isEmpty()
              ? running.get()
              : CompletableFuture.supplyAsync(running)
                  .completeOnTimeout(
                      Option.none(), options.timeout().get().toNanos(), TimeUnit.NANOSECONDS)
                  .join();
    } catch (CompletionException wrapped) {
      throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
    } finally {
      stop();
    }
    Duration time = Duration.ofNanos(System.nanoTime() - start);
    behaviour.forEach(each -> report.operations = Option.some(Operations.of(program, each)));
    if (closed != null) {
      throw closed;
    } else if (outputLeft < 0) {
      return new Outcome.Failed(
          "",
          1,
          1,
          "there is too much output: --max-output is " + options.maxOutputMegabytes() + " MB",
          time);
    }
    return behaviour
        .map(each -> outcome(each.ending(), time))
        .getOrElse(new Outcome.TimedOut(time));
  }

  private Behaviour interpret(
      java.util.function.Function<Execution.Options, Behaviour> interpreter) {
    synchronized (this) {
      thread = Thread.currentThread();
      if (isOver) {
        thread.interrupt();
      }
    }
    Execution.Input input = () -> report.prompt("");
    Execution.Output output = this::show;
    Behaviour behaviour =
        interpreter.apply(Execution.Options.withBudget(Long.MAX_VALUE).with(input).with(output));
    behaviour.output().forEach(this::show);
    return behaviour;
  }

  private synchronized void show(String line) {
    outputLeft -= isOver ? 0 : line.length() + 1;
    try {
      if (outputLeft < 0) {
        stop();
      } else if (!isOver) {
        report.display(line);
      }
    } catch (Streams.Closed gone) {
      closed = gone;
      stop();
    }
  }

  /** An interpreter ends at its next step once its thread is interrupted. */
  private synchronized void stop() {
    isOver = true;
    if (thread != null) {
      thread.interrupt();
    }
  }

  private static Outcome outcome(Behaviour.Ending ending, Duration time) {
    if (ending instanceof Behaviour.Value value) {
      return new Outcome.Finished(value.text(), time, Outcome.HeapUse.NONE);
    } else if (ending instanceof Behaviour.Failure failure) {
      Matcher at = POSITION.matcher(failure.position());
      return at.matches()
          ? new Outcome.Failed(
              at.group(1),
              Integer.parseInt(at.group(2)),
              Integer.parseInt(at.group(3)),
              failure.message(),
              time)
          : new Outcome.Failed("", 1, 1, failure.message(), time);
    } else if (ending instanceof Behaviour.Stuck stuck) {
      return stuck
          .mistake()
          .map(mistake -> outcome(mistake, time))
          .getOrElse(
              new Outcome.Failed("", 1, 1, "the program gets stuck: " + stuck.reason(), time));
    }
    return new Outcome.Failed(
        "",
        1,
        1,
        "the program is inconclusive: " + ((Behaviour.Inconclusive) ending).reason(),
        time);
  }
}
