package dev.lamina.cli.internal.options;

import dev.lamina.cli.internal.terminal.CommandText;
import dev.lamina.ir.BackEnd;
import dev.lamina.ir.CompileException;
import dev.lamina.ir.Filter;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Registry;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.Step;
import dev.lamina.ir.UsageException;
import dev.lamina.languages.blocks.Type;
import dev.lamina.languages.blocks.meaning.Routines;
import dev.lamina.languages.bril.Bril;
import io.vavr.collection.List;
import java.time.Duration;
import java.util.ArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Option;

/** The options that make a pass over Bril out of a program in any language. */
public final class FilterOptions {
  private static final Pattern FILTER = Pattern.compile("(?s)([A-Za-z][\\w-]*)=(.*\\S.*)");
  private static final double USUAL_SECONDS = 10;
  private static final double MOST_SECONDS = 60;

  @Option(
      names = "--filter",
      paramLabel = "NAME=COMMAND",
      description =
          "Add a first pass that is a shell command, which reads and writes Bril's JSON. Repeatable.")
  java.util.List<String> filters = new ArrayList<>();

  @Option(
      names = "--filter-timeout",
      paramLabel = "SECONDS",
      description = "Take a filter for endless after so long on one program. The default is 10.")
  double seconds = USUAL_SECONDS;

  public boolean isEmpty() {
    return filters.isEmpty();
  }

  /** The filters among the passes of {@code registry}. */
  public static List<Step> in(Registry registry) {
    return registry.pluginPasses().filter(step -> step.type().contains(Filter.class));
  }

  /** {@code registry} with these filters. */
  public Registry addedTo(Registry registry) {
    if (!(seconds > 0 && seconds <= MOST_SECONDS)) {
      throw new UsageException(
          "--filter-timeout takes a number of seconds, above 0 and at most 60");
    }
    return isEmpty()
        ? registry
        : registry.withPasses(List.ofAll(filters).map(text -> step(text, registry)));
  }

  private Step step(String text, Registry registry) {
    Matcher parts = FILTER.matcher(text);
    if (!parts.matches()) {
      throw new UsageException(
          "--filter takes NAME=COMMAND, such as 'mine=python3 mine.py', and not '" + text + "'");
    }
    BackEnd writer = registry.backEnd(Bril.GRAMMAR);
    FrontEnd reader = registry.frontEnd("bril");
    return Filter.step(
        parts.group(1),
        parts.group(2),
        Duration.ofMillis(Math.round(seconds * 1000)),
        new Filter.Format<>(
            Bril.GRAMMAR,
            "Bril's JSON",
            program -> writer.emit(program, "bril-json", BackEnd.Options.atLevel(0)),
            (before, output) -> read(reader, before, output)));
  }

  /** JSON has no place for the {@code ARGS} comment, so that is carried over. */
  private static Bril.Program read(FrontEnd reader, Bril.Program before, SourceFile output) {
    if (!output.text().stripLeading().startsWith("{")) {
      throw new CompileException(
          output.span(0, 1), "expected '{'; anything else belongs on standard error");
    }
    Bril.Program after = Bril.GRAMMAR.cast(reader.read(output, FrontEnd.Options.DEFAULT));
    if (!parametersOfMain(after).equals(parametersOfMain(before))) {
      throw new CompileException(after.position(), "main must keep its parameters");
    }
    return before.withFunctions(after.functions());
  }

  static List<Type> parametersOfMain(Bril.Program program) {
    return program
        .functions()
        .filter(f -> f.name().equals(Routines.MAIN))
        .flatMap(Bril.Function::parameters)
        .map(Bril.Parameter::type);
  }

  List<String> spelling() {
    return CommandText.option("--filter", filters)
        .appendAll(CommandText.option("--filter-timeout", List.of(seconds).remove(USUAL_SECONDS)));
  }
}
