package dev.lamina.languages.source.meaning;

import dev.lamina.languages.source.Origin;
import io.vavr.collection.List;

/** A Source function in an interpreter. */
public interface FunctionValue {
  Origin origin();

  /** The fewest arguments that it takes. */
  int arity();

  /** Whether it may take more arguments than its arity. */
  default boolean isVariadic() {
    return false;
  }

  /** What it keeps alive. */
  default List<Object> retained() {
    return List.empty();
  }

  /** Gives the result, or a call that is yet to be made: see {@link Frame#tail}. */
  Object call(Frame caller, Site site, List<Object> arguments);
}
