package dev.lamina.cli.internal.dump;

import dev.lamina.cli.internal.options.InputOptions;
import dev.lamina.cli.internal.terminal.ExitStatus;
import dev.lamina.cli.internal.terminal.Streams;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Registry;
import dev.lamina.ir.Step;
import io.vavr.collection.List;
import java.util.ArrayList;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Show the grammars of the intermediate languages.", sortOptions = false)
public final class LanguagesCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "NAME",
      description = "Show these whole. By default, each language of the chain as its difference.")
  java.util.List<String> names = new ArrayList<>();

  @Option(names = "--diff", description = "Show differences, even for named languages.")
  boolean isDiff;

  @Option(names = "--whole", description = "Show whole grammars, even for the chain.")
  boolean isWhole;

  @Mixin final InputOptions input = new InputOptions();

  private final Streams streams;

  public LanguagesCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() {
    Registry registry = input.registry();
    Grammar<?> first = input.frontEnd(registry, "").language();
    List<Grammar<?>> languages =
        names.isEmpty()
            ? registry
                .pipeline(first, 0)
                .steps()
                .<Grammar<?>>map(Step::to)
                .prepend(first)
                .distinct()
            : List.ofAll(names).map(registry::language);
    boolean asDifference = isDiff || (names.isEmpty() && !isWhole);
    streams.print(
        languages
            .map(language -> asDifference ? language.describeDifference() : language.describe())
            .mkString("\n"));
    return ExitStatus.SUCCESS;
  }
}
