package dev.lamina.check.internal.search;

import static java.util.Objects.requireNonNull;

import dev.lamina.check.Dice;
import dev.lamina.check.internal.grammar.Outline;
import dev.lamina.check.internal.search.Reach.Kind;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.Map;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.function.Consumer;

/** For each feature that has been seen, the simplest program that has it. */
final class Pool {
  private static final int MOST_DONORS = 100;
  private static final int RIVALS = 3;
  private static final int HITS_OF_A_CHOICE = 10;

  /** A valid program, and what became of it. */
  static final class Entry {
    final Outline outline;
    final int[] features;
    final long steps;
    final boolean hasValue;
    private final double cost;

    /** Code that never runs shows no fault, and nor does a program that the pass leaves alone. */
    Entry(Outline outline, Reach reach, long steps, boolean hasValue) {
      this.outline = outline;
      this.features = reach.features();
      this.steps = steps;
      this.hasValue = hasValue;
      double idleness = Math.min(8, Math.max(1, outline.size() / (steps + 1.0)));
      this.cost =
          (outline.size() + steps / 50.0)
              * idleness
              * (reach.isChanged() ? 1 : 5)
              * (hasValue ? 1 : 1.5);
    }

    boolean has(int feature) {
      return Arrays.binarySearch(features, feature) >= 0;
    }
  }

  /** {@code hits} counts the programs that have had the feature. */
  record Best(int feature, Entry entry, int hits) {}

  private final java.util.Map<Integer, Best> best;
  private Map<Kind, Vector<Integer>> byKind;
  private Vector<Outline> donors;
  private Specialties specialties = Specialties.NONE;

  /** What has been done to this copy, so that it can be done to another. */
  private final List<Consumer<Pool>> history = new ArrayList<>();

  Pool() {
    this(new HashMap<>(), LinkedHashMap.empty(), Vector.empty());
  }

  private Pool(
      java.util.Map<Integer, Best> best,
      Map<Kind, Vector<Integer>> byKind,
      Vector<Outline> donors) {
    this.best = best;
    this.byKind = byKind;
    this.donors = donors;
  }

  Pool copy() {
    Pool copy = new Pool(new HashMap<>(best), byKind, donors);
    copy.specialties = specialties;
    return copy;
  }

  /** A copy that has also learnt what {@code other} has since it was copied. */
  Pool with(Pool other) {
    Pool both = copy();
    other.history.forEach(change -> change.accept(both));
    return both;
  }

  void add(Entry entry) {
    change(pool -> Arrays.stream(entry.features).forEach(feature -> pool.note(feature, entry, 1)));
  }

  /** Keeps a program for its parts. */
  void addDonor(Outline donor) {
    change(pool -> pool.donors = pool.donors.append(donor).takeRight(MOST_DONORS));
  }

  void addScenario(int kind, int[] features) {
    change(pool -> pool.specialties = pool.specialties.with(kind, features));
  }

  Specialties specialties() {
    return specialties;
  }

  /** Features that few programs have are the likeliest. */
  Option<Best> choose(Dice dice) {
    Option<Best> chosen = rare(dice);
    chosen.forEach(each -> change(pool -> pool.note(each.feature, each.entry, HITS_OF_A_CHOICE)));
    return chosen;
  }

  /** The feature of a program that the fewest have. */
  int rarest(Entry entry) {
    return Arrays.stream(entry.features)
        .boxed()
        .min(Comparator.comparing(feature -> requireNonNull(best.get(feature)).hits))
        .orElse(0);
  }

  Option<Outline> donor(Dice dice) {
    return donors.isEmpty() || dice.percent(20)
        ? rare(dice).map(each -> each.entry.outline)
        : Option.some(donors.get(dice.between(0, donors.size() - 1)));
  }

  private Option<Best> rare(Dice dice) {
    Kind kind = dice.percent(55) ? Kind.EDGE : dice.percent(55) ? Kind.REWRITE : Kind.RUN;
    Vector<Integer> features =
        byKind.get(kind).orElse(byKind.values().headOption()).getOrElse(Vector.empty());
    return io.vavr.collection.List.fill(
            features.isEmpty() ? 0 : dice.between(1, 2 * RIVALS),
            () -> requireNonNull(best.get(features.get(dice.between(0, features.size() - 1)))))
        .minBy(each -> (double) each.hits * each.hits * each.entry.cost);
  }

  private void change(Consumer<Pool> change) {
    change.accept(this);
    history.add(change);
  }

  private void note(int feature, Entry entry, int hits) {
    Best old = best.get(feature);
    if (old == null) {
      byKind = byKind.put(Reach.kindOf(feature), Vector.of(feature), Vector::appendAll);
    }
    best.put(
        feature,
        old == null
            ? new Best(feature, entry, hits)
            : new Best(feature, entry.cost < old.entry.cost ? entry : old.entry, old.hits + hits));
  }
}
