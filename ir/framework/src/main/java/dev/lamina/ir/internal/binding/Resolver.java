package dev.lamina.ir.internal.binding;

import static dev.lamina.ir.internal.binding.Scopes.BEING_BOUND;
import static dev.lamina.ir.internal.binding.Scopes.IN_SCOPE;
import static dev.lamina.ir.internal.binding.Scopes.LISTED;

import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.ir.UsageException;
import dev.lamina.ir.internal.AbstractNode;
import dev.lamina.ir.internal.Containers;
import dev.lamina.ir.internal.Nodes;
import dev.lamina.ir.internal.binding.Roles.Role;
import dev.lamina.ir.internal.binding.Scopes.Binder;
import io.vavr.collection.List;
import java.util.ArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The one walk that knows the scope rules. It finds each name's binder, and asks its subclass what
 * to call binders and free names. What does not change is shared with the original.
 */
@SuppressWarnings("ReferenceEquality") // Unchanged parts are told by their identity.
abstract class Resolver {
  private static final Binder[] NO_BINDERS = {};
  private static final Binder[][] NO_GROUPS = {};

  private final Scopes scopes = new Scopes();

  /** What to call a binder. */
  Name bound(String kind, Name name) {
    return name;
  }

  /** What to call a name that {@code user} uses, and that is not bound in the tree. */
  Name free(Name name, Role role, Node user) {
    return name;
  }

  /** Notes that one scope binds a name for the second time. */
  void repeated(Declaration again) {}

  /** Whether the binding of this kind and name is in the tree, seen from the node in hand. */
  final boolean isBound(String kind, Name name) {
    return scopes.find(IN_SCOPE, kind, name) != null;
  }

  final List<String> kindsInScope(Name name) {
    return scopes.kindsInScope(name);
  }

  final Node resolve(Node tree) {
    if (tree.grammar().root().isInstance(tree) && Namespaces.of(tree).declared().nonEmpty()) {
      Binder[] everywhere = binders(Declaration.ofProgram(tree), null);
      Scopes.push(IN_SCOPE, everywhere);
      Scopes.push(BEING_BOUND, everywhere);
    }
    return node((AbstractNode) tree, Roles.of(tree.getClass()));
  }

  Node node(AbstractNode node, Roles roles) {
    if (!roles.matters) {
      return node;
    }
    Object[] fields = node.fieldArray();
    boolean isChanged = false;
    if (roles.hasBinders) {
      isChanged = resolveBinding(fields, roles, node);
    } else {
      for (int i = 0; i < fields.length; i++) {
        if (roles.fields[i].matters) {
          Object resolved = value(fields[i], roles.fields[i], node);
          isChanged |= resolved != fields[i];
          fields[i] = resolved;
        }
      }
    }
    return isChanged ? node.withFieldArray(fields) : node;
  }

  /** Resolves in place the fields of a node that binds names, and tells whether any changed. */
  private boolean resolveBinding(Object[] fields, Roles roles, Node node) {
    // For each field, the binders of each item of a sequential list, or else all in one group.
    Binder[][][] groups = new Binder[fields.length][][];
    for (int i = 0; i < fields.length; i++) {
      groups[i] = roles.fields[i].isBinding ? groups(fields[i], roles.fields[i], node) : NO_GROUPS;
    }
    boolean isChanged = false;
    for (int i = 0; i < fields.length; i++) {
      Role role = roles.fields[i];
      if (role.matters) {
        for (int source : roles.scopedBy[i]) {
          enter(groups[source]);
        }
        Object resolved =
            role.isBinding
                ? binding(fields[i], role, node, groups[i])
                : value(fields[i], role, node);
        for (int source : roles.scopedBy[i]) {
          leave(groups[source]);
        }
        isChanged |= resolved != fields[i];
        fields[i] = resolved;
      }
    }
    return isChanged;
  }

  private static void enter(Binder[][] groups) {
    for (Binder[] group : groups) {
      Scopes.push(IN_SCOPE, group);
    }
  }

  private static void leave(Binder[][] groups) {
    for (Binder[] group : groups) {
      Scopes.pop(IN_SCOPE, group);
    }
  }

