package dev.lamina.ir.internal.binding;

import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.ir.internal.AbstractNode;
import dev.lamina.ir.internal.binding.Roles.Role;
import io.vavr.collection.List;
import org.jspecify.annotations.Nullable;

/** The names that a tree shares with its surroundings. */
public final class Occurrences extends Resolver {
  /** A free name where it is used. */
  record Use(Name name, Role role) {
    // Written out, since a record's own are slow until the JIT has warmed up.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Use use && name.equals(use.name) && role.equals(use.role);
    }

    @Override
    public int hashCode() {
      return name.hashCode();
    }
  }

  private final Node tree;
  private final java.util.Set<Use> uses = new java.util.LinkedHashSet<>();

  private Occurrences(Node tree) {
    this.tree = tree;
  }

  /** The node keeps the answer, so that asking about nested functions is not quadratic. */
  @SuppressWarnings("unchecked") // Only this method sets the field.
  static List<Use> of(Node tree) {
    var findings = AbstractNode.findingsOf((AbstractNode) tree);
    Object known = findings.freeNames;
    if (known == null) {
      Occurrences found = new Occurrences(tree);
      found.resolve(tree);
      known = List.of(found.uses.toArray());
      findings.freeNames = known;
    }
    return (List<Use>) known;
  }

  public static List<Name> free(Node tree, String kind) {
    java.util.Set<Name> names = new java.util.LinkedHashSet<>();
    for (List<Use> rest = of(tree); rest instanceof List.Cons<Use> uses; rest = uses.tail()) {
      if (kind.equals(uses.head().role.uses)) {
        names.add(uses.head().name);
      }
    }
    return List.of(names.toArray(new Name[0]));
  }

  public static List<Name> declared(Node tree, String kind) {
    return List.ofAll(Declaration.leaving(tree, List.of(kind))).map(Declaration::name).distinct();
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // An equal part is not the tree itself.
  Node node(AbstractNode node, Roles roles) {
    boolean isKept = roles.isFunction || AbstractNode.knowsFreeNames(node);
    if (node == tree || !isKept || node.grammar().root().isInstance(node)) {
      return super.node(node, roles);
    }
    for (List<Use> rest = of(node); rest instanceof List.Cons<Use> inner; rest = inner.tail()) {
      if (!isBound(String.valueOf(inner.head().role.uses), inner.head().name)) {
        uses.add(inner.head());
      }
    }
    return node;
  }

  @Override
  Name free(Name name, Role role, Node user) {
    uses.add(new Use(name, role));
    return name;
  }
}
