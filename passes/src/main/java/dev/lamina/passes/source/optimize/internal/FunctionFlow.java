package dev.lamina.passes.source.optimize.internal;

import dev.lamina.ir.FixedPoint;
import dev.lamina.languages.source.Core;
import dev.lamina.passes.source.optimize.internal.Kinds.Sort;
import io.vavr.collection.List;
import io.vavr.control.Option;

/**
 * The functions that a program's calls can reach, which makes {@link TypeFlow} a control-flow
 * analysis (0-CFA). Each lambda has a place among the {@link Kinds}, and so has each tag of a
 * record, while the places last. Any other function comes from anywhere.
 */
final class FunctionFlow implements Core {
  private record Field(int tag, int index) {}

  private final FixedPoint<Object, Kinds> facts;
  private final int limit;

  /** By the name of a lambda's site, which no other lambda has, or by a record's tag. */
  private final java.util.Map<Object, Integer> places = new java.util.HashMap<>();

  private final java.util.Map<Integer, Lambda> lambdas = new java.util.HashMap<>();

  FunctionFlow(FixedPoint<Object, Kinds> facts, boolean followsObjects) {
    this.facts = facts;
    this.limit = followsObjects ? Kinds.PLACES - 1 : 0;
  }

  Kinds of(Lambda e) {
    int place = place(e.caller());
    if (place != Kinds.ANYWHERE) {
      lambdas.put(place, e);
    }
    return Kinds.madeAt(Sort.FUNCTION, place);
  }

  Kinds of(int tag) {
    return Kinds.madeAt(Sort.FUNCTION, place(tag));
  }

  Kinds make(int tag, List<Kinds> fields) {
    fields.forEachWithIndex((value, index) -> facts.add(new Field(tag, index), value));
    return of(tag);
  }

  Kinds field(int tag, int index) {
    return facts.get(new Field(tag, index));
  }

  List<Lambda> lambdasIn(Kinds value) {
    return value.places(Sort.FUNCTION).flatMap(place -> Option.of(lambdas.get(place)));
  }

  static boolean mayBeAny(Kinds value) {
    return value.includes(Kinds.madeAt(Sort.FUNCTION, Kinds.ANYWHERE));
  }

  private int place(Object maker) {
    if (places.size() < limit) {
      places.putIfAbsent(maker, places.size() + 1);
    }
    return places.getOrDefault(maker, Kinds.ANYWHERE);
  }
}
