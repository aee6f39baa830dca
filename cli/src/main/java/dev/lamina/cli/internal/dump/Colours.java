package dev.lamina.cli.internal.dump;

import dev.lamina.ir.Listing;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Colours dumps and Wasm text for a terminal. Names, which matter most, are left plain. */
final class Colours {
  private static final String BOLD = "1";
  private static final String FAINT = "2";
  private static final String RED = "31";
  private static final String GREEN = "32";
  private static final String BLUE = "34";
  private static final String MAGENTA = "35";
  private static final String CYAN = "36";

  private static final String QUOTED = "([\"'])(?:(?!\\1)[^\\\\\n]|\\\\.)*+\\1";
  private static final Pattern TOKEN =
      Pattern.compile(
          QUOTED + "|;;.*|^lamina-ir .*|\\([a-z][^\\s()\\[\\]]*|\\(|[)\\[\\]]+|[^\\s()\\[\\]]+",
          Pattern.MULTILINE);
  private static final Pattern WORD =
      Pattern.compile(
          QUOTED + "|(?<!\\S);.*|[-+#]?[\\p{L}\\d_$%](?:[\\p{L}\\d_$%/-]|\\.(?!\\.))*+");
  private static final Pattern CONSTANT = Pattern.compile("-?\\d.*|[-+](inf|nan)|true|false|#.*");

  private Colours() {}

  /** {@code text} is that of {@code listings}, with any headings and comments. */
  static String code(String text, List<Listing> listings, Listing.Style style) {
    if (style == Listing.Style.DUMP) {
      return TOKEN.matcher(text).replaceAll(token -> Matcher.quoteReplacement(token(token)));
    }
    Set<String> keywords = listings.flatMap(Listing::keywords).toSet();
    return WORD.matcher(text)
        .replaceAll(word -> Matcher.quoteReplacement(word(word.group(), keywords)));
  }

  private static String word(String word, Set<String> keywords) {
    if (word.startsWith(";")) {
      return paint(word.startsWith(";;") ? BOLD : FAINT, word);
    } else if (word.startsWith("\"")) {
      return paint(GREEN, word);
    }
    return keywords.contains(word)
        ? paint(BLUE, word)
        : CONSTANT.matcher(word).matches() ? paint(MAGENTA, word) : word;
  }

  static String diff(String text) {
    return text.lines().map(line -> diffLine(line) + "\n").collect(Collectors.joining());
  }

  private static String diffLine(String line) {
    if (line.startsWith(";;")) {
      return paint(BOLD, line);
    } else if (line.startsWith("@@")) {
      return paint(CYAN, line);
    }
    return line.startsWith("+")
        ? paint(GREEN, line)
        : line.startsWith("-") ? paint(RED, line) : line;
  }

  private static String token(MatchResult match) {
    String token = match.group();
    if (token.startsWith(";;") || token.startsWith("lamina-ir ")) {
      return paint(token.startsWith(";;") ? BOLD : FAINT, token);
    }
    return switch (token.charAt(0)) {
      case '"' -> paint(GREEN, token);
      case '(', ')', '[', ']' ->
          token.length() > 1 && Character.isLetter(token.charAt(1))
              ? paint(FAINT, "(") + paint(BLUE, token.substring(1))
              : paint(FAINT, token);
      default -> CONSTANT.matcher(token).matches() ? paint(MAGENTA, token) : token;
    };
  }

  private static String paint(String colour, String text) {
    return "\033[" + colour + "m" + text + "\033[0m";
  }
}
