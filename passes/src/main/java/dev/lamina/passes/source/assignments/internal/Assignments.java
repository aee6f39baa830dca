package dev.lamina.passes.source.assignments.internal;

import dev.lamina.ir.Binders;
import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.languages.source.Looping;
import io.vavr.collection.Set;
import java.util.function.UnaryOperator;

/**
 * A program in which each assigned variable has a name of its own; those names; and the ones among
 * them that a function mentions without declaring them.
 */
public record Assignments(Looping.Program program, Set<Name> assigned, Set<Name> captured)
    implements Looping {
  /**
   * Only the scope rules tell which {@code x} is assigned, so at first every {@code x} is renamed.
   */
  public static Assignments of(Looping.Program p, UnaryOperator<Name> fresh) {
    Set<Name> suspects = assignedIn(p);
    java.util.Map<Name, Name> originals = new java.util.HashMap<>();
    Looping.Program apart =
        Binders.freshCopy(
            p,
            name -> {
              Name renamed = suspects.contains(name) ? fresh.apply(name) : name;
              originals.put(renamed, name);
              return renamed;
            });
    Set<Name> assigned = assignedIn(apart);
    assigned.forEach(originals::remove);
    Set<Name> captured =
        apart
            .descendants(Node.class)
            .filter(Assignments::isFunction)
            .flatMap(Binders::free)
            .toSet();
    return new Assignments(
        Binders.freshCopy(apart, name -> originals.getOrDefault(name, name)),
        assigned,
        captured.intersect(assigned));
  }

  private static Set<Name> assignedIn(Node tree) {
    return tree.descendants(Assign.class).map(Assign::name).toSet();
  }

  private static boolean isFunction(Node e) {
    return e instanceof Lambda || e instanceof FunctionDeclaration || e instanceof DirectFunction;
  }
}
