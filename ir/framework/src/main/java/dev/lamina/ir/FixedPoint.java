package dev.lamina.ir;

import io.vavr.collection.HashSet;
import io.vavr.collection.Set;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The least solution of equations that refer to each other, such as those of a data-flow analysis.
 *
 * <pre>{@code
 * FixedPoint<Name, Set<Name>> liveIn =
 *     FixedPoint.ofSets((label, in) -> before(block(label), successors(label).flatMap(in::get)));
 * liveIn.get(entry);
 * }</pre>
 *
 * <p>Each unknown starts at the bottom and only grows. The solver notes which unknowns an equation
 * asks for, and evaluates it again when one of those has grown. It solves only what is asked for.
 *
 * @param <K> what names an unknown
 * @param <V> its value
 */
public final class FixedPoint<K, V> {
  /** The right-hand side of each unknown's equation. */
  public interface Equation<K, V> {
    /** The value of {@code key}, given what {@code others} has found so far. */
    V of(K key, FixedPoint<K, V> others);
  }

  /** Solving what is asked for at once saves rounds, but a long chain would exhaust the stack. */
  private static final int DEEPEST = 100;

  private static final int DEEPEST_ON_DEEP_STACK = 20_000;

  private static final int FEW_READERS = 8;
  private static final int MOST_GROWTHS = 100_000;

  private final class Unknown {
    final K key;
    final ArrayList<Unknown> readers = new ArrayList<>(0);

    /** The readers once more, if there are too many to look through. */
    java.util.@Nullable Set<Unknown> manyReaders;

    V value = bottom;
    boolean isStale;
    boolean isActive;
    int growths;

    /** Its place in the sweep, if it has one. */
    int rank = -1;

    Unknown(K key) {
      this.key = key;
    }

    void addReader(Unknown reader) {
      if (manyReaders == null && readers.size() == FEW_READERS) {
        manyReaders = new java.util.HashSet<>(readers);
      }
      if (manyReaders == null ? !readers.contains(reader) : manyReaders.add(reader)) {
        readers.add(reader);
      }
    }
  }

  private final V bottom;
  private final BinaryOperator<V> join;
  private final Equation<K, V> equation;
  private final java.util.Map<K, Unknown> unknowns = new java.util.HashMap<>();
  private final ArrayDeque<Unknown> stale = new ArrayDeque<>();
  private final ArrayList<Unknown> swept = new ArrayList<>();
  private final BitSet staleRanks = new BitSet();
  private @Nullable Unknown current;
  private int depth;

  private FixedPoint(V bottom, BinaryOperator<V> join, Equation<K, V> equation) {
    this.bottom = bottom;
    this.join = join;
    this.equation = equation;
  }

  /** Equations over a lattice, in which {@code join} gives the least value above two others. */
  public static <K, V> FixedPoint<K, V> of(
      V bottom, BinaryOperator<V> join, Equation<K, V> equation) {
    return new FixedPoint<>(bottom, join, equation);
  }

  /** Equations over sets, which start empty. */
  public static <K, T> FixedPoint<K, Set<T>> ofSets(Equation<K, Set<T>> equation) {
    return of(HashSet.empty(), Set::union, equation);
  }

  /** The roots and all that they lead to. */
  public static <T> Set<T> reachable(
      Iterable<? extends T> roots, Function<T, ? extends Iterable<? extends T>> successors) {
    java.util.Set<T> seen = new java.util.HashSet<>();
    ArrayDeque<T> waiting = new ArrayDeque<>();
    roots.forEach(waiting::add);
    while (!waiting.isEmpty()) {
      T next = waiting.pop();
      if (seen.add(next)) {
        for (T successor : successors.apply(next)) {
          waiting.add(successor);
        }
      }
    }
    return HashSet.ofAll(seen);
  }

  /** The solution for {@code key}. Inside an equation, it is the value so far. */
  public V get(K key) {
    Unknown unknown = unknown(key);
    Unknown reader = current;
    if (reader == null) {
      solve();
    } else {
      if (unknown.rank < 0 && depth < (DeepStack.isInUse() ? DEEPEST_ON_DEEP_STACK : DEEPEST)) {
        update(unknown);
      }
      unknown.addReader(reader);
    }
    return unknown.value;
  }

  /**
   * Makes {@code key} at least {@code value}. It suits facts that flow from a use to a definition,
   * as from an argument to its parameter. Start from the root, so that every use has been seen
   * before the result is read.
   */
  public void add(K key, V value) {
    grow(unknown(key), value);
  }

  /**
   * Has the equation of {@code key} evaluated again, if it ever was, because something that it
   * reads from outside the solver has grown.
   */
  public void revisit(K key) {
    Unknown unknown = unknowns.get(key);
    if (unknown != null) {
      makeStale(unknown);
    }
  }

  /**
   * Has these unknowns solved in this order, round and round, and not when they are asked for. With
   * the blocks of a function in reverse postorder, a few rounds do however many blocks there are.
   */
  public void sweep(Iterable<? extends K> keys) {
    for (K key : keys) {
      Unknown unknown = unknowns.computeIfAbsent(key, Unknown::new);
      unknown.rank = swept.size();
      unknown.isStale = false;
      swept.add(unknown);
      makeStale(unknown);
    }
  }

  private void solve() {
    for (int rank = 0; !stale.isEmpty() || !staleRanks.isEmpty(); ) {
      rank = staleRanks.nextSetBit(Math.max(rank, 0));
      if (rank >= 0) {
        staleRanks.clear(rank);
        update(swept.get(rank));
      }
      while (!stale.isEmpty()) {
        update(stale.pop());
      }
    }
  }

  private Unknown unknown(K key) {
    Unknown unknown = unknowns.get(key);
    if (unknown == null) {
      unknown = new Unknown(key);
      unknowns.put(key, unknown);
      makeStale(unknown);
    }
    return unknown;
  }

  private void update(Unknown unknown) {
    Unknown outer = current;
    while (unknown.isStale && !unknown.isActive) {
      unknown.isStale = false;
      unknown.isActive = true;
      current = unknown;
      depth++;
      try {
        grow(unknown, equation.of(unknown.key, this));
      } finally {
        depth--;
        current = outer;
        unknown.isActive = false;
      }
    }
  }

  private void grow(Unknown unknown, V more) {
    V joined = join.apply(unknown.value, more);
    if (!joined.equals(unknown.value)) {
      if (++unknown.growths > MOST_GROWTHS) {
        throw new IllegalStateException(
            "the value of " + unknown.key + " keeps changing; a join must reach a top");
      }
      unknown.value = joined;
      for (Unknown reader : unknown.readers) {
        makeStale(reader);
      }
      unknown.readers.clear();
      unknown.manyReaders = null;
    }
  }

  private void makeStale(Unknown unknown) {
    if (!unknown.isStale) {
      unknown.isStale = true;
      if (unknown.rank < 0) {
        stale.add(unknown);
      } else {
        staleRanks.set(unknown.rank);
      }
    }
  }
}