  private Binder[][] groups(Object field, Role role, Node owner) {
    if (field instanceof Name name && role.declares == null) {
      // By far the commonest binder, which needs no search for declarations.
      String kind = role.boundKind();
      return new Binder[][] {{new Binder(kind, bound(kind, name), scopes.of(name))}};
    }
    Object[] parts = role.isSequential ? ((List<?>) field).toJavaArray() : new Object[] {field};
    Binder[][] groups = new Binder[parts.length][];
    for (int i = 0; i < parts.length; i++) {
      groups[i] = binders(Declaration.boundBy(parts[i], role, owner), role.declares);
    }
    return groups;
  }

  /** Names of the kind {@code handedOn} belong to a scope further up, which has named them. */
  private Binder[] binders(java.util.List<Declaration> declarations, @Nullable String handedOn) {
    if (declarations.isEmpty()) {
      return NO_BINDERS;
    }
    ArrayList<Binder> binders = new ArrayList<>(declarations.size());
    for (Declaration each : declarations) {
      String kind = each.kind();
      Scopes.Stacks stacks = scopes.of(each.name());
      if (stacks.find(LISTED, kind) == null) {
        boolean isHandedOn = kind.equals(handedOn);
        Binder outer = isHandedOn ? stacks.find(BEING_BOUND, kind) : null;
        boolean stays = isHandedOn || each.role().keepsName;
        Binder binder =
            outer != null
                ? outer
                : new Binder(kind, stays ? each.name() : bound(kind, each.name()), stacks);
        binder.push(LISTED);
        binders.add(binder);
      } else if (!each.role().mayRepeat) {
        repeated(each);
      }
    }
    Binder[] all = binders.toArray(new Binder[binders.size()]);
    Scopes.pop(LISTED, all);
    return all;
  }

  private Object binding(Object field, Role role, Node owner, Binder[][] groups) {
    if (field instanceof Name name) {
      Name renamed = groups[0][0].renamed();
      return renamed.equals(name) ? name : renamed;
    } else if (!role.isSequential) {
      return binding(field, role, owner, groups[0], NO_BINDERS);
    }
    java.util.Iterator<Binder[]> next = Arrays.asList(groups).iterator();
    Object resolved =
        Containers.map(
            field,
            item -> {
              Binder[] own = next.next();
              return binding(item, role, owner, own, own);
            });
    leave(groups);
    return resolved;
  }

  private Object binding(Object part, Role role, Node owner, Binder[] own, Binder[] thenInScope) {
    Scopes.push(BEING_BOUND, own);
    Object resolved = value(part, role, owner);
    Scopes.pop(BEING_BOUND, own);
    Scopes.push(IN_SCOPE, thenInScope);
    return resolved;
  }

  private Object value(Object value, Role role, Node owner) {
    if (value instanceof AbstractNode node) {
      return node(node, Roles.of(node.getClass()));
    } else if (value instanceof Name name) {
      Name renamed = name(name, role, owner);
      return renamed.equals(name) ? name : renamed;
    } else if (value instanceof List.Cons<?> all) {
      Object[] results = null;
      for (Object rest = all; rest instanceof List.Cons<?> items; rest = items.tail()) {
        results = Nodes.noting(results, all, items, value(items.head(), role, owner));
      }
      return Nodes.noted(results, all);
    } else if (value instanceof Record) {
      return record(value, role, owner);
    }
    return Containers.mayHoldItems(value)
        ? Containers.map(value, item -> value(item, role, owner))
        : value;
  }

  private Object record(Object record, Role role, Node owner) {
    Roles roles = Roles.of(record.getClass());
    Object[] parts = roles.form.partsOf(record);
    boolean isChanged = false;
    for (int i = 0; i < parts.length; i++) {
      Role own = roles.fields[i];
      if (own.matters) {
        Object resolved = value(parts[i], own.isGiven() ? own : role, owner);
        isChanged |= resolved != parts[i];
        parts[i] = resolved;
      }
    }
    return isChanged ? roles.form.build(parts) : record;
  }

  private Name name(Name name, Role role, Node owner) {
    if (!role.isGiven()) {
      throw new UsageException(
          "%s does not say what %s is; mark it @Binds, @Declares, @Uses or @Verbatim"
              .formatted(owner.grammar(), role.where));
    } else if (role.isVerbatim) {
      return name;
    } else if (role.uses != null) {
      Binder binder = scopes.find(IN_SCOPE, role.uses, name);
      return binder == null ? free(name, role, owner) : binder.renamed();
    }
    Binder binder = scopes.find(BEING_BOUND, role.boundKind(), name);
    return binder == null ? name : binder.renamed();
  }
}
