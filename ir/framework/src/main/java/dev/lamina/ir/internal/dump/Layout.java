package dev.lamina.ir.internal.dump;

import dev.lamina.ir.Node;
import io.vavr.collection.List;
import org.jspecify.annotations.Nullable;

/** Text with brackets, before {@link LineBreaker} has decided where its lines end. */
final class Layout {
  enum Shape {
    /** Each item has a role of its own. */
    FIELDS,
    /** It ends in any number of items that are alike. */
    SERIES,
    /** The last item is the rest of a chain, which is not indented. */
    CHAIN
  }

  /** Wider than any line, and too small to overflow when summed. */
  private static final long ENDLESS = 1 << 20;

  final String open;
  final List<Layout> items;
  final String close;

  final Shape shape;

  /** The node that this is the text of. */
  final @Nullable Node node;

  /** The width on one line. */
  final int width;

  private Layout(String open, List<Layout> items, String close, Shape shape, @Nullable Node node) {
    this.open = open;
    this.items = items;
    this.close = close;
    this.shape = shape;
    this.node = node;
    long total = (long) open.length() + close.length() + Math.max(0, items.size() - 1);
    for (List<Layout> rest = items; !rest.isEmpty(); rest = rest.tail()) {
      total += rest.head().width;
    }
    this.width = (int) Math.min(total, ENDLESS);
  }

  static Layout word(String text) {
    return new Layout(text, List.empty(), "", Shape.FIELDS, null);
  }

  static Layout list(List<Layout> items) {
    return new Layout("[", items, "]", Shape.SERIES, null);
  }

  static Layout form(Shape shape, List<Layout> items) {
    return new Layout("(", items, ")", shape, null);
  }

  boolean isChain() {
    return shape == Shape.CHAIN;
  }

  Layout showing(Node shown) {
    return new Layout(open, items, close, shape, shown);
  }

  boolean isWord() {
    return items.isEmpty();
  }

  boolean isList() {
    return open.equals("[");
  }

  /** Whether this is a node with something in it, and not a label such as a name or a type. */
  boolean isOperand() {
    return node != null && items.size() != 1;
  }

  /** Whether this holds no node, so that it can stand in a heading. */
  boolean isPlain() {
    return !isOperand() && items.forAll(Layout::isPlain);
  }
}
