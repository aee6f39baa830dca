package dev.lamina.ir.internal;

import dev.lamina.ir.Node;
import io.vavr.collection.List;
import org.jspecify.annotations.Nullable;

/** The base of generated nodes. */
public abstract class AbstractNode implements Node {
  /** The declaring record, once a helper method has needed it. */
  @Nullable Object meaning;

  protected AbstractNode() {}

  /** The fields, in a new array. */
  public abstract Object[] fieldArray();

  @Override
  public final List<Object> fieldValues() {
    return List.of(fieldArray());
  }

  @Override
  public final String toString() {
    return Printer.fragment(this);
  }
}
