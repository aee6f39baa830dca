package dev.lamina.ir.internal.binding;

import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.ir.internal.AbstractNode;
import dev.lamina.ir.internal.Containers;
import dev.lamina.ir.internal.binding.Roles.Role;
import io.vavr.collection.List;
import java.util.ArrayList;

/** A place where a name is bound: {@code name} stands in the field {@code role} of {@code node}. */
record Declaration(Name name, Role role, Node node) {
  String kind() {
    return role.boundKind();
  }

  /** The names in {@code value}, a field of {@code node} that binds, and those declared to it. */
  static ArrayList<Declaration> boundBy(Object value, Role role, Node node) {
    ArrayList<Declaration> found = new ArrayList<>();
    collect(value, role, true, node, role.binds, found);
    return found;
  }

  /** The declarations of these kinds that no field inside {@code tree} takes. */
  static ArrayList<Declaration> leaving(Node tree, List<String> kinds) {
    ArrayList<Declaration> found = new ArrayList<>();
    within((AbstractNode) tree, kinds, found);
    return found;
  }

  private static void within(AbstractNode node, List<String> kinds, ArrayList<Declaration> found) {
    Role[] roles = Roles.of(node.getClass()).fields;
    Object[] fields = node.fieldArray();
    for (int i = 0; i < roles.length; i++) {
      Role role = roles[i];
      List<String> passing =
          role.binds.isEmpty()
              ? kinds
              : kinds.filter(kind -> !role.binds.contains(kind) || kind.equals(role.declares));
      if (role.matters && passing.nonEmpty()) {
        boolean counts = role.declares != null && kinds.contains(role.declares);
        collect(fields[i], role, counts, node, passing, found);
      }
    }
  }

  private static void collect(
      Object value,
      Role role,
      boolean namesCount,
      Node owner,
      List<String> kinds,
      ArrayList<Declaration> found) {
    if (value instanceof AbstractNode node) {
      within(node, kinds, found);
    } else if (value instanceof Name name) {
      if (namesCount) {
        found.add(new Declaration(name, role, owner));
      }
    } else if (value instanceof Record) {
      Roles parts = Roles.of(value.getClass());
      for (int i = 0; namesCount && i < parts.fields.length; i++) {
        if (parts.fields[i].matters && !parts.fields[i].isGiven()) {
          collect(parts.form.fieldValues(value).get(i), role, true, owner, kinds, found);
        }
      }
    } else {
      Containers.forEach(value, item -> collect(item, role, namesCount, owner, kinds, found));
    }
  }
}
