package dev.lamina.cli.internal.compare;

import static java.util.Objects.requireNonNull;

import dev.lamina.check.Transcript;
import dev.lamina.cli.internal.terminal.JsonLine;
import dev.lamina.engine.Counts;
import dev.lamina.engine.Engine;
import dev.lamina.engine.Outcome;
import dev.lamina.engine.RunOptions;
import dev.lamina.ir.Behaviour;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The runs of one module, which all the configurations that give that module share. */
final class Trial {
  /** In a run as short as this, the first start of the host and of the module would show. */
  private static final Duration BRIEF = Duration.ofMillis(100);

  private static final int COST_OF_COUNTING = 5;
  private static final double LEAST_MILLISECONDS = 0.001;

  private record Ending(Outcome outcome, Behaviour behaviour) {}

  private final Engine engine;
  private final byte[] wasm;
  private final RunOptions options;
  private @Nullable Ending first;
  private List<Double> runMs = List.empty();
  private Option<Long> instructions = Option.none();

  Trial(Engine engine, byte[] wasm, RunOptions options) {
    this.engine = engine;
    this.wasm = wasm;
    this.options = options;
  }

  void time() {
    Transcript transcript = new Transcript();
    Outcome outcome = engine.run(wasm, options, transcript);
    if (first == null) {
      first = new Ending(outcome, transcript.behaviour(outcome));
      if (outcome.time().compareTo(BRIEF) < 0) {
        outcome = engine.run(wasm, options, new Transcript());
      }
    }
    runMs = runMs.append(Math.max(LEAST_MILLISECONDS, JsonLine.milliseconds(outcome.time())));
  }

  /** A count is believed only from a run that does what the plain one did. */
  void count() {
    if (first != null && first.outcome instanceof Outcome.TimedOut) {
      return;
    }
    Transcript transcript = new Transcript();
    Option<Duration> limit = options.timeout().map(each -> each.multipliedBy(COST_OF_COUNTING));
    Counts counts = engine.count(wasm, options.withTimeout(limit), transcript);
    Behaviour behaviour = transcript.behaviour(counts.outcome());
    if (first == null) {
      first = new Ending(counts.outcome(), behaviour);
    }
    instructions = behaviour.contradicts(first.behaviour) ? Option.none() : counts.instructions();
  }

  Behaviour behaviour() {
    return requireNonNull(first).behaviour;
  }

  Outcome.HeapUse heap() {
    return first != null && first.outcome instanceof Outcome.Finished finished
        ? finished.heap()
        : Outcome.HeapUse.NONE;
  }

  int wasmBytes() {
    return wasm.length;
  }

  /** One for each round, in their order. */
  List<Double> runMs() {
    return runMs;
  }

  Option<Long> instructions() {
    return instructions;
  }
}
