package dev.lamina.engine;

import com.caoccao.javet.enums.JSRuntimeType;
import dev.lamina.engine.internal.Isolate;
import dev.lamina.engine.internal.MemoryLimit;
import dev.lamina.engine.internal.NativeLibrary;
import dev.lamina.ir.CompileException;
import dev.lamina.ir.PassException;
import dev.lamina.ir.UsageException;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Runs compiled programs on embedded V8, one at a time, none affecting the next. Use several
 * engines to run several at once. A module that carries JavaScript, as Swat's may, runs in a child
 * process.
 */
public final class Engine implements AutoCloseable {
  /** A longer run may have touched much memory and stack, which only closing gives back at once. */
  private static final Duration BRIEF = Duration.ofMillis(100);

  private @Nullable Isolate spare = new Isolate();
  private @Nullable ScriptProcess scripts;
  private boolean isClosed;

  /** Starts loading V8 in the background, so create the engine before compiling. */
  public Engine() {}

  /**
   * The version of V8. A {@link UsageException} says why if it cannot be loaded, unless the cause
   * is a limit on this process's memory, which the text then names.
   */
  public static String version() {
    Option<MemoryLimit> limit = NativeLibrary.limitInTheWay(false);
    if (limit.isDefined()) {
      return JSRuntimeType.V8.getVersion() + " (cannot start under '" + limit.get() + "')";
    }
    try (Isolate isolate = new Isolate()) {
      return isolate.call(v8 -> v8.getVersion());
    }
  }

  /** Throws a {@link UsageException} if V8 cannot start. */
  synchronized void awaitStart() {
    if (spare != null) {
      spare.call(v8 -> v8.getVersion());
    }
  }

  /**
   * Runs a module to its end, or to the time limit.
   *
   * @throws CompileException if a host file has a syntax error, or throws while it is loaded
   * @throws PassException if the module is invalid, or is a Source program and traps
   * @throws UsageException if the invocation does not fit the module
   */
  public Outcome run(byte[] wasm, RunOptions options, Terminal terminal) {
    return run(wasm, options, terminal, Option.none());
  }

  /**
   * As {@link #run}, but counts the instructions that the module executes, which takes a few times
   * as long. Like a run, it stops at the time limit, or when its thread is interrupted.
   */
  public Counts count(byte[] wasm, RunOptions options, Terminal terminal) {
    return count(wasm, List.empty(), options, terminal);
  }

  /**
   * Also measures what a Source program allocates in the instructions at the {@code watched}
   * offsets. Each is a {@code global.set}, or a {@code call} that reaches no other that is watched.
   */
  public Counts count(byte[] wasm, List<Integer> watched, RunOptions options, Terminal terminal) {
    Counter counter = new Counter(watched);
    return counter.counts(run(wasm, options, terminal, Option.some(counter)));
  }

  private synchronized Outcome run(
      byte[] wasm, RunOptions options, Terminal terminal, Option<Counter> counter) {
    if (isClosed) {
      throw new IllegalStateException("the engine is closed");
    }
    return ScriptProcess.isNeededFor(wasm, options)
        ? runApart(wasm, options, terminal, counter)
        : runHere(wasm, options, terminal, counter);
  }

  private Outcome runApart(
      byte[] wasm, RunOptions options, Terminal terminal, Option<Counter> counter) {
    ScriptProcess process = scripts == null ? new ScriptProcess() : scripts;
    scripts = null;
    try {
      Outcome outcome = process.run(wasm, options, terminal, counter);
      scripts = process.survives(outcome) ? process : null;
      return outcome;
    } finally {
      if (scripts == null) {
        process.close();
      }
    }
  }

  synchronized Outcome runHere(
      byte[] wasm, RunOptions options, Terminal terminal, Option<Counter> counter) {
    Isolate isolate = spare == null ? new Isolate() : spare;
    spare = null;
    try {
      Run run = new Run(isolate, options, terminal, counter);
      Outcome outcome = run.of(wasm);
      boolean isWorthKeeping =
          outcome.time().compareTo(BRIEF) < 0 && MemoryLimit.tightest().isEmpty();
      if (isWorthKeeping && !run.hasLeftTraces() && !isolate.isStopped()) {
        spare = isolate;
      }
      return outcome;
    } finally {
      if (spare == null) {
        isolate.close();
      }
    }
  }

  @Override
  public synchronized void close() {
    isClosed = true;
    if (scripts != null) {
      scripts.close();
      scripts = null;
    }
    if (spare != null) {
      spare.close();
      spare = null;
    }
  }
}
