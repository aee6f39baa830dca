package dev.lamina.cli.internal.compare;

import dev.lamina.cli.internal.options.PipelineOptions;
import dev.lamina.cli.internal.terminal.CommandText;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Registry;
import dev.lamina.ir.Step;
import dev.lamina.ir.UsageException;
import io.vavr.collection.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;

/** One way to compile, under the name that a comparison shows. */
record Configuration(String name, PipelineOptions options) {
  private static final Pattern NAMED = Pattern.compile("([\\w .-]+)=(.*)", Pattern.DOTALL);
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|\\S+");

  /**
   * From {@code [NAME=]OPTIONS} or {@code [NAME=]PIPELINE}, on top of the command's own options.
   */
  static Configuration parse(String text, PipelineOptions shared) {
    Matcher named = NAMED.matcher(text);
    boolean hasName = named.matches() && !text.startsWith("-");
    String spelling = (hasName ? named.group(2) : text).strip();
    List<String> words =
        spelling.matches("(?s)(-O\\d|--).*") || spelling.isEmpty()
            ? words(spelling)
            : spelling.matches("O\\d")
                ? List.of("-" + spelling)
                : spelling.equals("default") ? List.empty() : List.of("--passes=" + spelling);
    return of(hasName ? named.group(1) : text, shared, words);
  }

  /** The command's own pipeline, and then that without each pass that can be left out. */
  static List<Configuration> ablations(
      PipelineOptions shared, Registry registry, Grammar<?> language) {
    List<Step> required = Registry.load().pipeline(language, 0).steps();
    List<Configuration> without =
        shared
            .pipeline(registry, language)
            .steps()
            .flatMap(Step::passes)
            .filter(
                step ->
                    step.from().equals(step.to())
                        && !required.exists(each -> each.includes(step.name())))
            .map(Step::name)
            .distinct()
            .map(name -> of("without " + name, shared, List.of("--disable", name)));
    return without
        .prepend(new Configuration("default", shared))
        .append(of("without Binaryen's passes", shared, List.of("--binaryen-passes=")));
  }

  /** The program as it is, then with each filter alone, then with only Lamina's optimizations. */
  static List<Configuration> ofFilters(List<String> filters, PipelineOptions shared) {
    java.util.function.Function<List<String>, List<String>> without =
        names -> CommandText.option("--disable", names);
    return filters
        .map(name -> of(name, shared, without.apply(filters.remove(name)).prepend("-O0")))
        .prepend(of("-O0", shared, without.apply(filters).prepend("-O0")))
        .appendAll(
            List.of(shared.level)
                .remove(0)
                .map(level -> of("-O" + level, shared, without.apply(filters))));
  }

  private static Configuration of(String name, PipelineOptions shared, List<String> words) {
    PipelineOptions options = new PipelineOptions();
    try {
      new CommandLine(options)
          .setOverwrittenOptionsAllowed(true)
          .setExpandAtFiles(false)
          .parseArgs(shared.spelling().appendAll(words).toJavaArray(String[]::new));
    } catch (CommandLine.ParameterException mistake) {
      throw new UsageException("in --config " + name + ": " + mistake.getMessage());
    }
    return new Configuration(name, options);
  }

  private static List<String> words(String text) {
    return List.ofAll(
        WORD.matcher(text)
            .results()
            .map(word -> word.group(word.group(1) != null ? 1 : word.group(2) != null ? 2 : 0)));
  }
}
