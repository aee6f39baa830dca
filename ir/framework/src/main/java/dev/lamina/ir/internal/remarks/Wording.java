package dev.lamina.ir.internal.remarks;

import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.ir.Position;
import dev.lamina.ir.internal.Form;
import java.util.Arrays;
import java.util.Iterator;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Puts a remark's details into its text, and keeps it to one line. */
public final class Wording {
  private static final Pattern HOLE = Pattern.compile("%[sd]");
  private static final int MOST_NODES = 12;
  private static final int MOST_CHARACTERS = 60;

  private Wording() {}

  /** A hole for which there is no detail stays, so that a slip never stops a compilation. */
  public static String of(String text, Object... details) {
    Iterator<Object> rest = Arrays.asList(details).iterator();
    return oneLine(
        HOLE.matcher(text)
            .replaceAll(
                hole ->
                    Matcher.quoteReplacement(rest.hasNext() ? shown(rest.next()) : hole.group())));
  }

  private static String shown(@Nullable Object detail) {
    if (detail instanceof Name name) {
      return name.text();
    } else if (detail instanceof Supplier<?> later) {
      return shown(later.get());
    } else if (detail instanceof Position at) {
      String source = at.file().text();
      int end = Math.min(Math.min(at.end(), source.length()), at.start() + 4 * MOST_CHARACTERS);
      return at.isKnown() && at.start() < end
          ? "`" + shortened(source.substring(at.start(), end)) + "`"
          : "this";
    } else if (detail instanceof Node node) {
      return size(node, MOST_NODES) <= MOST_NODES
          ? shortened(node.toString())
          : "(" + Form.of(node.getClass()).keyword + " ...)";
    }
    return String.valueOf(detail);
  }

  /** The number of nodes, or any number over {@code limit}. */
  private static int size(Node tree, int limit) {
    int size = 1;
    for (Node part : tree.children()) {
      size += size > limit ? 0 : size(part, limit - size);
    }
    return size;
  }

  private static String shortened(String text) {
    String line = oneLine(text);
    return line.codePointCount(0, line.length()) <= MOST_CHARACTERS
        ? line
        : line.substring(0, line.offsetByCodePoints(0, MOST_CHARACTERS - 3)) + "...";
  }

  private static String oneLine(String text) {
    return text.replaceAll("[\\s\\p{Cc}]+", " ").strip();
  }
}
