package dev.lamina.cli.internal.run;

import dev.lamina.cli.internal.faults.Rejection;
import dev.lamina.cli.internal.options.RemarksOption;
import dev.lamina.cli.internal.terminal.Prompter;
import dev.lamina.cli.internal.terminal.Streams;
import dev.lamina.engine.Outcome;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.Remark;
import io.vavr.collection.List;
import io.vavr.collection.Map;

/** Prints output as it comes, and errors on standard error with their source line. */
final class TextReport extends RunReport {
  TextReport(Streams streams, Prompter prompter, String file) {
    super(streams, prompter, file);
  }

  @Override
  public void display(String text) {
    streams.print(text + "\n");
  }

  @Override
  public void draw(String diagram) {
    display(diagram);
  }

  @Override
  public void remarked(List<Remark> remarks) {
    streams.warn(RemarksOption.text(remarks));
  }

  @Override
  public void ran(Compiled compiled, Outcome outcome, Map<String, Object> further) {
    if (outcome instanceof Outcome.Finished finished) {
      if (!finished.value().isEmpty()) {
        display(finished.value());
      }
    } else if (outcome instanceof Outcome.Failed failed) {
      streams.warn(
          List.ofAll(sources)
              .find(source -> source.name().equals(failed.file()))
              .map(
                  source ->
                      new Diagnostic(source.at(failed.line(), failed.column()), failed.message())
                          .render())
              .getOrElse(
                  failed.file()
                      + ":"
                      + failed.line()
                      + ":"
                      + failed.column()
                      + ": error: "
                      + failed.message()
                      + "\n"));
    } else {
      streams.warn(file + ": error: the program did not end within its --timeout\n");
    }
  }

  @Override
  public void rejected(Rejection rejection) {
    streams.warn(rejection.render());
  }
}
