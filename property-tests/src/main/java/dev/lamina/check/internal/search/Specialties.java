package dev.lamina.check.internal.search;

import dev.lamina.check.Dice;
import io.vavr.collection.HashMap;
import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Set;
import java.util.Arrays;

/** The branches of a pass that each kind of scenario has reached. */
record Specialties(Map<Integer, Set<Integer>> edges) {
  static final Specialties NONE = new Specialties(HashMap.empty());

  Specialties with(int kind, int[] features) {
    Set<Integer> reached =
        HashSet.ofAll(
            Arrays.stream(features).filter(each -> Reach.kindOf(each) == Reach.Kind.EDGE).boxed());
    return new Specialties(edges.put(kind, reached, Set::addAll));
  }

  /** Each kind once, and then each the more often, the more it reaches that few others do. */
  int choose(Dice dice, int count) {
    List<Integer> kinds = List.range(0, count);
    List<Integer> untried = kinds.reject(edges::containsKey);
    return dice.oneOf(
        untried.isEmpty()
            ? kinds.flatMap(kind -> List.fill(2 + edges.get(kind).get().count(this::isRare), kind))
            : untried);
  }

  private boolean isRare(int edge) {
    return 3 * edges.values().count(reached -> reached.contains(edge)) <= edges.size();
  }
}
