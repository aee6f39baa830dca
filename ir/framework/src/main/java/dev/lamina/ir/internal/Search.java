package dev.lamina.ir.internal;

import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.Consumer;

/** Finds the nodes or terminals of one type in a tree, parents first. */
final class Search<T> {
  private final Class<T> wanted;
  private final boolean wantsTerminals;
  private final Consumer<T> found;

  Search(Class<T> wanted, Consumer<T> found) {
    this.wanted = wanted;
    this.wantsTerminals = !Node.class.isAssignableFrom(wanted);
    this.found = found;
  }

  /** This is hot, so it tests for classes first, which is quicker than for interfaces. */
  void in(Object field) {
    if (field instanceof AbstractNode node) {
      consider(node);
      for (Object part : node.fieldArray()) {
        in(part);
      }
    } else if (field instanceof List.Cons<?>) {
      for (Object rest = field; rest instanceof List.Cons<?> items; rest = items.tail()) {
        in(items.head());
      }
    } else if (field instanceof Record record) {
      if (wantsTerminals) {
        consider(record);
        if (!(record instanceof Name) && Form.of(record.getClass()).mayHold(wanted)) {
          in(Form.of(record.getClass()).fieldValues(record));
        }
      }
    } else if (field instanceof Option.Some<?> || Containers.isTable(field)) {
      Containers.forEach(field, this::in);
    } else if (wantsTerminals) {
      consider(field);
    }
  }

  private void consider(Object part) {
    if (wanted.isInstance(part)) {
      found.accept(wanted.cast(part));
    }
  }
}
