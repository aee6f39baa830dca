package dev.lamina.passes.source.optimize.internal;

import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.languages.source.Core;
import io.vavr.collection.HashSet;
import io.vavr.collection.Set;
import java.util.function.Predicate;

/** Finds the variables whose value may get to a place where it goes by another name. */
public final class Escapes implements Core {
  private Escapes() {}

  /** Those with any use but as the last operand of an operation that {@code keeps} it to itself. */
  public static Set<Name> of(Program p, Predicate<Node> keeps) {
    java.util.Set<Name> escaping = new java.util.HashSet<>();
    for (Node e : p.descendants(Node.class)) {
      for (Node part : e.children().dropRight(keeps.test(e) ? 1 : 0)) {
        if (part instanceof Variable x) {
          escaping.add(x.name());
        }
      }
    }
    return HashSet.ofAll(escaping);
  }
}
