package dev.lamina.passes.source.identity.internal;

import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.languages.source.Resolved;
import io.vavr.collection.List;
import io.vavr.collection.Set;

/**
 * Finds the sets of direct functions that may be compared, and that their origin does not identify.
 */
public final class ComparedOverloads implements Resolved {
  private ComparedOverloads() {}

  public static List<Overloads> of(Program p) {
    Set<Integer> compared = ComparedFunctions.of(p);
    if (compared.isEmpty()) {
      return List.empty();
    }
    Set<Name> repeatable = names(Stamps.repeatable(p, DirectFunction.class));
    Set<Name> lasts =
        names(p.descendants(DirectFunction.class).filter(f -> compared.contains(f.origin().id())));
    Set<Name> unreachable =
        outOfSight(p).removeAll(p.modules().flatMap(SourceModule::body).flatMap(Stmt::definedName));
    List<Overloads> sets = values(p).filter(set -> lasts.contains(last(set))).distinct();
    return sets.filter(
        set ->
            !unreachable.contains(last(set))
                && (repeatable.contains(last(set))
                    || sets.count(other -> last(other).equals(last(set))) > 1));
  }

  /**
   * Those that a direct function mentions as values, without declaring them. It captures nothing,
   * so it could not see a stamp that is made in a block around it.
   */
  private static Set<Name> outOfSight(Program p) {
    return p.descendants(DirectFunction.class)
        .flatMap(
            f ->
                values(f)
                    .map(ComparedOverloads::last)
                    .removeAll(names(f.body().descendants(DirectFunction.class))))
        .toSet();
  }

  /** The mentions that are not callees. */
  private static List<Overloads> values(Node tree) {
    if (tree instanceof Overloads set) {
      return List.of(set);
    }
    boolean callsByName = tree instanceof Call call && call.callee() instanceof Overloads;
    return tree.children().drop(callsByName ? 1 : 0).flatMap(ComparedOverloads::values);
  }

  private static Set<Name> names(List<DirectFunction> functions) {
    return functions.map(DirectFunction::name).toSet();
  }

  private static Name last(Overloads set) {
    return set.candidates().last();
  }
}
