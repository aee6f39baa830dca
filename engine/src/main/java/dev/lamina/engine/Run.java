package dev.lamina.engine;

import com.caoccao.javet.exceptions.JavetException;
import com.caoccao.javet.interop.V8Runtime;
import com.caoccao.javet.interop.callback.IJavetDirectCallable;
import com.caoccao.javet.interop.callback.JavetCallbackContext;
import com.caoccao.javet.interop.callback.JavetCallbackType;
import com.caoccao.javet.values.V8Value;
import com.caoccao.javet.values.reference.V8ValueArray;
import com.caoccao.javet.values.reference.V8ValueArrayBuffer;
import com.caoccao.javet.values.reference.V8ValueFunction;
import com.caoccao.javet.values.reference.V8ValueObject;
import dev.lamina.engine.internal.HostFile;
import dev.lamina.engine.internal.Isolate;
import dev.lamina.engine.internal.MemoryLimit;
import dev.lamina.engine.internal.Scripts;
import dev.lamina.ir.CompileException;
import dev.lamina.ir.PassException;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.UsageException;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.time.Duration;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One run of a module: the Java half of the host's {@code embedded.js}. */
final class Run {
  private static final Pattern LACK_OF_MEMORY =
      Pattern.compile(
          "--max-heap is \\d+ MB$|^there is not enough memory|^the JavaScript host has run out");

  private final Isolate isolate;
  private final RunOptions options;
  private final Terminal terminal;
  private final Option<Counter> counter;
  private volatile @Nullable Throwable terminalFailure;
  private volatile boolean ranScript;

  /** The limit on the process that has made the heap smaller than was asked for. */
  private volatile Option<MemoryLimit> lowering = Option.none();

  Run(Isolate isolate, RunOptions options, Terminal terminal, Option<Counter> counter) {
    this.counter = counter;
    this.isolate = isolate;
    this.options = options;
    this.terminal = terminal;
  }

  Outcome of(byte[] wasm) {
    List<HostFile> hosts = isolate.call(v8 -> HostFile.prepareAll(v8, options.hosts()));
    lowering =
        MemoryLimit.tightest()
            .filter(limit -> limit.moduleHeapMegabytes() < options.maxHeapMegabytes());
    long heap =
        lowering.map(MemoryLimit::moduleHeapMegabytes).getOrElse((long) options.maxHeapMegabytes());
    String settings = Scripts.settings(options.withMaxHeapMegabytes((int) heap), hosts);
    long start = System.nanoTime();
    Option<Outcome> outcome = isolate.call(v8 -> invoke(v8, wasm, settings), options.timeout());
    if (terminalFailure instanceof RuntimeException failure) {
      throw failure;
    } else if (terminalFailure instanceof Error failure) {
      throw failure;
    } else if (isolate.isOutOfMemory()) {
      return outOfMemory(wasm, since(start));
    }
    return outcome.getOrElse(() -> new Outcome.TimedOut(since(start)));
  }

  /** Whether any JavaScript of the user's has run, which unlike a module can change the globals. */
  boolean hasLeftTraces() {
    return ranScript || !options.hosts().isEmpty();
  }

  /** The isolate is past use, so another one looks up where the program starts. */
  private Outcome outOfMemory(byte[] wasm, Duration time) {
    try (Isolate fresh = new Isolate()) {
      return fresh.call(
          v8 -> {
            try (V8ValueObject result = callHost(v8, "outOfMemory", wasm)) {
              return read(result, time);
            }
          });
    }
  }

  private static V8ValueObject callHost(V8Runtime v8, String function, byte[] wasm, V8Value... more)
      throws JavetException {
    try (V8ValueObject host = v8.getGlobalObject().get("lamina");
        V8ValueArrayBuffer module = v8.createV8ValueArrayBuffer(wasm.length)) {
      if (wasm.length > 0) {
        module.fromBytes(wasm);
      }
      return host.invoke(function, List.of(more).prepend(module).toJavaArray(V8Value[]::new));
    }
  }

  private Outcome invoke(V8Runtime v8, byte[] wasm, String settings) throws JavetException {
    long start = System.nanoTime();
    IJavetDirectCallable.NoThisAndResult<JavetException> callable =
        arguments -> {
          Option<String> answer = serve(arguments[0].toString(), arguments[1].toString());
          return answer.isDefined()
              ? v8.createV8ValueString(answer.get())
              : v8.createV8ValueUndefined();
        };
    var context =
        new JavetCallbackContext("terminal", JavetCallbackType.DirectCallNoThisAndResult, callable);
    try (V8Value parsed = v8.getExecutor("(" + settings + ")").execute();
        V8ValueFunction callback = v8.createV8ValueFunction(context);
        V8Value watched =
            v8.getExecutor(counter.map(it -> it.watched.mkString("[", ",", "]")).getOrElse("null"))
                .execute();
        V8ValueObject result = callHost(v8, "run", wasm, parsed, callback, watched)) {
      return read(result, since(start));
    }
  }

  /** A failure stops the isolate: thrown into JavaScript, it could be caught by a host file. */
  private Option<String> serve(String action, String text) {
    if (isolate.isStopped()) {
      return Option.none();
    }
    try {
      switch (action) {
        case "display" -> terminal.display(text);
        case "draw" -> terminal.draw(text);
        case "note" -> terminal.note(text);
        case "counts" -> counter.get().report = Option.some(text);
        default -> {
          return terminal.prompt(text);
        }
      }
    } catch (RuntimeException | Error failure) {
      if (!isolate.isStopped()) {
        terminalFailure = failure;
        isolate.stop();
      }
    }
    return Option.none();
  }

  private Outcome read(V8ValueObject result, Duration time) throws JavetException {
    String status = text(result, "status");
    ranScript = result.has("ranScript");
    if (status.equals("finished")) {
      return new Outcome.Finished(
          text(result, "value"), time, result.has("peak") ? heapUse(result) : Outcome.HeapUse.NONE);
    }
    String message = text(result, "message");
    if (status.equals("broken")) {
      throw new PassException("the compiler", "produced a faulty module: " + message, null);
    }
    if (status.equals("misuse")) {
      throw new UsageException(message);
    }
    String file = text(result, "file");
    int line = result.getInteger("line");
    int column = result.getInteger("column");
    if (status.equals("bad-host")) {
      SourceFile host = options.hosts().find(it -> it.name().equals(file)).get();
      throw new CompileException(host.at(line, column), message);
    }
    if (lowering.isDefined() && LACK_OF_MEMORY.matcher(message).find()) {
      message += "; '" + lowering.get() + "' leaves no more, so raise or remove that limit";
    }
    return new Outcome.Failed(
        file, line, column, message, time, result.has("trace") ? trace(result) : List.empty());
  }

  private static List<Integer> trace(V8ValueObject result) throws JavetException {
    try (V8ValueArray offsets = result.get("trace")) {
      List<Integer> trace = List.empty();
      for (int index = offsets.getLength() - 1; index >= 0; index--) {
        trace = trace.prepend(offsets.getInteger(index));
      }
      return trace;
    }
  }

  /** Javet's own {@code getString} garbles surrogates and NUL. */
  private static String text(V8ValueObject object, String key) throws JavetException {
    try (V8Value value = object.get(key)) {
      return value.toString();
    }
  }

  private static Outcome.HeapUse heapUse(V8ValueObject result) throws JavetException {
    return new Outcome.HeapUse(
        result.getLong("allocated"), result.getLong("peak"), result.getLong("live"));
  }

  private static Duration since(long nanoTime) {
    return Duration.ofNanos(System.nanoTime() - nanoTime);
  }
}
