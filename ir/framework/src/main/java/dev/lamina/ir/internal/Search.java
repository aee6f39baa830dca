package dev.lamina.ir.internal;

import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.Consumer;

/**
 * Finds the nodes or terminals of one type in a tree, parents first. It learns which productions
 * are of no interest as it meets them, and skips a tree whose {@link Summary} has only those.
 */
final class Search<T> {
  private final Class<T> wanted;
  private final boolean wantsTerminals;
  private final boolean wantsNames;
  private final boolean wantsOthers;
  private final boolean wantsPrimitives;
  private final Consumer<T> found;

  // Sets of productions. Asking a Class is slow, so it is asked once for each.
  private long met;
  private long hits;
  private long interesting = Summary.ANY_PRODUCTION;

  Search(Class<T> wanted, Consumer<T> found) {
    this.wanted = wanted;
    this.wantsTerminals = !Node.class.isAssignableFrom(wanted);
    this.wantsNames = wanted.isAssignableFrom(Name.class);
    this.wantsOthers = wantsTerminals && !Record.class.isAssignableFrom(wanted);
    this.wantsPrimitives = wantsOthers && !wanted.isEnum();
    this.found = found;
  }

  /** This is hot, so it tests for classes first, which is quicker than for interfaces. */
  void in(Object field) {
    if (field instanceof List.Cons<?>) {
      for (Object rest = field; rest instanceof List.Cons<?> items; rest = items.tail()) {
        if (items.head() instanceof AbstractNode node) {
          inNode(node);
        } else {
          in(items.head());
        }
      }
    } else if (field instanceof AbstractNode node) {
      inNode(node);
    } else if (field instanceof Name name) {
      inName(name);
    } else if (field instanceof Record record) {
      if (wantsTerminals) {
        inRecord(record);
      }
    } else if (field instanceof Enum<?> || field instanceof String) {
      if (wantsOthers) {
        consider(field);
      }
    } else if (field instanceof Option.Some<?> some) {
      in(some.get());
    } else if (Containers.isTable(field)) {
      Containers.forEach(field, this::in);
    } else if (wantsOthers) {
      consider(field);
    }
  }

  void inNode(AbstractNode node) {
    if ((node.summary & interesting) == 0) {
      return;
    }
    long bit = Summary.ownBit(Summary.index(node));
    if ((met & bit) == 0 ? learn(node, bit) : (hits & bit) != 0) {
      found.accept(unchecked(node));
    }
    if (wantsPrimitives) {
      inAll(node.fieldArray());
    } else {
      node.showParts(this);
    }
  }

  void inName(Name name) {
    if (wantsNames) {
      found.accept(unchecked(name));
    }
  }

  void inAll(Object[] fields) {
    for (Object field : fields) {
      in(field);
    }
  }

  private void inRecord(Record record) {
    consider(record);
    Form form = Form.of(record.getClass());
    if (form.mayHold(wanted)) {
      inAll(form.partsOf(record));
    }
  }

  /** Whether {@code node} is wanted, and so is any other of its production. */
  private boolean learn(AbstractNode node, long bit) {
    met |= bit;
    if (wanted.isInstance(node)) {
      hits |= bit;
      return true;
    }
    if (!wantsTerminals || (wanted.isEnum() && !Form.of(node.getClass()).mayHold(wanted))) {
      interesting &= ~bit;
    }
    return false;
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
