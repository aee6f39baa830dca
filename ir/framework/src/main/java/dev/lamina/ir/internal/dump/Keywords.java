package dev.lamina.ir.internal.dump;

import java.util.Locale;
import java.util.concurrent.ConcurrentHashMap;

/** How Java names are spelt in dumps and on the command line. */
public final class Keywords {
  private static final java.util.Map<Enum<?>, String> CONSTANTS = new ConcurrentHashMap<>();

  private Keywords() {}

  /** {@code DesugarLogical} gives {@code desugar-logical}. */
  public static String of(String className) {
    StringBuilder keyword = new StringBuilder();
    for (int i = 0; i < className.length(); i++) {
      char letter = className.charAt(i);
      if (Character.isUpperCase(letter) && !keyword.isEmpty()) {
        keyword.append('-');
      }
      keyword.append(Character.toLowerCase(letter));
    }
    return keyword.toString();
  }

  /**
   * The constant's own {@code toString} if it has one; else {@code NEW_CELL} gives {@code
   * new-cell}.
   */
  static String of(Enum<?> constant) {
    return CONSTANTS.computeIfAbsent(constant, Keywords::spell);
  }

  private static String spell(Enum<?> constant) {
    String text = constant.toString();
    return text.equals(constant.name()) ? text.toLowerCase(Locale.ROOT).replace('_', '-') : text;
  }
}
