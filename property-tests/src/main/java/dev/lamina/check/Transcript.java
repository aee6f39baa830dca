package dev.lamina.check;

import dev.lamina.engine.Outcome;
import dev.lamina.engine.RunOptions;
import dev.lamina.engine.Terminal;
import dev.lamina.ir.Behaviour;
import dev.lamina.ir.Execution;
import dev.lamina.ir.Node;
import dev.lamina.ir.SourceFile;
import dev.lamina.languages.source.HostFunction;
import dev.lamina.languages.wasm.ImportName;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** Notes what a compiled program does, so that runs can be compared. */
public final class Transcript implements Terminal {
  /** Makes chance and time the same in every run. */
  public static final SourceFile STEADY_HOST =
      SourceFile.of(
          "steady-host.js",
          """
          let state = 1, now = 0;
          exports.math = { random: () => (state = (state * 48271) % 2147483647) / 2147483647 };
          exports.misc = { get_time: () => ++now };
          """);

  private final Execution.Input input;
  private List<String> reversed = List.empty();

  /** Gives the program no input. */
  public Transcript() {
    this(Option::none);
  }

  public Transcript(Execution.Input input) {
    this.input = input;
  }

  /**
   * Adds the steady host if {@code program}, in any language, needs it: a host file costs a fresh
   * V8.
   */
  public static RunOptions steady(RunOptions options, Node program) {
    boolean isUnsteady =
        program
            .descendants(HostFunction.class)
            .map(HostFunction::entity)
            .appendAll(program.descendants(ImportName.class).map(ImportName::field))
            .exists(name -> name.matches("(random|get_time)(\\(.*)?"));
    return isUnsteady ? options.withHosts(options.hosts().prepend(STEADY_HOST)) : options;
  }

  public Behaviour behaviour(Outcome outcome) {
    return new Behaviour(reversed.reverse(), ending(outcome), HashMap.empty());
  }

  private static Behaviour.Ending ending(Outcome outcome) {
    if (outcome instanceof Outcome.Finished finished) {
      return new Behaviour.Value(finished.value());
    } else if (outcome instanceof Outcome.Failed failed) {
      return new Behaviour.Failure(
          failed.message(), failed.file() + ":" + failed.line() + ":" + failed.column());
    }
    return new Behaviour.Inconclusive("it did not end within its time limit");
  }

  @Override
  public void display(String text) {
    reversed = reversed.prepend(text);
  }

  @Override
  public void draw(String diagram) {}

  @Override
  public Option<String> prompt(String text) {
    return input.line();
  }
}
