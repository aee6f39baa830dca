package dev.lamina.check.internal.grammar;

import static java.util.Objects.requireNonNull;

import dev.lamina.ir.Node;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** A field or an item somewhere in a program. */
final class Place {
  /** The place of the node, record, list or option that holds this; none for the root. */
  final @Nullable Place parent;

  final int index;

  /** The shape of the nearest node or record around it. */
  final Shape owner;

  final Type type;
  final Object value;

  /** Equal for places that want the same sort of value, such as the left operands of two sums. */
  final int slot;

  /** This place and those inside it have the numbers from {@code start} to before {@code end}. */
  final int start;

  int end;

  /** The number of nodes in the value. */
  int size;

  /** For a node, its {@link Shape#label}. */
  int label;

  Place(
      @Nullable Place parent,
      int index,
      Shape owner,
      Type type,
      Object value,
      int slot,
      int start) {
    this.parent = parent;
    this.index = index;
    this.owner = owner;
    this.type = type;
    this.value = value;
    this.slot = slot;
    this.start = start;
  }

  /** Whether it holds a node other than the root. */
  boolean isPart() {
    return parent != null && value instanceof Node;
  }

  boolean accepts(Object other) {
    return Shape.classOf(type).isInstance(other);
  }

  boolean contains(Place other) {
    return start <= other.start && other.start < end;
  }

  /** The place of the nearest node around this one; the root's is itself. */
  Place around() {
    return parent == null ? this : parent.value instanceof Node ? parent : parent.around();
  }

  /** The whole program with another value here. */
  Node filled(Object other) {
    return parent == null ? (Node) other : parent.filled(parentWith(other));
  }

  /** The value of {@code outer} with another value here. */
  Object filledUpTo(Place outer, Object other) {
    return outer.start == start
        ? other
        : requireNonNull(parent).filledUpTo(outer, parentWith(other));
  }

  private Object parentWith(Object other) {
    Object holder = requireNonNull(parent).value;
    if (holder instanceof List<?> items) {
      return List.<Object>narrow(items).update(index, other);
    }
    return holder instanceof Option
        ? Option.some(other)
        : Shape.rebuilt(holder, Shape.valuesIn(holder).update(index, other));
  }
}
