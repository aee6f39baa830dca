package dev.lamina.ir;

import io.vavr.collection.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Says that a pass, front end or back end is at fault: it crashed, or produced a program that
 * breaks a rule.
 */
public final class PassException extends RuntimeException {
  /** What {@link #input} calls a program that it gives as a dump. */
  public static final String INPUT_DUMP = "input.lir";

  private static final long serialVersionUID = 1;

  private final String pass;
  private final String problem;
  private transient Supplier<List<SourceFile>> input = List::empty;

  public PassException(String pass, String problem, @Nullable Throwable cause) {
    super(pass + " " + problem, cause);
    this.pass = pass;
    this.problem = problem;
  }

  /** Says that {@code name} crashed, at the innermost line of {@code type} that was running. */
  public static PassException crash(String name, Class<?> type, Throwable failure) {
    String line =
        List.of(failure.getStackTrace())
            .find(frame -> (frame.getClassName() + "$").startsWith(type.getName() + "$"))
            .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
            .getOrElse("");
    String hint =
        failure instanceof StackOverflowError
            ? "; does a method translate the very node that it was given?"
            : line.isEmpty() && failure instanceof NullPointerException
                ? "; does a method return null?"
                : "";
    return new PassException(name, "crashed" + line + ": " + failure + hint, failure);
  }

  /** The name of the pass or back end. */
  public String pass() {
    return pass;
  }

  /** What it did, as the rest of a sentence that starts with its name. */
  public String problem() {
    return problem;
  }

  /** The files that bring the fault about, the main one first; none if they are not known. */
  public List<SourceFile> input() {
    return input.get();
  }

  /** Notes the program that the faulty code was given, and gives this exception. */
  public PassException withInput(Node program) {
    return withInput(() -> List.of(SourceFile.of(INPUT_DUMP, Dump.of(program))));
  }

  /** Notes the files that the faulty code was given, and gives this exception. */
  public PassException withInput(Supplier<List<SourceFile>> files) {
    input = files;
    return this;
  }
}
