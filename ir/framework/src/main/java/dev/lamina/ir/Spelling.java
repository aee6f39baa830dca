package dev.lamina.ir;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Locale;
import java.util.stream.IntStream;

/** Guesses what a misspelt word was meant to be. */
public final class Spelling {
  private static final int LONGEST_WORD = 200;

  /** What it costs to add, drop or swap letters. */
  private static final int SLIP = 2;

  /** Another letter in place of one more often makes another word, above all at the start. */
  private static final int REPLACEMENT = 3;

  private static final int REPLACED_START = 4;
  private static final String KEYBOARD = "qwertyuiop asdfghjkl zxcvbnm";

  private Spelling() {}

  /** The candidate most like {@code word}, if any is near enough to be worth suggesting. */
  public static Option<String> nearest(String word, Iterable<String> candidates) {
    // Comparing two words takes the product of their lengths.
    return List.ofAll(word.length() > LONGEST_WORD ? List.<String>empty() : candidates)
        .filter(
            candidate ->
                !candidate.equals(word)
                    && Math.abs(candidate.length() - word.length()) * SLIP
                        <= allowed(word, candidate))
        .sorted()
        .map(
            candidate ->
                Tuple.of(
                    candidate,
                    cost(word.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT))))
        .filter(scored -> scored._2() <= allowed(word, scored._1()))
        .minBy(Tuple2::_2)
        .map(Tuple2::_1);
  }

  /** Short words lie close together, so they are allowed one mistake and long ones up to three. */
  private static int allowed(String word, String candidate) {
    int length = Math.min(word.length(), candidate.length());
    if (length <= 2) {
      return word.length() <= 1 ? 0 : SLIP;
    }
    return length <= 5
        ? REPLACEMENT
        : length <= 7 ? 2 * SLIP : length <= 11 ? SLIP + REPLACEMENT : 3 * SLIP;
  }

  /** The Damerau-Levenshtein distance, with the weights above. */
  private static int cost(String a, String b) {
    int[] twoBack = new int[b.length() + 1];
    int[] previous = IntStream.rangeClosed(0, b.length()).map(j -> j * SLIP).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int[] row = new int[b.length() + 1];
      row[0] = i * SLIP;
      for (int j = 1; j <= b.length(); j++) {
        int replace = previous[j - 1] + replacing(a.charAt(i - 1), b.charAt(j - 1), i == 1);
        row[j] = Math.min(replace, Math.min(previous[j], row[j - 1]) + SLIP);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], twoBack[j - 2] + SLIP);
        }
      }
      twoBack = previous;
      previous = row;
    }
    return previous[b.length()];
  }

  private static int replacing(char typed, char meant, boolean isStart) {
    if (typed == meant) {
      return 0;
    }
    boolean isNextKey =
        isStart && (KEYBOARD.contains("" + typed + meant) || KEYBOARD.contains("" + meant + typed));
    return isStart && !isNextKey ? REPLACED_START : REPLACEMENT;
  }

  /** Asks "did you mean ...?" of the {@link #nearest} candidate. */
  public static Option<String> suggestion(String word, Iterable<String> candidates) {
    return nearest(word, candidates).map(guess -> "did you mean '" + guess + "'?");
  }
}
