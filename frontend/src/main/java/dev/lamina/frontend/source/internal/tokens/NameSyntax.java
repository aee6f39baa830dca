package dev.lamina.frontend.source.internal.tokens;

import io.vavr.collection.HashSet;
import io.vavr.collection.Set;

/** Source's rules for names and lines. */
public final class NameSyntax {
  static final Set<String> RESTRICTED =
      HashSet.of(
          """
          arguments await break case catch class const continue debugger default delete do else \
          enum eval export extends false finally for function if implements import in instanceof \
          interface let new null package private protected public return static super switch this \
          throw true try typeof var void while with yield"""
              .split(" ", -1));

  private NameSyntax() {}

  public static boolean isRestricted(String word) {
    return RESTRICTED.contains(word);
  }

  static boolean endsLine(int c) {
    return c == '\n' || c == '\r' || c == 0x2028 || c == 0x2029;
  }

  public static boolean isWord(String text) {
    return !text.isEmpty()
        && canStart(text.codePointAt(0))
        && text.codePoints().allMatch(NameSyntax::canContinue);
  }

  static boolean canStart(int c) {
    return c == '_'
        || c == '$'
        || Character.isLetter(c)
        || Character.getType(c) == Character.LETTER_NUMBER;
  }

  static boolean canContinue(int c) {
    return switch (Character.getType(c)) {
      case Character.DECIMAL_DIGIT_NUMBER,
          Character.NON_SPACING_MARK,
          Character.COMBINING_SPACING_MARK,
          Character.CONNECTOR_PUNCTUATION ->
          true;
      default -> canStart(c);
    };
  }
}
