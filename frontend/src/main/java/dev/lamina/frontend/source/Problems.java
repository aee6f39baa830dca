package dev.lamina.frontend.source;

import dev.lamina.ir.CompileException;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.Position;
import dev.lamina.ir.SourceFile;
import io.vavr.Tuple;
import io.vavr.collection.List;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Set;

/** The errors and warnings found so far in one program. */
final class Problems {
  static final int MOST_REPORTED = 50;
  static final int LONGEST_QUOTE = 200;

  private final ArrayList<Diagnostic> found = new ArrayList<>();
  private final ArrayList<Diagnostic> warnings = new ArrayList<>();
  private int phaseStart;
  private int typeErrors;

  /** A user's text, made safe to show inside a message. */
  static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
  }

  void report(Position position, String message) {
    report(new Diagnostic(position, message));
  }

  void report(Position position, String message, String hint) {
    report(new Diagnostic(position, message).withHint(hint));
  }

  void report(Diagnostic diagnostic) {
    found.add(diagnostic);
    if (found.size() - typeErrors >= MOST_REPORTED) {
      throw failure();
    }
  }

  /** Type errors do not count towards the limit: one run reports them all. */
  void reportTypeError(Diagnostic diagnostic) {
    found.add(diagnostic);
    typeErrors++;
  }

  void warn(Diagnostic warning) {
    warnings.add(warning);
  }

  /** The first warning on each line that has no error, file by file in the order of the text. */
  List<Diagnostic> warnings() {
    record Line(SourceFile file, int number) {
      Line(Diagnostic about) {
        this(about.position().file(), about.position().line());
      }
    }
    Set<Line> taken = List.ofAll(found).map(Line::new).toJavaSet();
    return List.ofAll(warnings)
        .filter(warning -> taken.add(new Line(warning)))
        .sortBy(warning -> Tuple.of(warning.position().file().name(), warning.position().start()));
  }

  /** Puts the errors since the last call in the order of the text, ahead of any still to come. */
  void endPhase() {
    found
        .subList(phaseStart, found.size())
        .sort(Comparator.comparingInt(diagnostic -> diagnostic.position().start()));
    phaseStart = found.size();
  }

  /** The exception that ends reading at once, with this error and all before it. */
  CompileException fatal(Position position, String message) {
    found.add(new Diagnostic(position, message));
    return failure();
  }

  void throwIfAny() {
    if (!found.isEmpty()) {
      throw failure();
    }
  }

  private CompileException failure() {
    endPhase();
    return new CompileException(List.ofAll(found).distinct());
  }
}
