package dev.lamina.ir.internal.dump;

import dev.lamina.ir.Listing;
import dev.lamina.ir.Listing.Span;
import io.vavr.collection.List;
import java.util.ArrayList;

/** Writes layouts, breaking into indented lines those that are too wide. */
final class LineBreaker {
  /** Room is kept for this many closing brackets. A longer run of them wraps. */
  private static final int MOST_CLOSERS = 6;

  private final int width;

  /** Indenting without limit would make the dump of a deep tree quadratic in size. */
  private final int deepestIndent;

  private final StringBuilder text = new StringBuilder();
  private final ArrayList<Span> spans = new ArrayList<>();
  private int lineStart;

  LineBreaker(int width) {
    this.width = width;
    this.deepestIndent = Math.min(width, 200) * 3 / 5;
  }

  /** Writes {@code label} and {@code layout}, and ends the line. */
  LineBreaker line(String label, Layout layout) {
    text.append(label);
    write(layout, 0, 0, false, false);
    newLine(0);
    return this;
  }

  Listing listing() {
    return new Listing(text.toString(), List.ofAll(spans));
  }

  /**
   * @param closers how many brackets follow on the same line
   * @param hangs whether a chain must be indented below its first link, to stand apart from what
   *     follows it
   * @param isRest whether this continues a chain that has one link a line
   */
  private void write(Layout layout, int indent, int closers, boolean hangs, boolean isRest) {
    int start = text.length();
    int slot = spans.size();
    if (layout.node != null) {
      spans.add(new Span(layout.node, start, start));
    }
    boolean isFlat = layout.isWord() || (fits(layout, closers) && !(isRest && layout.isChain()));
    text.append(layout.open);
    int ownEnd = isFlat ? writeFlat(layout) : writeBroken(layout, indent, closers, hangs);
    if (!isFlat && column() >= width && endsInManyClosers()) {
      newLine(indent);
    }
    text.append(layout.close);
    if (layout.node != null) {
      spans.set(slot, new Span(layout.node, start, layout.isChain() ? ownEnd : text.length()));
    }
  }

  /** Writes the items, and gives the offset at which the last but one ends. */
  private int writeFlat(Layout layout) {
    int ownEnd = text.length();
    String separator = "";
    for (Layout item : layout.items) {
      ownEnd = text.length();
      text.append(separator);
      write(item, 0, 0, false, false);
      separator = " ";
    }
    return ownEnd;
  }

  /** Likewise. The keyword and the labels after it make a heading, and the rest go below. */
  private int writeBroken(Layout layout, int indent, int closers, boolean hangs) {
    int restIndent = Math.min(indent + (layout.isChain() && hangs ? 2 : 0), deepestIndent);
    int inner = Math.min(restIndent + (layout.isList() ? 1 : 2), deepestIndent);
    int count = layout.items.size();
    boolean fills = layout.items.forAll(item -> item.isWord() || item.isPlain());
    boolean inHeading = !layout.isList();
    int ownEnd = text.length();
    int index = 0;
    for (Layout item : layout.items) {
      boolean isLast = index == count - 1;
      boolean isRest = isLast && layout.isChain();
      int after = isLast ? Math.min(closers + 1, MOST_CLOSERS) : 0;
      ownEnd = text.length();
      if (index > 0) {
        inHeading &= !isRest && fits(item, after + 1) && suitsHeading(layout, item, count - index);
        if (inHeading || (fills && !isRest && fits(item, after + 1))) {
          text.append(' ');
        } else {
          newLine(isRest ? restIndent : inner);
        }
      }
      write(item, isRest ? restIndent : inner, after, !isLast, isRest);
      inHeading &= item.isPlain();
      index++;
    }
    return ownEnd;
  }

  /**
   * A heading ends with a first operand if that is special: the value of a link, a callee, or the
   * test before two branches. One of many alike, such as a statement, goes below.
   */
  private static boolean suitsHeading(Layout parent, Layout item, int remaining) {
    return item.isPlain()
        || item.isWord()
        || parent.isChain()
        || (item.isList() && item.items.forAll(Layout::isWord))
        || (parent.shape == Layout.Shape.FIELDS
            && !item.isList()
            && remaining == 3
            && parent.items.size() == 4);
  }

  private boolean endsInManyClosers() {
    return text.substring(Math.max(lineStart, text.length() - MOST_CLOSERS))
        .chars()
        .allMatch(c -> c == ')' || c == ']');
  }

  private boolean fits(Layout layout, int spare) {
    return column() + layout.width + spare <= width;
  }

  private int column() {
    return text.length() - lineStart;
  }

  private void newLine(int indent) {
    lineStart = text.append('\n').length();
    text.append(" ".repeat(indent));
  }
}
