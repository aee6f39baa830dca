package dev.lamina.cli;

import dev.lamina.cli.internal.LaminaCommand;
import dev.lamina.cli.internal.WarmUp;
import dev.lamina.cli.internal.terminal.Streams;

/** The entry point of {@code ./lamina}. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    WarmUp.startFor(arguments);
    System.exit(LaminaCommand.execute(Streams.standard(), arguments));
  }
}
