package dev.lamina.ir;

import static java.util.Objects.requireNonNull;

import io.vavr.collection.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Extra results that a pass sends up the tree, such as lifted functions. Each goes to the nearest
 * enclosing {@link #collect}, through any productions that the pass does not mention.
 */
public final class Up<R> {
  /** What a traversal returned, and what it sent up, in order. */
  public record Collected<T, R>(T value, List<R> results) {}

  /** What has been sent up to the innermost collector, latest first. */
  private @Nullable List<R> reversed;

  public void add(R result) {
    if (reversed == null) {
      throw new IllegalStateException("a result was sent up, but nothing collects it");
    }
    reversed = reversed.prepend(result);
  }

  public <T> Collected<T, R> collect(Supplier<T> traversal) {
    List<R> outer = reversed;
    reversed = List.empty();
    try {
      T value = traversal.get();
      return new Collected<>(value, requireNonNull(reversed).reverse());
    } finally {
      reversed = outer;
    }
  }
}
