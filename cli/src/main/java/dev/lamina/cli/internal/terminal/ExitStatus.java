package dev.lamina.cli.internal.terminal;

/** The exit statuses. With several files, the highest counts. */
public final class ExitStatus {
  public static final int SUCCESS = 0;
  public static final int PROGRAM_FAILED = 1;
  public static final int WRONG_USAGE = 2;
  public static final int COMPILE_ERROR = 3;
  public static final int PASS_AT_FAULT = 4;

  private ExitStatus() {}
}
