package dev.lamina.cli.internal.run;

import dev.lamina.cli.internal.faults.Rejection;
import dev.lamina.cli.internal.options.RemarksOption;
import dev.lamina.cli.internal.terminal.JsonLine;
import dev.lamina.cli.internal.terminal.Prompter;
import dev.lamina.cli.internal.terminal.Streams;
import dev.lamina.engine.Outcome;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.Position;
import dev.lamina.ir.Remark;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.util.ArrayList;

/** Gathers a file's output, and prints it with its ending as one line of JSON. */
final class JsonReport extends RunReport {
  private final java.util.List<String> output = new ArrayList<>();
  private final java.util.List<String> drawings = new ArrayList<>();
  private Option<List<Remark>> remarks = Option.none();

  JsonReport(Streams streams, Prompter prompter, String file) {
    super(streams, prompter, file);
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
  public void remarked(List<Remark> made) {
    remarks = Option.some(made);
  }

  @Override
  public void ran(Compiled compiled, Outcome outcome, Map<String, Object> further) {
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
    for (List<Remark> made : remarks) {
      line = line.put("remarks", RemarksOption.json(made));
    }
    for (long count : operations) {
      line = line.put("operations", count);
    }
    streams.print(
        JsonLine.of(
            line.put("compileMs", JsonLine.milliseconds(compiled.time()))
                .put("runMs", JsonLine.milliseconds(outcome.time()))
                .put("wasmBytes", compiled.wasmBytes())
                .merge(further)));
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
    return warnings.isEmpty()
        ? line
        : line.put("warnings", List.ofAll(warnings).map(JsonReport::error));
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
