package dev.lamina.passes.source.closures;

import dev.lamina.ir.Node;
import dev.lamina.languages.source.Closed;
import dev.lamina.languages.source.Core;
import dev.lamina.languages.source.Flat;
import dev.lamina.languages.source.Promoted;
import io.vavr.collection.List;
import io.vavr.collection.Stream;

/**
 * A run of statements is a chain of bindings and sequences. Each link has a first part, and goes on
 * in its last field.
 */
final class Links {
  private static final List<Class<?>> KINDS =
      List.of(
          Core.Let.class,
          Core.Sequence.class,
          Core.Procedures.class,
          Promoted.Let.class,
          Promoted.Sequence.class,
          Promoted.Procedures.class,
          Promoted.Define.class,
          Closed.Let.class,
          Closed.Sequence.class,
          Closed.Define.class,
          Flat.Let.class,
          Flat.Sequence.class,
          Flat.Define.class);

  private Links() {}

  static boolean isLink(Node e) {
    return KINDS.exists(kind -> kind.isInstance(e));
  }

  /** The links from {@code e} on, and then what the chain ends in. */
  static <E extends Node> Stream<E> from(E e, Class<E> type) {
    return Stream.cons(
        e, () -> isLink(e) ? from(type.cast(e.children().last()), type) : Stream.empty());
  }
}
