package dev.lamina.ir.internal.binding;

import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;

/** Gives each binder in a tree another name. */
public final class Renaming extends Resolver {
  private final UnaryOperator<Name> fresh;

  private Renaming(UnaryOperator<Name> fresh) {
    this.fresh = fresh;
  }

  @SuppressWarnings("unchecked") // Renaming keeps each node's production.
  public static <N extends Node> N of(N tree, UnaryOperator<Name> fresh) {
    return (N) new Renaming(fresh).resolve(tree);
  }

  /** With the binders numbered in order. The numbers are negative, so no free name has one. */
  public static Node canonical(Node tree) {
    AtomicInteger count = new AtomicInteger();
    return of(tree, unused -> new Name("", count.decrementAndGet()));
  }

  @Override
  Name bound(String kind, Name name) {
    return fresh.apply(name);
  }
}
