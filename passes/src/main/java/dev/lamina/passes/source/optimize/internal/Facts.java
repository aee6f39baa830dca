package dev.lamina.passes.source.optimize.internal;

import dev.lamina.ir.Name;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;

/**
 * What checks and tests have shown about variables on the way to some point, latest first.
 * Variables never change, so a fact holds from there on.
 */
record Facts(Map<Name, Kinds> known, List<Name> trail, boolean isReachable) {
  static final Facts NONE = new Facts(HashMap.empty(), List.empty(), true);
  static final Facts UNREACHABLE = new Facts(HashMap.empty(), List.empty(), false);

  Kinds about(Name name) {
    return known.getOrElse(name, Kinds.ALL);
  }

  Facts with(Name name, Kinds kinds) {
    return kinds.isEmpty() || !isReachable
        ? UNREACHABLE
        : new Facts(known.put(name, kinds), trail.prepend(name), true);
  }

  /** What holds whichever way led here. Only what was learnt since the ways parted is looked at. */
  @SuppressWarnings("ReferenceEquality") // The trails share the very cells from before they parted.
  Facts join(Facts other) {
    if (!isReachable || !other.isReachable) {
      return isReachable ? this : other;
    }
    List<Name> mine = trail;
    List<Name> theirs = other.trail;
    List<Name> learnt = List.empty();
    while (mine != theirs) {
      if (mine.size() >= theirs.size()) {
        learnt = learnt.prepend(mine.head());
        mine = mine.tail();
      } else {
        theirs = theirs.tail();
      }
    }
    if (learnt.isEmpty()) {
      return this;
    }
    Map<Name, Kinds> joined =
        learnt.foldLeft(known, (all, name) -> all.put(name, about(name).or(other.about(name))));
    return new Facts(
        joined,
        mine.prependAll(learnt.distinct().filter(name -> !joined.get(name).contains(Kinds.ALL))),
        true);
  }
}
