package dev.lamina.frontend.swat;

import dev.lamina.frontend.internal.Problems;
import dev.lamina.ir.CompileException;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.internal.LookAlikes;
import io.vavr.collection.List;
import java.util.ArrayList;

/** Reads the part of Scheme's notation that Swat uses. It notes a mistake, and reads on. */
final class Reader {
  private static final String DELIMITERS = "()[]\";'`,|";

  private static final int DEEPEST = 10_000;

  private final SourceFile file;
  private final String text;
  private final Problems problems;
  private int at;
  private int depth;

  Reader(SourceFile file, Problems problems) {
    this.file = file;
    this.text = file.text();
    this.problems = problems;
    this.at = file.start();
  }

  /** Throws a {@link CompileException} with the mistakes, if there are any. */
  List<Datum> all() {
    List<Datum> data = problems.attempt(this::topLevel).getOrElse(List.empty());
    problems.throwIfAny();
    return data;
  }

  private List<Datum> topLevel() {
    List<Datum> data = items();
    while (at < text.length()) {
      note(at, "this '" + text.charAt(at) + "' closes nothing");
      at++;
      items();
    }
    return data;
  }

  private List<Datum> items() {
    ArrayList<Datum> items = new ArrayList<>();
    while (findDatum()) {
      items.add(datum());
    }
    return List.ofAll(items);
  }

  /** Skips space and comments, and tells whether a datum comes next. */
  private boolean findDatum() {
    while (at < text.length()) {
      char next = text.charAt(at);
      if (isSpace(next)) {
        at++;
      } else if (next == ';') {
        while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
          at++;
        }
      } else if (text.startsWith("#|", at)) {
        skipBlockComment();
      } else if (text.startsWith("#;", at)) {
        skipDatumComment();
      } else {
        return next != ')' && next != ']';
      }
    }
    return false;
  }

  private void skipBlockComment() {
    int start = at;
    int openComments = 0;
    do {
      if (at >= text.length()) {
        throw error(start, "this comment is never closed with |#");
      }
      int change = text.startsWith("#|", at) ? 1 : text.startsWith("|#", at) ? -1 : 0;
      openComments += change;
      at += change == 0 ? 1 : 2;
    } while (openComments > 0);
  }

  private void skipDatumComment() {
    int start = at;
    at += 2;
    descend(start);
    if (findDatum()) {
      datum();
    } else {
      note(start, "#; has nothing to comment out");
    }
    depth--;
  }

  private Datum datum() {
    return switch (text.charAt(at)) {
      case '(' -> form(')');
      case '[' -> form(']');
      case '"' -> {
        Datum.Text string = new StringReader(file, at, problems).read();
        at = string.position().end();
        yield string;
      }
      default -> atom();
    };
  }

  private Datum form(char closer) {
    int start = at++;
    descend(start);
    List<Datum> items = items();
    depth--;
    if (at == text.length()) {
      throw error(start, "this '" + text.charAt(start) + "' is never closed");
    } else if (text.charAt(at) != closer) {
      note(
          at,
          "expected '"
              + closer
              + "', to close the '"
              + text.charAt(start)
              + "' on line "
              + file.span(start, start).line());
    }
    return new Datum.Form(items, file.span(start, ++at));
  }

  private void descend(int start) {
    if (++depth > DEEPEST) {
      throw error(start, "this is nested more than " + DEEPEST + " levels deep");
    }
  }

  private Datum atom() {
    int start = at;
    while (at < text.length() && isConstituent(text.codePointAt(at))) {
      at += Character.charCount(text.codePointAt(at));
    }
    String word = text.substring(start, at);
    if (word.isEmpty()) {
      skipStray();
    } else if (Numerals.isMeantAsNumber(word)) {
      return new Datum.Numeral(word, file.span(start, at));
    } else if (word.startsWith("#") || word.equals(".")) {
      problems.add(
          new Diagnostic(
              file.span(start, at),
              "Swat has no " + word + "; its only literals are numbers",
              Habits.advice(word)));
    }
    return new Datum.Symbol(word, file.span(start, at));
  }

  private void skipStray() {
    int stray = text.codePointAt(at);
    if (DELIMITERS.indexOf(stray) >= 0) {
      String hint =
          switch (stray) {
            case '|' -> "the operators are or and bitor";
            case ',' -> "only spaces separate operands";
            default -> "nothing can be quoted, since Swat's only values are numbers";
          };
      problems.add(
          new Diagnostic(file.span(at, ++at), "Swat has no use for " + Character.toString(stray))
              .withHint(hint));
    } else {
      problems.add(LookAlikes.unexpected(file, at));
      at = LookAlikes.endOfStray(text, at);
    }
  }

  private void note(int offset, String message) {
    problems.add(new Diagnostic(file.span(offset, offset + 1), message));
  }

  private static boolean isSpace(int unit) {
    return Character.isWhitespace(unit) || Character.isSpaceChar(unit);
  }

  private static boolean isConstituent(int unit) {
    return !isSpace(unit)
        && !Character.isISOControl(unit)
        && !LookAlikes.breaksWord(unit)
        && DELIMITERS.indexOf(unit) < 0;
  }

  private CompileException error(int offset, String message) {
    return new CompileException(file.span(offset, offset + 1), message);
  }
}
