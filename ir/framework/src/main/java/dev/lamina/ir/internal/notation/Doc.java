package dev.lamina.ir.internal.notation;

import dev.lamina.ir.Node;
import io.vavr.collection.List;
import org.jspecify.annotations.Nullable;

/** Text with the places at which it may break, as in Wadler's pretty printer. */
final class Doc {
  enum Kind {
    TEXT,
    /** Text at which a line that is too long already may wrap. */
    BRACKET,
    /** Its text if the group around it fits on one line, and else a new line. */
    LINE,
    JOIN,
    INDENT,
    GROUP,
    /** Brackets whose last item may start on their line: that layout, another, and the item. */
    HUG,
    /** The text of a node. */
    MARK,
    /** The rest of a chain, before which the text of the node around it ends. */
    REST
  }

  /** Wider than any line, and too small to overflow when summed. */
  static final int ENDLESS = 1 << 20;

  static final Doc NOTHING = text("");
  static final Doc SPACE = text(" ");
  static final Doc SPACE_OR_LINE = new Doc(Kind.LINE, " ", List.empty(), 1, null);
  static final Doc MAYBE_LINE = new Doc(Kind.LINE, "", List.empty(), 0, null);
  static final Doc LINE = new Doc(Kind.LINE, "", List.empty(), ENDLESS, null);

  final Kind kind;
  final String text;
  final List<Doc> parts;

  /** The width of a leaf, the depth of an indent, or the room that a group or hug asks for. */
  final int amount;

  final @Nullable Node node;

  /** The width on one line. */
  final int width;

  /** The width up to the first place to break. */
  final int head;

  final boolean canBreak;

  private Doc(Kind kind, String text, List<Doc> parts, int amount, @Nullable Node node) {
    this.kind = kind;
    this.text = text;
    this.parts = parts;
    this.amount = amount;
    this.node = node;
    int total = parts.isEmpty() ? amount : 0;
    int first = kind == Kind.LINE ? 0 : total;
    boolean breaks = kind == Kind.LINE;
    for (Doc part : kind == Kind.HUG ? List.of(parts.get(1)) : parts) {
      total = Math.min(total + part.width, ENDLESS);
      first = breaks ? first : Math.min(first + part.head, ENDLESS);
      breaks |= part.canBreak;
    }
    this.width = total;
    this.head = first;
    this.canBreak = breaks;
  }

  static Doc text(String text) {
    return new Doc(Kind.TEXT, text, List.empty(), Math.min(text.length(), ENDLESS), null);
  }

  static Doc bracket(char bracket) {
    return new Doc(Kind.BRACKET, String.valueOf(bracket), List.empty(), 1, null);
  }

  static Doc join(Doc... parts) {
    return join(List.of(parts));
  }

  static Doc join(Iterable<Doc> parts) {
    return new Doc(Kind.JOIN, "", List.ofAll(parts), 0, null);
  }

  /**
   * {@code hugging} if {@code room} columns are left and {@code last} would not fit on a line of
   * its own either; else {@code apart}.
   */
  static Doc hug(Doc hugging, Doc apart, Doc last, int room) {
    return new Doc(Kind.HUG, "", List.of(hugging, apart, last), room, null);
  }

  Doc indented(int depth) {
    return new Doc(Kind.INDENT, "", List.of(this), depth, null);
  }

  /** On one line if it fits there, and is no wider than {@code widest}. */
  Doc grouped(int widest) {
    return canBreak ? new Doc(Kind.GROUP, "", List.of(this), widest, null) : this;
  }

  Doc grouped() {
    return grouped(ENDLESS);
  }

  /** Too wide for any line, so that the groups around it break. */
  Doc broken() {
    return join(this, new Doc(Kind.TEXT, "", List.empty(), ENDLESS, null));
  }

  Doc showing(Node shown) {
    return new Doc(Kind.MARK, "", List.of(this), 0, shown);
  }

  Doc asRest() {
    return new Doc(Kind.REST, "", List.of(this), 0, null);
  }
}
