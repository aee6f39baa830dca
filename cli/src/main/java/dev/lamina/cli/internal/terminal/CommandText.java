package dev.lamina.cli.internal.terminal;

import io.vavr.collection.List;
import io.vavr.control.Option;

/** Spells a command so that it can be pasted into a shell. */
public final class CommandText {
  private CommandText() {}

  public static String of(List<String> arguments) {
    // Lamina's own properties change what a command does.
    Option<String> setting =
        Option.of(System.getenv("LAMINA_JAVA_OPTS"))
            .filter(options -> options.contains("-Dlamina."))
            .map(options -> "LAMINA_JAVA_OPTS=" + quoted(options));
    return arguments
        .prepend(System.getProperty("lamina.command", "./lamina"))
        .map(CommandText::quoted)
        .prependAll(setting)
        .mkString(" ");
  }

  private static String quoted(String word) {
    return word.matches("[\\w./,:=+@-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  /** An option with each of its values; nothing if it has none. */
  public static List<String> option(String name, Iterable<?> values) {
    return List.ofAll(values).flatMap(value -> List.of(name, value.toString()));
  }

  /** What was typed for an option of {@code command}, if it has that option. */
  public static List<String> valuesOf(
      picocli.CommandLine.Model.CommandSpec command, String option) {
    return Option.of(command.findOption(option))
        .toList()
        .flatMap(found -> found.originalStringValues());
  }
}
