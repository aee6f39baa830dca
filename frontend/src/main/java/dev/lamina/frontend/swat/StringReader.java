package dev.lamina.frontend.swat;

import dev.lamina.frontend.internal.Problems;
import dev.lamina.ir.CompileException;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.SourceFile;
import dev.lamina.languages.swat.Swat;
import io.vavr.collection.List;
import java.util.ArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads one Scheme string, as lines that each know where in the file they start. */
final class StringReader {
  private static final String ESCAPES = "\"\\|'abtnvfr";
  private static final String ESCAPED = "\"\\|'\u0007\b\t\n\u000b\f\r";
  private static final Pattern CODE_POINT = Pattern.compile("x0*(\\p{XDigit}{1,6});");
  private static final Pattern CONTINUATION = Pattern.compile("[ \t]*(\r\n?|\n)[ \t]*");

  private final SourceFile file;
  private final String text;
  private final int start;
  private final Problems problems;
  private final ArrayList<Swat.Line> lines = new ArrayList<>();
  private final StringBuilder line = new StringBuilder();
  private int lineStart;
  private int at;

  /** {@code start} is the offset of the opening quotation mark. */
  StringReader(SourceFile file, int start, Problems problems) {
    this.problems = problems;
    this.file = file;
    this.text = file.text();
    this.start = start;
    this.at = start + 1;
    this.lineStart = at;
  }

  Datum.Text read() {
    for (char unit = next(); unit != '"'; unit = next()) {
      if (unit == '\\') {
        escape();
      } else if (unit != '\r') {
        add(unit);
      } else if (!text.startsWith("\n", at)) {
        endLine();
      }
    }
    endLine();
    return new Datum.Text(List.ofAll(lines), file.span(start, at));
  }

  private char next() {
    if (at == text.length()) {
      throw new CompileException(file.span(start, start + 1), "this string is never closed");
    }
    return text.charAt(at++);
  }

  private void escape() {
    Matcher code = CODE_POINT.matcher(text).region(at, text.length());
    Matcher continuation = CONTINUATION.matcher(text).region(at, text.length());
    if (code.lookingAt() && Character.isValidCodePoint(Integer.parseInt(code.group(1), 16))) {
      at = code.end();
      add(Integer.parseInt(code.group(1), 16));
    } else if (continuation.lookingAt()) {
      at = continuation.end();
    } else {
      int index = ESCAPES.indexOf(next());
      if (index < 0) {
        problems.add(
            new Diagnostic(file.span(at - 2, at), "a Scheme string has no such escape")
                .withHint("write \\\\ for a backslash that JavaScript is to see"));
      } else {
        add(ESCAPED.charAt(index));
      }
    }
  }

  private void add(int codePoint) {
    if (codePoint == '\n') {
      endLine();
    } else {
      line.appendCodePoint(codePoint);
    }
  }

  private void endLine() {
    lines.add(Swat.Line.of(line.toString()).at(file.span(lineStart, at)));
    line.setLength(0);
    lineStart = at;
  }
}
