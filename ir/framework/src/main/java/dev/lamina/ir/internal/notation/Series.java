package dev.lamina.ir.internal.notation;

import dev.lamina.ir.internal.notation.Phrase.Shape;
import io.vavr.collection.List;
import java.util.ArrayList;

/** Lays out phrases that follow one another: as lines, between commas, or around an operator. */
final class Series {
  /** Breaking brackets that hold this little gains nothing. */
  private static final int NEVER_BROKEN = 14;

  /** The room that a last item needs, to start on the line of the bracket before it. */
  private static final int ROOM_TO_START = 16;

  private Series() {}

  /** One below another. Only the last may go on in lines of its own, as the body of a let does. */
  static Phrase lines(List<Phrase> phrases) {
    ArrayList<Doc> docs = new ArrayList<>();
    Phrase previous = null;
    boolean isLabelled = false;
    for (List<Phrase> rest = phrases; !rest.isEmpty(); rest = rest.tail()) {
      Phrase next = rest.head();
      Doc line = (rest.tail().isEmpty() ? next : next.atLeast(Tightness.LOOSE)).statement();
      if (previous != null) {
        boolean isApart = previous.shape() == Shape.DEFINITION || next.shape() == Shape.DEFINITION;
        line = Doc.join(isApart ? Doc.LINE : Doc.NOTHING, Doc.LINE, line);
      }
      docs.add(isLabelled && next.shape() != Shape.LABEL ? line.indented(2) : line);
      isLabelled |= next.shape() == Shape.LABEL;
      previous = next;
    }
    Shape shape = phrases.head().shape() == Shape.DEFINITION ? Shape.DEFINITION : Shape.PLAIN;
    return new Phrase(Doc.join(docs), Tightness.LINES, shape, null);
  }

  /** A list that has no brackets of its own. */
  static Phrase separated(List<Phrase> items, String separator) {
    if (items.tail().isEmpty()) {
      return items.head();
    }
    String mark = separator.strip();
    if (separator.isEmpty() || mark.equals(",") || mark.equals(";")) {
      List<Doc> docs = items.map(item -> item.atLeast(Tightness.LOOSE).doc());
      return Phrase.closed(between(docs, mark.isEmpty() ? "," : mark).indented(4));
    } else if (!mark.isEmpty() && separator.startsWith(" ")) {
      Tightness tightness = Tightness.ofInfix(mark);
      Phrase chain = Phrase.closed(items.head().atLeast(tightness.right()).doc());
      for (Phrase item : items.tail()) {
        chain = operation(chain.open(), Doc.text(mark), item, tightness);
      }
      return chain;
    }
    List<Doc> docs = items.map(item -> item.atLeast(Tightness.CLOSED).doc());
    return mark.isEmpty()
        ? Phrase.closed(between(docs, "").indented(2))
        : Phrase.closed(Doc.join(docs.intersperse(Doc.text(separator))));
  }

  static Phrase infix(Phrase left, Doc operator, Phrase right) {
    Tightness tightness = Tightness.ofInfix(operator.text);
    Phrase first = left.atLeast(tightness.left());
    return operation(
        first.tightness() == tightness ? first.open() : first.doc(), operator, right, tightness);
  }

  private static Phrase operation(Doc left, Doc operator, Phrase right, Tightness tightness) {
    Doc second = right.atLeast(tightness.right()).doc();
    Doc gap = left.width + second.width <= NEVER_BROKEN ? Doc.SPACE : Doc.SPACE_OR_LINE;
    Doc rest = Doc.join(gap, operator, Doc.SPACE, second).indented(2);
    return new Phrase(Doc.join(left, rest), tightness, Shape.PLAIN, null);
  }

  /** In a heading, what breaks is indented further than the block that follows. */
  static Doc bracketed(char bracket, List<Phrase> phrases, boolean isInHeading) {
    List<Phrase> items = phrases.map(item -> item.atLeast(Tightness.LOOSE));
    List<Doc> docs = items.map(Phrase::doc);
    Doc open = Doc.bracket(bracket);
    Doc close = Doc.bracket(bracket == '(' ? ')' : ']');
    Doc inLine = Doc.join(open, Doc.join(docs.intersperse(Doc.text(", "))), close);
    if (inLine.width <= NEVER_BROKEN) {
      return inLine;
    }
    Doc below = Doc.join(Doc.MAYBE_LINE, between(docs, ",").grouped());
    Doc apart = Doc.join(open, below.indented(isInHeading ? 4 : 2), close);
    Phrase last = items.last();
    int before = Doc.join(docs.init()).width + 2 * docs.size();
    int room = before + Math.max(last.open().head, ROOM_TO_START);
    if (last.shape() == Shape.BLOCK || last.shape() == Shape.HEADED) {
      return Doc.hug(inLine, apart, Doc.LINE, room);
    } else if (last.hasBlock() || !last.open().canBreak) {
      return apart.grouped();
    } else if (isInHeading && items.size() == 1) {
      return Doc.hug(inLine.indented(2), apart, Doc.LINE, room);
    }
    return last.tightness().isAtLeast(Tightness.PREFIX) && before <= NEVER_BROKEN
        ? Doc.hug(inLine, apart, last.open(), room)
        : apart.grouped();
  }

  /** Simple items fill their lines, and others get one each. */
  private static Doc between(List<Doc> items, String mark) {
    boolean fills = items.forAll(item -> !item.canBreak);
    ArrayList<Doc> docs = new ArrayList<>();
    Doc separator = Doc.text(mark);
    docs.add(items.head());
    for (Doc item : items.tail()) {
      Doc next = Doc.join(Doc.SPACE_OR_LINE, item);
      docs.add(separator);
      docs.add(fills ? next.grouped() : next);
    }
    return Doc.join(docs);
  }
}
