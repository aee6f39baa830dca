package dev.lamina.cli.internal.faults;

import dev.lamina.cli.internal.plugins.PluginLoader;
import dev.lamina.cli.internal.terminal.ExitStatus;
import dev.lamina.ir.CompileException;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.PassException;
import dev.lamina.ir.Position;
import io.vavr.collection.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** Why a file was not compiled: its own mistakes, or a fault in the compiler. */
public record Rejection(List<Diagnostic> diagnostics, int exitStatus) {
  /** The limit on memory that the launcher has fitted Java into. */
  private static final @Nullable String ULIMIT = System.getProperty("lamina.ulimit");

  /** {@code file} is where to report a failure that has no position of its own. */
  public static Rejection explain(Throwable failure, Position file) {
    if (failure instanceof CompileException mistakes) {
      return new Rejection(mistakes.diagnostics(), ExitStatus.COMPILE_ERROR);
    } else if (failure instanceof OutOfMemoryError && ULIMIT != null) {
      Diagnostic error = new Diagnostic(file, "there is not enough memory under '" + ULIMIT + "'");
      return new Rejection(
          List.of(error.withHint("raise or remove that limit")), ExitStatus.WRONG_USAGE);
    } else if (failure instanceof StackOverflowError || failure instanceof OutOfMemoryError) {
      return explain(new CompileException(file, "this program is too large to compile"), file);
    }
    return new Rejection(
        List.of(new Diagnostic(file, describe(failure))), ExitStatus.PASS_AT_FAULT);
  }

  /** Also saves a reproducer if the compiler is at fault, and says where. */
  public static Rejection of(Throwable failure, Position file, CommandSpec command) {
    Rejection plain = explain(failure, file);
    return plain.exitStatus != ExitStatus.PASS_AT_FAULT
        ? plain
        : new Rejection(
            plain.diagnostics.map(fault -> fault.withHint(Reproducer.save(failure, command))),
            plain.exitStatus);
  }

  private static String describe(Throwable failure) {
    if (failure instanceof PassException) {
      return String.valueOf(failure.getMessage());
    }
    return List.of(failure.getStackTrace())
        .find(frame -> PluginLoader.NAME.equals(frame.getClassLoaderName()))
        .map(frame -> "a plug-in crashed at " + frame.getFileName() + ":" + frame.getLineNumber())
        .getOrElse("internal error")
        .concat(": " + failure);
  }

  public String render() {
    return diagnostics.map(Diagnostic::render).mkString();
  }
}
