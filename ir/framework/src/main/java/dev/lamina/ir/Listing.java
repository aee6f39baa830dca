package dev.lamina.ir;

import dev.lamina.ir.internal.dump.DumpPrinter;
import io.vavr.collection.List;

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

  /** A whole program. With the library it is complete, and parses back to an equal tree. */
  public static Listing of(Node program, int width, boolean showsLibrary) {
    return DumpPrinter.listing(program, width, showsLibrary);
  }

  /** Just one definition: if it is {@link Chained}, then without the rest of its chain. */
  public static Listing ofDefinition(Node definition, int width) {
    return DumpPrinter.definition(definition, width);
  }
}
