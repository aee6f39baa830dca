package dev.lamina.cli.internal.run;

import dev.lamina.cli.internal.faults.Rejection;
import dev.lamina.cli.internal.options.InputOptions;
import dev.lamina.cli.internal.terminal.Prompter;
import dev.lamina.cli.internal.terminal.Streams;
import dev.lamina.engine.Outcome;
import dev.lamina.engine.Terminal;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.Node;
import dev.lamina.ir.Registry;
import dev.lamina.ir.Remark;
import dev.lamina.ir.SourceFile;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.time.Duration;
import java.util.ArrayList;

/** Tells the user what one file does: first its output, and then one of the two endings. */
public abstract class RunReport implements Terminal {
  /** What it took to compile a program. */
  public record Compiled(Duration time, int wasmBytes) {
    public static Compiled since(long nanoTime, int wasmBytes) {
      return new Compiled(Duration.ofNanos(System.nanoTime() - nanoTime), wasmBytes);
    }
  }

  public final Streams streams;
  final String file;

  /** The program's files, in the order in which they were read. */
  final java.util.List<SourceFile> sources = new ArrayList<>();

  final java.util.List<Diagnostic> warnings = new ArrayList<>();

  /** How many steps an interpreter took. */
  Option<Long> operations = Option.none();

  private final Prompter prompter;

  RunReport(Streams streams, Prompter prompter, String file) {
    this.streams = streams;
    this.prompter = prompter;
    this.file = file;
  }

  public static RunReport of(boolean isJson, Streams streams, Prompter prompter, String file) {
    return isJson
        ? new JsonReport(streams, prompter, file)
        : new TextReport(streams, prompter, file);
  }

  @Override
  public Option<String> prompt(String text) {
    return prompter.ask(text);
  }

  @Override
  public void note(String text) {
    streams.warn(file + ": " + text + "\n");
  }

  /** Reads a program, and keeps what an error or the JSON will need. */
  public Node read(InputOptions input, Registry registry, SourceFile source) {
    return input.read(registry, source, sources::add, warnings::add);
  }

  public abstract void remarked(List<Remark> remarks);

  void ran(Compiled compiled, Outcome outcome) {
    ran(compiled, outcome, LinkedHashMap.empty());
  }

  /** Only JSON shows the {@code further} fields. */
  public abstract void ran(Compiled compiled, Outcome outcome, Map<String, Object> further);

  public abstract void rejected(Rejection rejection);
}
