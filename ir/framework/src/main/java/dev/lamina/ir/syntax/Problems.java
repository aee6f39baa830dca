package dev.lamina.ir.syntax;

import dev.lamina.ir.CompileException;
import dev.lamina.ir.DeepStack;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Position;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.Spelling;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The errors and warnings found so far in one program. Work that finds an error either {@linkplain
 * #report reports} it and goes on, or throws a {@link CompileException} to the nearest {@link
 * #attempt}.
 */
public final class Problems {
  /** Reading ends at this many errors. Later ones tend to be echoes. */
  public static final int MOST = 50;

  /** Where {@link #quote} cuts a text off. */
  public static final int LONGEST_QUOTE = 200;

  private record Line(SourceFile file, int number) {
    Line(Diagnostic about) {
      this(about.position().file(), about.position().line());
    }
  }

  private final ArrayList<Diagnostic> errors = new ArrayList<>();
  private final ArrayList<Diagnostic> warnings = new ArrayList<>();
  private int phaseStart;
  private int counted;
  private int failures;
  private boolean isGivenUp;

  /**
   * Gives what {@code reading} gives, or throws all the errors that it found. It runs on a {@link
   * DeepStack}, and {@code options} hears of its warnings.
   */
  public static <T> T gather(FrontEnd.Options options, Function<Problems, T> reading) {
    Problems problems = new Problems();
    return DeepStack.call(
        () -> {
          try {
            Option<T> result = problems.attempt(() -> reading.apply(problems));
            problems.throwIfAny();
            return result.getOrElseThrow(
                () -> new IllegalStateException("reading failed, but reported no error"));
          } finally {
            problems.warnings().forEach(options.onWarning());
          }
        });
  }

  /** A user's text in quotation marks, made safe to show inside a message. */
  public static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
  }

  /** Says "there is no KIND 'NAME'", and suggests the nearest of the {@code known} names. */
  public static CompileException unknown(
      Position position, String kind, String name, Iterable<String> known) {
    return new CompileException(
        new Diagnostic(
            position, "there is no " + kind + " " + quote(name), Spelling.suggestion(name, known)));
  }

  /** To be thrown by work that depends on something whose error has been reported. */
  public static CompileException alreadyReported() {
    return new CompileException(List.empty());
  }

  public void report(Position position, String message) {
    report(new Diagnostic(position, message));
  }

  public void report(Position position, String message, String hint) {
    report(new Diagnostic(position, message).withHint(hint));
  }

  /** Notes an error that the work can go on from. */
  public void report(Diagnostic error) {
    reportBeyondLimit(error);
    if (++counted >= MOST) {
      throw giveUp();
    }
  }

  /** As {@link #report}, for a kind of error of which one run must show all. */
  public void reportBeyondLimit(Diagnostic error) {
    errors.add(error);
    failures++;
  }

  /** Of the warnings on one line, the first is kept, unless the line has an error. */
  public void warn(Diagnostic warning) {
    warnings.add(warning);
  }

  /** None if {@code work} throws an error, which is then noted. */
  public <T> Option<T> attempt(Supplier<T> work) {
    try {
      return Option.some(work.get());
    } catch (CompileException failure) {
      if (isGivenUp) {
        throw failure;
      }
      failure.diagnostics().forEach(this::report);
      failures++;
      return Option.none();
    }
  }

  /** As {@link #attempt}, and tells whether {@code work} succeeded. */
  public boolean run(Runnable work) {
    return attempt(
            () -> {
              work.run();
              return true;
            })
        .isDefined();
  }

  /** Checks every item, even if an earlier one is wrong, and fails if any is. */
  public <T, R> List<R> all(List<T> items, Function<T, R> check) {
    return items
        .map(item -> attempt(() -> check.apply(item)))
        .map(each -> each.getOrElseThrow(Problems::alreadyReported));
  }

  /** Grows with each error, and each attempt that fails. */
  public int failures() {
    return failures;
  }

  /** Puts the errors since the last call in the order of the text, ahead of any still to come. */
  public void endPhase() {
    java.util.List<Diagnostic> phase = errors.subList(phaseStart, errors.size());
    List<Diagnostic> sorted = inOrder(List.ofAll(phase));
    phase.clear();
    sorted.forEach(errors::add);
    phaseStart = errors.size();
  }

  /** The exception that ends reading at once, with this error and all before it. */
  public CompileException fatal(Position position, String message) {
    errors.add(new Diagnostic(position, message));
    return giveUp();
  }

  /** Ends reading if there is any error, as between parsing and checking. */
  public void throwIfAny() {
    if (!errors.isEmpty()) {
      throw giveUp();
    }
  }

  private CompileException giveUp() {
    isGivenUp = true;
    endPhase();
    return new CompileException(List.ofAll(errors).distinct());
  }

  private List<Diagnostic> warnings() {
    Set<Line> taken = List.ofAll(errors).map(Line::new).toJavaSet();
    return inOrder(List.ofAll(warnings).filter(warning -> taken.add(new Line(warning))));
  }

  private static List<Diagnostic> inOrder(List<Diagnostic> diagnostics) {
    return List.ofAll(diagnostics.groupBy(each -> each.position().file()).values())
        .flatMap(inOneFile -> inOneFile.sortBy(each -> each.position().start()));
  }
}
