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

  private Spelling() {}

  /** The candidate fewest slips away, if any is near enough to be worth suggesting. */
  public static Option<String> nearest(String word, Iterable<String> candidates) {
    // Comparing two words takes the product of their lengths.
    int allowed = word.length() > LONGEST_WORD ? -1 : Math.min(3, (word.length() + 1) / 3);
    return List.ofAll(candidates)
        .filter(
            candidate ->
                !candidate.equals(word) && Math.abs(candidate.length() - word.length()) <= allowed)
        .sorted()
        .map(
            candidate ->
                Tuple.of(
                    candidate,
                    slips(word.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT))))
        .filter(scored -> scored._2() <= allowed)
        .minBy(Tuple2::_2)
        .map(Tuple2::_1);
  }

  /** Insertions, deletions, replacements and swaps of neighbours. */
  private static int slips(String a, String b) {
    int[] twoBack = new int[b.length() + 1];
    int[] previous = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int[] row = new int[b.length() + 1];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replace = previous[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(replace, Math.min(previous[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], twoBack[j - 2] + 1);
        }
      }
      twoBack = previous;
      previous = row;
    }
    return previous[b.length()];
  }

  /** Asks "did you mean ...?" of the {@link #nearest} candidate. */
  public static Option<String> suggestion(String word, Iterable<String> candidates) {
    return nearest(word, candidates).map(guess -> "did you mean '" + guess + "'?");
  }
}
