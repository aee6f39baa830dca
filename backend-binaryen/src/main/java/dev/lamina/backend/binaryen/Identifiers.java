package dev.lamina.backend.binaryen;

import dev.lamina.ir.Name;
import java.util.HashMap;
import java.util.Map;

/**
 * Gives the names of one namespace distinct identifiers that are safe in Binaryen and in the text
 * format, and as near to the names as can be.
 */
final class Identifiers {
  private static final int MAX_LENGTH = 100;

  /** Neither {@code $}, which Binaryen puts in names that it makes up, nor our own {@code #}. */
  private static final String PUNCTUATION = "_.-+*/<>=!?%&:^~|'";

  private final Arena arena;
  private final Map<String, Integer> uses = new HashMap<>();
  private final Map<Name, Long> known = new HashMap<>();
  private final Map<String, Name> names = new HashMap<>();

  Identifiers(Arena arena) {
    this.arena = arena;
  }

  /** The one identifier of {@code name}, as a native string. */
  long of(Name name) {
    Long identifier = known.get(name);
    return identifier == null ? known.computeIfAbsent(name, this::fresh) : identifier;
  }

  /** An identifier like {@code name} that has not been given out before. */
  long fresh(Name name) {
    String safe = safe(name.toString());
    int use = uses.merge(safe, 1, Integer::sum);
    String identifier = use == 1 ? safe : safe + "#" + use;
    names.put(identifier, name);
    return arena.text(identifier);
  }

  /** The name that each identifier stands for. */
  Map<String, Name> names() {
    return names;
  }

  static String safe(String text) {
    // Binaryen calls what has no name by its number.
    boolean likeANumber = text.isEmpty() || Character.isDigit(text.charAt(0));
    StringBuilder safe = new StringBuilder(likeANumber ? "_" : "");
    for (int i = 0; i < Math.min(text.length(), MAX_LENGTH); i++) {
      char c = text.charAt(i);
      boolean allowed = (c < 128 && Character.isLetterOrDigit(c)) || PUNCTUATION.indexOf(c) >= 0;
      safe.append(allowed ? c : '_');
    }
    return safe.toString();
  }
}
