package dev.lamina.ir.internal;

import dev.lamina.ir.Node;
import dev.lamina.ir.internal.dump.DumpPrinter;
import io.vavr.collection.List;
import org.jspecify.annotations.Nullable;

/** The base of generated nodes. */
public abstract class AbstractNode implements Node {
  /** What has been worked out about a node. Most nodes never need one. */
  public static final class KeptFindings {
    /** The declaring record, on which helper methods are called. */
    @Nullable Object meaning;

    /** The names that the node uses and does not bind. */
    public @Nullable Object freeNames;
  }

  private @Nullable KeptFindings findings;

  /** See {@link Summary}. It is set as the node is made. */
  long summary = Summary.UNKNOWN;

  protected AbstractNode() {}

  public static KeptFindings findingsOf(AbstractNode node) {
    KeptFindings own = node.findings == null ? new KeptFindings() : node.findings;
    node.findings = own;
    return own;
  }

  public static boolean knowsFreeNames(AbstractNode node) {
    return node.findings != null && node.findings.freeNames != null;
  }

  /** The fields, in a new array. */
  public abstract Object[] fieldArray();

  /**
   * A node of this production and position, with these fields. Generated code overrides this and
   * the next three, except in jars that are older than they are.
   */
  public Node withFieldArray(Object[] fields) {
    return ((Node) Form.of(getClass()).build(fields)).at(position());
  }

  /** The declaring record, with these fields. */
  public Object recordOf(Object[] fields) {
    return Form.of(Form.of(getClass()).declaration).build(fields);
  }

  /** Shows a {@link Search} each field, but for those of primitive types. */
  protected void showParts(Object search) {
    ((Search<?>) search).inAll(fieldArray());
  }

  /**
   * Whether {@code other} is of this production and has the very same parts. Never for a leaf: a
   * pass may make a new one on purpose, so that an analysis can tell two occurrences apart.
   */
  protected boolean hasPartsOf(AbstractNode other) {
    return false;
  }

  @Override
  public final List<Object> fieldValues() {
    return List.of(fieldArray());
  }

  @Override
  public final String toString() {
    return DumpPrinter.fragment(this);
  }
}
