package dev.lamina.cli.internal.run;

import dev.lamina.check.InterpretedSubject;
import dev.lamina.engine.Outcome;
import dev.lamina.ir.Behaviour;
import dev.lamina.ir.DeepStack;
import dev.lamina.ir.Execution;
import dev.lamina.ir.Node;
import io.vavr.control.Option;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs a program that never becomes WebAssembly, with its language's own interpreter. */
final class InterpretedRun {
  private static final Pattern POSITION = Pattern.compile("(.*):(\\d+):(\\d+)");

  private InterpretedRun() {}

  static Outcome run(Node program, Option<Duration> limit, RunReport report) {
    long start = System.nanoTime();
    Option<Behaviour> behaviour = interpret(program, limit, () -> report.prompt(""));
    Duration time = Duration.ofNanos(System.nanoTime() - start);
    behaviour.toList().flatMap(Behaviour::output).forEach(report::display);
    return behaviour.map(each -> outcome(each, time)).getOrElse(new Outcome.TimedOut(time));
  }

  private static Option<Behaviour> interpret(
      Node program, Option<Duration> limit, Execution.Input input) {
    var running =
        DeepStack.start(
            () ->
                Option.some(
                    InterpretedSubject.run(
                        program, Execution.Options.withBudget(Long.MAX_VALUE).with(input))));
    return limit.isEmpty()
        ? running.get()
        : CompletableFuture.supplyAsync(running)
            .completeOnTimeout(Option.none(), limit.get().toNanos(), TimeUnit.NANOSECONDS)
            .join();
  }

  private static Outcome outcome(Behaviour behaviour, Duration time) {
    if (behaviour.ending() instanceof Behaviour.Value value) {
      return new Outcome.Finished(value.text(), time, Outcome.HeapUse.NONE);
    } else if (behaviour.ending() instanceof Behaviour.Failure failure) {
      Matcher at = POSITION.matcher(failure.position());
      return at.matches()
          ? new Outcome.Failed(
              at.group(1),
              Integer.parseInt(at.group(2)),
              Integer.parseInt(at.group(3)),
              failure.message(),
              time)
          : new Outcome.Failed("", 1, 1, failure.message(), time);
    }
    return new Outcome.Failed(
        "",
        1,
        1,
        "the program " + behaviour.describe().lines().reduce("", (before, last) -> last),
        time);
  }
}
