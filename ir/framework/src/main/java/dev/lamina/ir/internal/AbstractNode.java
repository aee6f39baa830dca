package dev.lamina.ir.internal;

import dev.lamina.ir.Node;
import io.vavr.collection.List;
import org.jspecify.annotations.Nullable;

/** The base of generated nodes. */
public abstract class AbstractNode implements Node {
  /** The declaring record, once a helper method has needed it. */
  @Nullable Object meaning;

  /** The names that this uses and does not bind, once they have been asked for. */
  public @Nullable Object freeNames;

  protected AbstractNode() {}

  /** The fields, in a new array. */
  public abstract Object[] fieldArray();

  /**
   * A node of this production and position, with these fields. Generated code overrides this and
   * the next, except in jars that are older than they are.
   */
  public Node withFieldArray(Object[] fields) {
    return ((Node) Form.of(getClass()).build(fields)).at(position());
  }

  /** The declaring record, with these fields. */
  public Object recordOf(Object[] fields) {
    return Form.of(Form.of(getClass()).declaration).build(fields);
  }

  @Override
  public final List<Object> fieldValues() {
    return List.of(fieldArray());
  }

  @Override
  public final String toString() {
    return Printer.fragment(this);
  }
}
