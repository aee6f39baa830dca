package dev.lamina.engine;

import io.vavr.collection.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Fills in pages. */
public final class Html {
  private static final Pattern HOLE = Pattern.compile("\\{\\{(\\w+)}}");

  private Html() {}

  /** {@code text} as the content of an element, where it stays text. */
  public static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;");
  }

  /**
   * Replaces each <code>{{name}}</code> of {@code template}, but none within what it puts there.
   */
  public static String fill(String template, Map<String, String> holes) {
    return HOLE.matcher(template)
        .replaceAll(hole -> Matcher.quoteReplacement(holes.get(hole.group(1)).get()));
  }
}
