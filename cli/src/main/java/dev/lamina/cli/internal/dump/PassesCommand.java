package dev.lamina.cli.internal.dump;

import dev.lamina.cli.internal.options.InputOptions;
import dev.lamina.cli.internal.options.PipelineOptions;
import dev.lamina.cli.internal.terminal.ExitStatus;
import dev.lamina.cli.internal.terminal.Streams;
import dev.lamina.ir.Registry;
import dev.lamina.ir.Step;
import io.vavr.collection.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description = "List the chain: each pass, the language it gives, and its rule.",
    sortOptions = false)
public final class PassesCommand implements Callable<Integer> {
  @Mixin final InputOptions input = new InputOptions();
  @Mixin final PipelineOptions passes = new PipelineOptions();

  private final Streams streams;

  public PassesCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() {
    Registry registry = input.registry();
    List<Step> steps =
        passes.pipeline(registry, input.frontEndForPlugins(registry).language()).steps();
    List<String> names = padded(steps.map(Step::name));
    List<String> languages = padded(steps.map(step -> step.from() + " -> " + step.to()));
    streams.print(
        steps
            .zipWithIndex(
                (step, i) -> (names.get(i) + languages.get(i) + step.rule()).strip() + "\n")
            .mkString());
    return ExitStatus.SUCCESS;
  }

  private static List<String> padded(List<String> column) {
    int width = column.map(String::length).max().getOrElse(0) + 2;
    return column.map(cell -> cell + " ".repeat(width - cell.length()));
  }
}
