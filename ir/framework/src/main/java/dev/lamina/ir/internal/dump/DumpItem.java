package dev.lamina.ir.internal.dump;

import dev.lamina.ir.CompileException;
import dev.lamina.ir.Position;
import io.vavr.collection.List;

/**
 * A word or a bracketed group in a dump, before any grammar is applied.
 *
 * @param text the word, or the opening bracket
 */
record DumpItem(String text, List<DumpItem> items, Position position) {
  boolean isGroup() {
    return text.equals("(") || text.equals("[");
  }

  CompileException unexpected(String expected) {
    String found =
        text.equals("(") && !items.isEmpty() ? "(" + items.head().text() + " ...)" : text;
    return new CompileException(
        position,
        "expected "
            + expected
            + ", but found "
            + (found.length() > 40 ? found.substring(0, 40) + "..." : found));
  }
}
