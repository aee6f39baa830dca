package dev.lamina.api;

import dev.lamina.engine.Engine;
import dev.lamina.engine.Outcome;
import dev.lamina.engine.RunOptions;
import dev.lamina.engine.Terminal;
import dev.lamina.ir.BackEnd;
import dev.lamina.ir.CompileException;
import dev.lamina.ir.DeepStack;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Node;
import dev.lamina.ir.PassException;
import dev.lamina.ir.Registry;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.UsageException;
import io.vavr.Lazy;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;

/**
 * Compiles Source, Swat, Wrought and dumps to WebAssembly, and runs the result.
 *
 * <pre>{@code
 * try (Lamina lamina = Lamina.builder().timeout(Duration.ofSeconds(5)).build()) {
 *   Result result = lamina.run(lamina.compile("hello.js", "display('hello'); 6 * 7;"));
 * }
 * }</pre>
 *
 * <p>Threads may share an instance, but it runs one program at a time. No run affects the next.
 */
public final class Lamina implements AutoCloseable {
  private final Registry registry = Registry.load();
  private final Lazy<Engine> engine = Lazy.of(Engine::new);
  private final Reading reading;
  private final FrontEnd.Options imports;
  private final int level;
  private final RunOptions limits;
  private volatile boolean isClosed;

  private Lamina(Builder settings) {
    reading = new Reading(registry, settings.language);
    imports =
        new FrontEnd.Options(settings.includeFolders, settings.isOffline)
            .withSandbox(settings.isSandboxed);
    level = settings.level;
    limits = settings.limits;
  }

  /** Starts with the defaults of {@code lamina run}. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Compiles a file in any encoding that the commands read, with the modules that it imports.
   *
   * @throws CompileException with every error found in the program
   * @throws PassException if the compiler itself is at fault
   */
  public Program compile(Path file) {
    return compile(SourceFile.read(file));
  }

  /**
   * Compiles {@code text} as if it were the file {@code name}, whose ending chooses the language
   * and whose folder is searched for imports. It throws what {@link #compile(Path)} does.
   */
  public Program compile(String name, String text) {
    return compile(SourceFile.of(name, text));
  }

  private Program compile(SourceFile source) {
    return DeepStack.call(
        () -> {
          ArrayList<Diagnostic> warnings = new ArrayList<>();
          Node tree = reading.read(source, imports.withOnWarning(warnings::add));
          Lowering.Lowered lowered =
              new Lowering(registry, registry.pipeline(tree.grammar(), level))
                  .lowerFor("wasm", tree);
          BackEnd.Options options = BackEnd.Options.atLevel(level);
          return new Program(
              source.name(),
              lowered.emit(options),
              List.ofAll(warnings),
              outcome -> lowered.placed(outcome, options).placedIn(source.name()));
        });
  }

  /**
   * Runs a program with no input, and gathers its output. A run-time error or a time-out is an
   * outcome, and not an exception.
   *
   * @param invocation for Swat and Wrought, the export to call and then its arguments
   * @throws UsageException if the invocation does not fit the program
   */
  public Result run(Program program, String... invocation) {
    Gatherer gatherer = new Gatherer();
    Outcome outcome = run(program, gatherer, invocation);
    return new Result(gatherer.output, outcome);
  }

  /** As {@link #run(Program, String...)}, but output and input go through {@code terminal}. */
  public Outcome run(Program program, Terminal terminal, String... invocation) {
    if (isClosed) {
      throw new IllegalStateException("this Lamina is closed");
    }
    return program.placed(
        engine.get().run(program.wasm(), limits.withInvocation(List.of(invocation)), terminal));
  }

  /** Frees the engine. */
  @Override
  public void close() {
    isClosed = true;
    if (engine.isEvaluated()) {
      engine.get().close();
    }
  }

  private static final class Gatherer implements Terminal {
    final java.util.List<String> output = new ArrayList<>();

    @Override
    public void display(String text) {
      output.add(text);
    }

    @Override
    public void draw(String diagram) {
      output.add(diagram);
    }

    @Override
    public Option<String> prompt(String text) {
      return Option.none();
    }
  }

  /** The options of {@code lamina run}. A value out of range is a {@link UsageException}. */
  public static final class Builder {
    private Option<String> language = Option.none();
    private List<Path> includeFolders = List.empty();
    private boolean isOffline;
    private boolean isSandboxed;
    private int level = Lowering.DEFAULT_LEVEL;
    private RunOptions limits = RunOptions.DEFAULT;

    private Builder() {}

    /** As {@code --lang}. By default a file's ending chooses. */
    public Builder language(String name) {
      language = Option.some(name);
      return this;
    }

    /** As {@code -O}: from 0 to 3, and by default 2. */
    public Builder optimizationLevel(int chosen) {
      level = Lowering.checkedLevel(chosen);
      return this;
    }

    /** As {@code -I}: adds a folder in which to look for modules. */
    public Builder include(Path folder) {
      includeFolders = includeFolders.append(folder);
      return this;
    }

    /** As {@code --offline}: refuses to import from URLs. */
    public Builder offline() {
      isOffline = true;
      return this;
    }

    /** As {@code --sandbox}: confines imports to the program's folder and the included ones. */
    public Builder sandbox() {
      isSandboxed = true;
      return this;
    }

    /** As {@code --host}: adds the functions that a JavaScript file defines. */
    public Builder host(Path file) {
      limits = limits.withHosts(limits.hosts().append(SourceFile.read(file)));
      return this;
    }

    /** As {@code --timeout}. By default there is none. */
    public Builder timeout(Duration limit) {
      limits = limits.withTimeout(limit);
      return this;
    }

    /** As {@code --max-heap}. */
    public Builder maxHeapMegabytes(int megabytes) {
      limits = limits.withMaxHeapMegabytes(megabytes);
      return this;
    }

    /** As {@code --max-output}. */
    public Builder maxOutputMegabytes(int megabytes) {
      limits = limits.withMaxOutputMegabytes(megabytes);
      return this;
    }

    /** Later changes to this builder do not affect the result. */
    public Lamina build() {
      return new Lamina(this);
    }
  }
}
