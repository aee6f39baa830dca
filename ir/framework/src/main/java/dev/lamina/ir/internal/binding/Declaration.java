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
    Finder finder = new Finder();
    finder.collect(value, role, true, node, role.binds);
    return finder.found;
  }

  /** The declarations of these kinds that no field inside {@code tree} takes. */
  static ArrayList<Declaration> leaving(Node tree, List<String> kinds) {
    Finder finder = new Finder();
    finder.within((AbstractNode) tree, kinds);
    return finder.found;
  }

  /** Those of all kinds. */
  static ArrayList<Declaration> ofProgram(Node program) {
    return leaving(program, Namespaces.of(program).declared());
  }

  private static final class Finder {
    final ArrayList<Declaration> found = new ArrayList<>();

    void within(AbstractNode node, List<String> kinds) {
      Role[] roles = Roles.of(node.getClass()).searchedIn(node);
      Object[] fields = node.fieldArray();
      for (int i = 0; i < roles.length; i++) {
        Role role = roles[i];
        if (role.mayLetOutDeclarations) {
          List<String> passing = role.isBinding ? kinds.filter(role::letsOut) : kinds;
          if (passing.nonEmpty()) {
            boolean counts = role.declares != null && kinds.contains(role.declares);
            collect(fields[i], role, counts, node, passing);
          }
        }
      }
    }

    void collect(Object value, Role role, boolean namesCount, Node owner, List<String> kinds) {
      if (value instanceof AbstractNode node) {
        within(node, kinds);
      } else if (value instanceof Name name) {
        if (namesCount) {
          found.add(new Declaration(name, role, owner));
        }
      } else if (value instanceof List.Cons<?>) {
        for (Object rest = value; rest instanceof List.Cons<?> items; rest = items.tail()) {
          collect(items.head(), role, namesCount, owner, kinds);
        }
      } else if (value instanceof Record) {
        Roles parts = Roles.of(value.getClass());
        for (int i = 0; namesCount && i < parts.fields.length; i++) {
          if (parts.fields[i].matters && !parts.fields[i].isGiven()) {
            collect(parts.form.partsOf(value)[i], role, true, owner, kinds);
          }
        }
      } else if (Containers.mayHoldItems(value)) {
        Containers.forEach(value, item -> collect(item, role, namesCount, owner, kinds));
      }
    }
  }
}
