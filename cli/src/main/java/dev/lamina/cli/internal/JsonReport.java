package dev.lamina.cli.internal;

import dev.lamina.engine.Outcome;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.Position;
import dev.lamina.ir.SourceFile;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.util.ArrayList;

/** Gathers a file's output, and prints it with its ending as one line of JSON. */
final class JsonReport implements RunReport {
  private final Streams streams;
  private final Prompter prompter;
  private final String file;
  private final java.util.List<String> output = new ArrayList<>();
  private final java.util.List<String> drawings = new ArrayList<>();
  private List<Diagnostic> warnings = List.empty();

  JsonReport(Streams streams, Prompter prompter, String file) {
    this.streams = streams;
    this.prompter = prompter;
    this.file = file;
  }

  @Override
  public void read(SourceFile source) {
    warnings = warnings.appendAll(source.warning());
  }

  @Override
  public void display(String text) {
    output.add(text);
  }

  @Override
  public void draw(String diagram) {
    drawings.add(diagram);
  }

  @Override
  public Option<String> prompt(String text) {
    return prompter.ask(text);
  }

  @Override
  public void note(String text) {
    streams.warn(file + ": " + text + "\n");
  }

  @Override
  public void ran(Compiled compiled, Outcome outcome) {
    Map<String, Object> line;
    if (outcome instanceof Outcome.Finished finished) {
      line = start("ok").put("value", finished.value());
    } else if (outcome instanceof Outcome.Failed failed) {
      line =
          start("runtime-error")
              .put(
                  "errors",
                  List.of(error(failed.file(), failed.line(), failed.column(), failed.message())));
    } else {
      line = start("timeout");
    }
    streams.print(
        JsonLine.of(
            line.put("compileMs", JsonLine.milliseconds(compiled.time()))
                .put("runMs", JsonLine.milliseconds(outcome.time()))
                .put("wasmBytes", compiled.wasmBytes())));
  }

  @Override
  public void rejected(Rejection rejection) {
    streams.print(
        JsonLine.of(
            start("compile-error").put("errors", rejection.diagnostics().map(JsonReport::error))));
  }

  private Map<String, Object> start(String status) {
    Map<String, Object> line = LinkedHashMap.of("file", file, "status", status, "output", output);
    line = drawings.isEmpty() ? line : line.put("drawings", drawings);
    return warnings.isEmpty() ? line : line.put("warnings", warnings.map(JsonReport::error));
  }

  private static Map<String, Object> error(Diagnostic diagnostic) {
    Position at = diagnostic.position();
    Map<String, Object> error =
        error(at.file().name(), at.line(), at.column(), diagnostic.message());
    return diagnostic.hint().map(hint -> error.put("hint", hint)).getOrElse(error);
  }

  private static Map<String, Object> error(String file, int line, int column, String message) {
    return LinkedHashMap.of("file", file, "line", line, "column", column, "message", message);
  }
}
