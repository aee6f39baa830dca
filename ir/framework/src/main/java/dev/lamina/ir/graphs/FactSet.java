package dev.lamina.ir.graphs;

import io.vavr.collection.List;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.function.LongBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An immutable set for data flow: a bit vector, whose unchanged stretches are shared between
 * copies. Thousands of blocks can each have a set of thousands of facts. Sets can be combined only
 * if they come from the same call of {@link #empty}, which numbers the facts as it meets them.
 */
public final class FactSet<T> implements Iterable<T> {
  private static final int WORDS = 8;
  private static final int STRETCH = WORDS * Long.SIZE;
  private static final long[] NO_BITS = new long[WORDS];

  private final java.util.Map<T, Integer> numbers;
  private final java.util.List<T> facts;
  private final long[][] stretches;

  private FactSet(java.util.Map<T, Integer> numbers, java.util.List<T> facts, long[][] stretches) {
    this.numbers = numbers;
    this.facts = facts;
    this.stretches = stretches;
  }

  public static <T> FactSet<T> empty() {
    return new FactSet<>(new HashMap<>(), new ArrayList<>(), new long[0][]);
  }

  public boolean contains(T fact) {
    Integer bit = numbers.get(fact);
    return bit != null && (stretch(bit / STRETCH)[bit % STRETCH / Long.SIZE] & (1L << bit)) != 0;
  }

  public FactSet<T> add(T fact) {
    if (numbers.putIfAbsent(fact, facts.size()) == null) {
      facts.add(fact);
    }
    return contains(fact) ? this : flipped(fact);
  }

  public FactSet<T> remove(T fact) {
    return contains(fact) ? flipped(fact) : this;
  }

  public FactSet<T> addAll(List<T> more) {
    return more.foldLeft(this, FactSet::add);
  }

  public FactSet<T> removeAll(List<T> gone) {
    return gone.foldLeft(this, FactSet::remove);
  }

  public FactSet<T> union(FactSet<T> other) {
    return combined(other, (a, b) -> a | b);
  }

  public FactSet<T> intersect(FactSet<T> other) {
    return combined(other, (a, b) -> a & b);
  }

  public int size() {
    int size = 0;
    for (long[] stretch : stretches) {
      for (int i = 0; stretch != NO_BITS && i < WORDS; i++) {
        size += Long.bitCount(stretch[i]);
      }
    }
    return size;
  }

  /** In the order in which the facts were first met. */
  public List<T> toList() {
    List<T> reversed = List.empty();
    for (int s = 0; s < stretches.length; s++) {
      for (int i = 0; stretches[s] != NO_BITS && i < WORDS; i++) {
        for (long word = stretches[s][i]; word != 0; word &= word - 1) {
          int bit = s * STRETCH + i * Long.SIZE + Long.numberOfTrailingZeros(word);
          reversed = reversed.prepend(facts.get(bit));
        }
      }
    }
    return reversed.reverse();
  }

  @Override
  public Iterator<T> iterator() {
    return toList().iterator();
  }

  private long[] stretch(int index) {
    return index < stretches.length ? stretches[index] : NO_BITS;
  }

  private FactSet<T> flipped(T fact) {
    int bit = java.util.Objects.requireNonNull(numbers.get(fact));
    long[][] changed = Arrays.copyOf(stretches, Math.max(stretches.length, bit / STRETCH + 1));
    Arrays.fill(changed, stretches.length, changed.length, NO_BITS);
    long[] words = changed[bit / STRETCH].clone();
    words[bit % STRETCH / Long.SIZE] ^= 1L << bit;
    changed[bit / STRETCH] = Arrays.equals(words, NO_BITS) ? NO_BITS : words;
    return new FactSet<>(numbers, facts, changed);
  }

  @SuppressWarnings("ReferenceEquality") // It is the numbering itself that must be shared.
  private FactSet<T> combined(FactSet<T> other, LongBinaryOperator operator) {
    if (numbers != other.numbers) {
      throw new IllegalArgumentException("these sets come from different calls of FactSet.empty");
    }
    long[][] result = new long[Math.max(stretches.length, other.stretches.length)][];
    for (int s = 0; s < result.length; s++) {
      long[] a = stretch(s);
      long[] b = other.stretch(s);
      result[s] = a;
      if (a != b) {
        long[] words = new long[WORDS];
        Arrays.setAll(words, i -> operator.applyAsLong(a[i], b[i]));
        result[s] = Arrays.equals(words, a) ? a : Arrays.equals(words, b) ? b : words;
      }
    }
    return new FactSet<>(numbers, facts, result);
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // As above.
  public boolean equals(@Nullable Object object) {
    if (!(object instanceof FactSet<?> other)) {
      return false;
    } else if (numbers != other.numbers) {
      return toList().toSet().equals(other.toList().toSet());
    }
    for (int s = 0; s < Math.max(stretches.length, other.stretches.length); s++) {
      if (!Arrays.equals(stretch(s), other.stretch(s))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int hashCode() {
    return toList().toSet().hashCode();
  }

  @Override
  public String toString() {
    return toList().map(String::valueOf).sorted().mkString("{", ", ", "}");
  }
}
