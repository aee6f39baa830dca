package dev.lamina.ir;

import dev.lamina.ir.internal.Form;
import dev.lamina.ir.internal.dump.DumpPrinter;
import dev.lamina.ir.internal.notation.NotationPrinter;
import io.vavr.collection.List;
import io.vavr.collection.Set;

/**
 * A {@link Dump} laid out for a reader, which knows where each node is in its text.
 *
 * @param spans the nodes shown, in the order in which they start
 */
public record Listing(String text, List<Span> spans) {
  /**
   * The text of one node, from offset {@code start} up to {@code end}. That of a {@link Chained}
   * node stops before the rest of its chain.
   */
  public record Span(Node node, int start, int end) {}

  /** How the nodes are spelt. */
  public enum Style {
    /** As in a {@link Dump}. */
    DUMP,
    /** In their {@link Notation}, without its details or the numbers that names can do without. */
    NOTATION,
    /** In their notation, with nothing folded away. */
    DETAILS
  }

  /** A whole program. With the library it is complete, and parses back to an equal tree. */
  public static Listing of(Node program, int width, boolean showsLibrary) {
    return DumpPrinter.listing(program, width, showsLibrary);
  }

  /** Just one definition: if it is {@link Chained}, then without the rest of its chain. */
  public static Listing ofDefinition(Node definition, int width) {
    return DumpPrinter.definition(definition, width);
  }

  /** A whole program. In every style, the first line only names the language. */
  public static Listing of(Node program, int width, boolean showsLibrary, Style style) {
    return style == Style.DUMP
        ? of(program, width, showsLibrary)
        : NotationPrinter.listing(program, width, showsLibrary, style == Style.DETAILS);
  }

  /** Just one definition, in some style. */
  public static Listing ofDefinition(Node definition, int width, Style style) {
    return style == Style.DUMP
        ? ofDefinition(definition, width)
        : NotationPrinter.definition(definition, width, style == Style.DETAILS);
  }

  /** Whether a node is {@link Chained}, so that its last child is written after it, not inside. */
  public static boolean isChained(Node node) {
    return Form.of(node.getClass()).isChained;
  }

  /** The words that the notations of these nodes supply, such as {@code let}, for colouring. */
  public Set<String> keywords() {
    return NotationPrinter.keywords(spans.map(Span::node));
  }
}
