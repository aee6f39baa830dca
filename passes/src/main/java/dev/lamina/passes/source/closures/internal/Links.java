package dev.lamina.passes.source.closures.internal;

import dev.lamina.ir.Node;
import io.vavr.collection.Stream;

/**
 * A run of statements is a chain of bindings and sequences. Each link has a first part, and goes on
 * in its last field.
 */
public final class Links {
  private Links() {}

  /** The links from {@code e} on, and then what the chain ends in. */
  public static <E extends Node> Stream<E> from(E e, Class<E> type) {
    return Stream.cons(
        e,
        () ->
            e.grammar().isChained(e) ? from(type.cast(e.children().last()), type) : Stream.empty());
  }
}
