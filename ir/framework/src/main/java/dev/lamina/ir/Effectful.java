package dev.lamina.ir;

import io.vavr.collection.Set;

/** A terminal, such as an enum of primitives, that says what the production holding it may do. */
public interface Effectful {
  /** What applying this may do. */
  Set<Effect> effects();
}
