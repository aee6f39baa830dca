package dev.lamina.ir.internal.notation;

import dev.lamina.ir.Name;
import dev.lamina.ir.internal.dump.Terminals;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Leaves the number off each name that cannot be mistaken for another. Two names may look alike
 * only if each is confined to a different outermost definition.
 */
final class ShortNames {
  /** The region of a name that is seen outside the definitions, or in several. */
  static final int EVERYWHERE = 0;

  private record Spelt(String text, int region) {}

  private final Map<Name, Integer> regions = new HashMap<>();
  private final Set<Name> numbered = new HashSet<>();
  private final Set<Name> unique = new HashSet<>();
  private final Set<String> words = new HashSet<>();

  void see(Name name, int region) {
    regions.merge(name, region, (old, now) -> old.equals(now) ? old : EVERYWHERE);
  }

  /** Notes a word that stands alone, as {@code null} does, and so looks like a variable. */
  void reserve(String word) {
    words.add(word);
  }

  void keepNumber(Name name) {
    numbered.add(name);
  }

  /** Decides, once all the names have been seen. */
  void settle() {
    Map<String, Integer> anywhere = new HashMap<>();
    Map<Spelt, Integer> within = new HashMap<>();
    regions.forEach(
        (name, region) -> {
          anywhere.merge(name.text(), 1, Integer::sum);
          within.merge(new Spelt(name.text(), region), 1, Integer::sum);
        });
    regions.forEach(
        (name, region) -> {
          int alike =
              region == EVERYWHERE
                  ? anywhere.getOrDefault(name.text(), 0)
                  : within.getOrDefault(new Spelt(name.text(), region), 0)
                      + within.getOrDefault(new Spelt(name.text(), EVERYWHERE), 0);
          if (alike == 1 && !numbered.contains(name) && !isReserved(name)) {
            unique.add(name);
          }
        });
  }

  String spell(Name name, boolean keepsNumber) {
    return Terminals.spell(!keepsNumber && unique.contains(name) ? Name.of(name.text()) : name);
  }

  /** Whether a variable of this name would look like another production. */
  boolean isReserved(Name name) {
    return words.contains(name.text());
  }
}
