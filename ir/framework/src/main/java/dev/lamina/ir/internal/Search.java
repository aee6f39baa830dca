package dev.lamina.ir.internal;

import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Arrays;
import java.util.function.Consumer;

/** Finds the nodes or terminals of one type in a tree, parents first. */
final class Search<T> {
  private final Class<T> wanted;
  private final boolean wantsTerminals;
  private final boolean wantsNames;
  private final boolean wantsOthers;
  private final Consumer<T> found;

  /** By production: 1 if it is wanted, -1 if not, 0 if none has been met. */
  private byte[] verdicts = new byte[0];

  Search(Class<T> wanted, Consumer<T> found) {
    this.wanted = wanted;
    this.wantsTerminals = !Node.class.isAssignableFrom(wanted);
    this.wantsNames = wanted.isAssignableFrom(Name.class);
    this.wantsOthers = wantsTerminals && !Record.class.isAssignableFrom(wanted);
    this.found = found;
  }

  /** This is hot, so it tests for classes first, which is quicker than for interfaces. */
  void in(Object field) {
    if (field instanceof AbstractNode node) {
      if (isWanted(node)) {
        found.accept(unchecked(node));
      }
      for (Object part : node.fieldArray()) {
        in(part);
      }
    } else if (field instanceof List.Cons<?>) {
      for (Object rest = field; rest instanceof List.Cons<?> items; rest = items.tail()) {
        in(items.head());
      }
    } else if (field instanceof Name name) {
      if (wantsNames) {
        found.accept(unchecked(name));
      }
    } else if (field instanceof Record record) {
      if (wantsTerminals) {
        consider(record);
        if (Form.of(record.getClass()).mayHold(wanted)) {
          in(Form.of(record.getClass()).fieldValues(record));
        }
      }
    } else if (field instanceof Option.Some<?> || Containers.isTable(field)) {
      Containers.forEach(field, this::in);
    } else if (wantsOthers) {
      consider(field);
    }
  }

  /**
   * Asking a {@code Class} is slow until the JIT has warmed up, so it is asked once a production.
   */
  private boolean isWanted(AbstractNode node) {
    int index = node.productionIndex();
    if (index >= verdicts.length) {
      verdicts = Arrays.copyOf(verdicts, index + 1);
    }
    if (verdicts[index] == 0) {
      verdicts[index] = (byte) (wanted.isInstance(node) ? 1 : -1);
    }
    return verdicts[index] > 0;
  }

  @SuppressWarnings("unchecked") // The caller has tested it.
  private T unchecked(Object part) {
    return (T) part;
  }

  private void consider(Object part) {
    if (wanted.isInstance(part)) {
      found.accept(wanted.cast(part));
    }
  }
}
