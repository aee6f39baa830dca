package dev.lamina.cli.internal;

import dev.lamina.cli.internal.check.CheckCommand;
import dev.lamina.cli.internal.check.FuzzCommand;
import dev.lamina.cli.internal.compare.CompareCommand;
import dev.lamina.cli.internal.compile.CompileCommand;
import dev.lamina.cli.internal.dump.DumpCommand;
import dev.lamina.cli.internal.dump.LanguagesCommand;
import dev.lamina.cli.internal.dump.OptCommand;
import dev.lamina.cli.internal.dump.PassesCommand;
import dev.lamina.cli.internal.explore.ExploreCommand;
import dev.lamina.cli.internal.faults.Rejection;
import dev.lamina.cli.internal.grade.GradeCommand;
import dev.lamina.cli.internal.profile.ProfileCommand;
import dev.lamina.cli.internal.run.RunCommand;
import dev.lamina.cli.internal.scaffold.NewCommand;
import dev.lamina.cli.internal.serve.ServeCommand;
import dev.lamina.cli.internal.terminal.ExitStatus;
import dev.lamina.cli.internal.terminal.Streams;
import dev.lamina.ir.DeepStack;
import dev.lamina.ir.Position;
import dev.lamina.ir.Spelling;
import dev.lamina.ir.UsageException;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.Map;
import io.vavr.collection.Set;
import io.vavr.control.Option;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Picks the command, and turns whatever goes wrong into a message and an exit status. */
@Command(
    name = "lamina",
    description = "Compiles Source to WebAssembly through a chain of small passes.",
    synopsisSubcommandLabel = "COMMAND",
    footer = "%nRun 'lamina COMMAND --help' for a command's options.")
public final class LaminaCommand implements Callable<Integer> {
  @CommandLine.Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show this help.")
  boolean wantsHelp;

  @CommandLine.Option(
      names = {"-V", "--version"},
      description = "Show the versions of Lamina, Binaryen, V8 and Java.")
  boolean wantsVersion;

  private final Streams streams;

  private LaminaCommand(Streams streams) {
    this.streams = streams;
  }

  /** Runs one command line and gives its exit status. */
  public static int execute(Streams streams, String... arguments) {
    Map<String, Object> commands = commands(streams);
    Set<String> names = commands.keySet();
    String first = arguments.length == 0 ? "-" : arguments[0];
    if (!names.contains(first) && !first.startsWith("-")) {
      String advice =
          Spelling.suggestion(first, names).getOrElse("choose from " + names.mkString(", "));
      streams.warn("lamina: there is no command '" + first + "'; " + advice + "\n");
      return ExitStatus.WRONG_USAGE;
    }
    // Reading a command's annotations is much of the start-up time, so read only the one in use.
    CommandLine line =
        parser(streams, names.contains(first) ? commands.filterKeys(first::equals) : commands);
    try {
      return DeepStack.call(() -> line.execute(arguments));
    } catch (VirtualMachineError | LinkageError | AssertionError failure) {
      return report(
          streams, failure, line.getSubcommands().getOrDefault(first, line).getCommandSpec());
    } finally {
      streams.out().flush();
    }
  }

  /** What runs when no command is named. */
  @Override
  public Integer call() {
    if (!wantsVersion) {
      parser(streams).usage(streams.err());
      return ExitStatus.WRONG_USAGE;
    }
    streams.print(Version.lines().mkString("", "\n", "\n"));
    return ExitStatus.SUCCESS;
  }

  /** With every command. */
  static CommandLine parser(Streams streams) {
    return parser(streams, commands(streams));
  }

  private static CommandLine parser(Streams streams, Map<String, Object> commands) {
    CommandLine line = new CommandLine(new LaminaCommand(streams));
    commands.forEach((name, command) -> line.addSubcommand(name, command));
    // A configuration is itself spelt with options.
    Option.of(line.getSubcommands().get("compare"))
        .forEach(compare -> compare.setAllowOptionsAsOptionParameters(true));
    return line.setOut(streams.out())
        .setErr(streams.err())
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((mistake, unused) -> misused(streams, mistake))
        .setExecutionExceptionHandler(
            (failure, failed, unused) -> report(streams, failure, failed.getCommandSpec()));
  }

  private static Map<String, Object> commands(Streams streams) {
    return LinkedHashMap.<String, Object>empty()
        .put("run", new RunCommand(streams))
        .put("compile", new CompileCommand(streams))
        .put("dump", new DumpCommand(streams))
        .put("opt", new OptCommand(streams))
        .put("explore", new ExploreCommand(streams))
        .put("serve", new ServeCommand(streams))
        .put("check", new CheckCommand(streams))
        .put("fuzz", new FuzzCommand(streams))
        .put("compare", new CompareCommand(streams))
        .put("profile", new ProfileCommand(streams))
        .put("passes", new PassesCommand(streams))
        .put("languages", new LanguagesCommand(streams))
        .put("new", new NewCommand(streams))
        .put("grade", new GradeCommand(streams))
        .put("completion", new CompletionCommand(streams));
  }

  private static int misused(Streams streams, ParameterException mistake) {
    streams.warn("lamina: " + mistake.getMessage() + "\n");
    UnmatchedArgumentException.printSuggestions(mistake, streams.err());
    streams.warn(
        "Try '" + mistake.getCommandLine().getCommandSpec().qualifiedName() + " --help'.\n");
    return ExitStatus.WRONG_USAGE;
  }

  private static int report(Streams streams, Throwable failure, CommandSpec command) {
    if (failure instanceof Streams.Closed) {
      return ExitStatus.SUCCESS;
    } else if (failure instanceof UsageException) {
      streams.warn("lamina: " + failure.getMessage() + "\n");
      return ExitStatus.WRONG_USAGE;
    }
    Rejection rejection = Rejection.of(failure, Position.NONE, command);
    streams.warn(rejection.render());
    return rejection.exitStatus();
  }
}
