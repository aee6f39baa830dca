package dev.lamina.passes.source.names.internal;

import dev.lamina.ir.Name;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.TreeMap;

/** What each visible name stands for. */
public record Scope(Map<Name, Meaning> meanings) {
  public static final Scope EMPTY = new Scope(HashMap.empty());

  /** One variable, or direct functions keyed by the order of their declaration. */
  public record Meaning(TreeMap<Integer, Name> declarations, boolean isDirect) {
    public List<Name> names() {
      return declarations.values().toList();
    }
  }

  public static Meaning variable(Name name) {
    return new Meaning(TreeMap.of(0, name), false);
  }

  public static Meaning direct(Name name, int order) {
    return new Meaning(TreeMap.of(order, name), true);
  }

  public Meaning get(Name name) {
    return meanings
        .get(name)
        .getOrElseThrow(() -> new IllegalArgumentException(name + " is not declared"));
  }

  /**
   * Direct functions join the direct functions of their name. Anything else hides what was there.
   */
  public Scope with(Name name, Meaning inner) {
    return new Scope(
        meanings.put(
            name,
            inner,
            (outer, unused) ->
                outer.isDirect() && inner.isDirect()
                    ? new Meaning(outer.declarations().merge(inner.declarations()), true)
                    : inner));
  }
}
