package dev.lamina.ir;

import dev.lamina.ir.internal.pipelines.Command;
import dev.lamina.ir.syntax.Problems;
import java.time.Duration;
import java.util.function.BiFunction;

/**
 * A pass that is a shell command: it reads a program on its standard input, and writes one on its
 * standard output. If it fails, hangs or writes anything else, a {@link PassException} says so.
 */
public final class Filter<T extends Node> extends Pass<T, T> {
  /**
   * How a language travels as text.
   *
   * @param read gets the filter's input as well as its output, and may throw a {@link
   *     CompileException}
   */
  public record Format<T extends Node>(
      Grammar<T> language,
      String name,
      java.util.function.Function<T, byte[]> write,
      BiFunction<T, SourceFile, T> read) {}

  private final String name;
  private final Command command;
  private final Format<T> format;

  private Filter(String name, Command command, Format<T> format) {
    super(format.language(), format.language());
    this.name = name;
    this.command = command;
    this.format = format;
  }

  /**
   * The step called {@code name} that runs {@code command}, for at most {@code limit} a program.
   */
  public static <T extends Node> Step step(
      String name, String command, Duration limit, Format<T> format) {
    return Step.named(name, () -> new Filter<>(name, new Command(command, limit), format));
  }

  String rule() {
    return "Runs the filter " + Problems.quote(command.text()) + ".";
  }

  @Override
  protected T translate(T program) {
    Command.Result result = command.run(format.write().apply(program));
    String problem =
        result.problem().getOrElse(result.output().length == 0 ? "writes nothing" : "");
    if (problem.isEmpty()) {
      try {
        return format
            .read()
            .apply(program, SourceFile.decode("<output of " + name + ">", result.output()));
      } catch (CompileException nonsense) {
        problem =
            "writes what is no valid program in "
                + format.name()
                + ":\n"
                + nonsense.diagnostics().take(1).map(Diagnostic::render).mkString().strip();
      }
    }
    throw new PassException(name, problem, null).withInput(program);
  }
}
