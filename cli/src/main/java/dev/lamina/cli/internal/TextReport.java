package dev.lamina.cli.internal;

import dev.lamina.engine.Outcome;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.SourceFile;
import io.vavr.control.Option;

/** Prints output as it comes, and errors on standard error with their source line. */
record TextReport(
    Streams streams, Prompter prompter, String file, java.util.Map<String, SourceFile> sources)
    implements RunReport {
  TextReport(Streams streams, Prompter prompter, String file) {
    this(streams, prompter, file, new java.util.HashMap<>());
  }

  @Override
  public void read(SourceFile source) {
    sources.put(source.name(), source);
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
  public Option<String> prompt(String text) {
    return prompter.ask(text);
  }

  @Override
  public void note(String text) {
    streams.warn(file + ": " + text + "\n");
  }

  @Override
  public void ran(Compiled compiled, Outcome outcome) {
    if (outcome instanceof Outcome.Finished finished) {
      if (!finished.value().isEmpty()) {
        display(finished.value());
      }
    } else if (outcome instanceof Outcome.Failed failed) {
      streams.warn(
          Option.of(sources.get(failed.file()))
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
