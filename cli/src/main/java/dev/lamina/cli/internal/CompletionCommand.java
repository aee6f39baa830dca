package dev.lamina.cli.internal;

import dev.lamina.cli.internal.terminal.ExitStatus;
import dev.lamina.cli.internal.terminal.Streams;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Registry;
import dev.lamina.ir.Step;
import java.util.Iterator;
import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    description = "Print a script that completes commands, options, passes and languages.",
    footer = "%nIn ~/.bashrc or ~/.zshrc: source <(lamina completion)")
public final class CompletionCommand implements Callable<Integer> {
  enum Shell {
    BASH,
    ZSH
  }

  @Parameters(
      paramLabel = "SHELL",
      arity = "0..1",
      description = "bash or zsh; the one script serves both.")
  Shell shell = Shell.BASH;

  private final Streams streams;

  CompletionCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() {
    streams.print(AutoComplete.bash("lamina", LaminaCommand.parser(streams)));
    return ExitStatus.SUCCESS;
  }

  public static final class Languages implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Registry.load().frontEnds().map(FrontEnd::name).iterator();
    }
  }

  public static final class Passes implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Registry.load().passes().map(Step::name).iterator();
    }
  }
}
