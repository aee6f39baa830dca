package dev.lamina.ir.internal.notation;

import static java.util.Objects.requireNonNull;

import dev.lamina.ir.Listing;
import dev.lamina.ir.Listing.Span;
import io.vavr.collection.List;
import java.util.ArrayList;

/** Writes {@link Doc}s into lines of some width, and notes where each node is. */
final class Page {
  /** Room is kept for this much of what follows a group. A longer run of brackets wraps. */
  private static final int MOST_FOLLOWING = 16;

  private static final int FEWEST_TO_WRAP = 6;

  private final int width;

  /** Indenting without limit would make the text of a deep tree quadratic in size. */
  private final int deepestIndent;

  private final StringBuilder text = new StringBuilder();
  private final ArrayList<Span> spans = new ArrayList<>();
  private int lineStart;

  /** The indentation of a line with nothing on it yet, which an empty line never gets. */
  private int owed;

  private int lastWordEnd;
  private int openSpan = -1;

  Page(int width) {
    this.width = width;
    this.deepestIndent = Math.min(width, 200) * 3 / 5;
  }

  void line(Doc doc) {
    write(doc, 0, false, 0);
    newLine(0);
  }

  Listing listing() {
    return new Listing(text.toString(), List.ofAll(spans));
  }

  /** {@code following} is the width of what must stand on the same line after {@code doc}. */
  private void write(Doc doc, int indent, boolean isFlat, int following) {
    switch (doc.kind) {
      case TEXT -> append(doc.text);
      case BRACKET -> {
        if (!isFlat && column() >= width && mayWrapBefore(doc.text)) {
          newLine(indent);
        }
        append(doc.text);
      }
      case LINE -> {
        if (isFlat) {
          append(doc.text);
        } else {
          newLine(indent);
        }
      }
      case JOIN -> writeAll(doc.parts, indent, isFlat, following);
      case INDENT ->
          write(doc.parts.head(), Math.min(indent + doc.amount, deepestIndent), isFlat, following);
      case GROUP -> {
        boolean fits = doc.width <= doc.amount && fits(doc.width + following);
        write(doc.parts.head(), indent, isFlat || fits, following);
      }
      case HUG -> {
        boolean fits = isFlat || fits(doc.width + following);
        boolean hugs = fits(doc.amount) && indent + 2 + doc.parts.last().width + following > width;
        write(doc.parts.get(hugs ? 0 : 1), indent, fits, following);
      }
      case MARK -> {
        append("");
        int outer = openSpan;
        openSpan = spans.size();
        spans.add(new Span(requireNonNull(doc.node), text.length(), -1));
        write(doc.parts.head(), indent, isFlat, following);
        endSpan();
        openSpan = outer;
      }
      case REST -> {
        endSpan();
        write(doc.parts.head(), indent, isFlat, following);
      }
    }
  }

  private void writeAll(List<Doc> parts, int indent, boolean isFlat, int following) {
    Doc[] docs = parts.toJavaArray(Doc[]::new);
    int[] after = new int[docs.length];
    int next = following;
    for (int i = docs.length - 1; i >= 0; i--) {
      after[i] = next;
      next = Math.min(docs[i].head + (docs[i].canBreak ? 0 : next), MOST_FOLLOWING);
    }
    for (int i = 0; i < docs.length; i++) {
      write(docs[i], indent, isFlat, after[i]);
    }
  }

  private void endSpan() {
    Span span = spans.get(openSpan);
    if (span.end() < 0) {
      spans.set(openSpan, new Span(span.node(), span.start(), Math.max(span.start(), lastWordEnd)));
    }
  }

  private boolean mayWrapBefore(String bracket) {
    return "([".contains(bracket)
        ? !Character.isLetterOrDigit(text.charAt(text.length() - 1))
        : text.substring(Math.max(0, text.length() - FEWEST_TO_WRAP))
            .chars()
            .allMatch(c -> c == ')' || c == ']');
  }

  private boolean fits(int columns) {
    return column() + columns <= width;
  }

  private int column() {
    return text.length() - lineStart + owed;
  }

  private void append(String word) {
    text.append(" ".repeat(owed)).append(word);
    owed = 0;
    lastWordEnd = word.isBlank() ? lastWordEnd : text.length();
  }

  private void newLine(int indent) {
    lineStart = text.append('\n').length();
    owed = indent;
  }
}
