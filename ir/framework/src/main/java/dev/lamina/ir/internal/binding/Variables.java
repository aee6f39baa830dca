package dev.lamina.ir.internal.binding;

import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.ir.internal.binding.Occurrences.Use;
import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import io.vavr.collection.Set;

/**
 * The names through which a tree and its neighbours can affect each other. Kinds are not told
 * apart, which errs on the safe side.
 *
 * @param set those that it assigns or declares
 * @param mentioned those, and the ones that it uses
 * @param mayChange whether any of them is of a kind that can be assigned
 */
public record Variables(Set<Name> set, Set<Name> mentioned, boolean mayChange) {
  public static Variables of(Node tree) {
    Namespaces namespaces = Namespaces.of(tree);
    if (!namespaces.isComplete()) {
      return ofUnknownRoles(tree);
    }
    List<Use> uses = Occurrences.of(tree);
    List<Declaration> declared = List.ofAll(Declaration.leaving(tree, namespaces.declared()));
    Set<Name> set =
        uses.filter(use -> use.role().assigns)
            .map(Use::name)
            .appendAll(declared.map(Declaration::name))
            .toSet();
    return new Variables(
        set,
        set.addAll(uses.map(Use::name)),
        namespaces
            .assigned()
            .exists(
                kind ->
                    uses.exists(use -> kind.equals(use.role().uses))
                        || declared.exists(each -> each.kind().equals(kind))));
  }

  /** Such a language can only declare an assignment as a write to the heap. */
  private static Variables ofUnknownRoles(Node tree) {
    Set<Name> all = tree.descendants(Name.class).toSet();
    boolean sets = (Conduct.ofTree(tree, 0) & Conduct.SETS_NAMES) != 0;
    return new Variables(sets ? all : HashSet.empty(), all, all.nonEmpty());
  }
}
