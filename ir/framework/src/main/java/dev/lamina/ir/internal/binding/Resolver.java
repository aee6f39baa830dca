package dev.lamina.ir.internal.binding;

import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.ir.UsageException;
import dev.lamina.ir.internal.AbstractNode;
import dev.lamina.ir.internal.Containers;
import dev.lamina.ir.internal.binding.Roles.Role;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import java.util.HashMap;
import org.jspecify.annotations.Nullable;

/**
 * The one walk that knows the scope rules. It finds each name's binder, and asks its subclass what
 * to call binders and free names. What does not change is shared with the original.
 */
@SuppressWarnings("ReferenceEquality") // Unchanged parts are told by their identity.
abstract class Resolver {
  /** A name of some kind that is bound in one scope, and what it is to be called. */
  private record Binder(String kind, Name name, Name renamed) {}

  /** The binders of each name, innermost first. Popping undoes a push. */
  private static final class Stacks {
    private final HashMap<Name, List<Binder>> stacks = new HashMap<>();

    void push(List<Binder> binders) {
      for (List<Binder> rest = binders; !rest.isEmpty(); rest = rest.tail()) {
        stacks.put(rest.head().name, of(rest.head().name).prepend(rest.head()));
      }
    }

    void pop(List<Binder> binders) {
      for (List<Binder> rest = binders; !rest.isEmpty(); rest = rest.tail()) {
        stacks.put(rest.head().name, of(rest.head().name).tail());
      }
    }

    void pushAll(List<List<Binder>> groups) {
      for (List<List<Binder>> rest = groups; !rest.isEmpty(); rest = rest.tail()) {
        push(rest.head());
      }
    }

    void popAll(List<List<Binder>> groups) {
      for (List<List<Binder>> rest = groups; !rest.isEmpty(); rest = rest.tail()) {
        pop(rest.head());
      }
    }

    List<Binder> of(Name name) {
      return stacks.getOrDefault(name, List.empty());
    }

    @Nullable Binder find(String kind, Name name) {
      for (List<Binder> rest = of(name); !rest.isEmpty(); rest = rest.tail()) {
        if (rest.head().kind.equals(kind)) {
          return rest.head();
        }
      }
      return null;
    }
  }

  private final Stacks inScope = new Stacks();

  /** The binders of the fields that the walk is inside, where their binding places look them up. */
  private final Stacks beingBound = new Stacks();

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
    return inScope.find(kind, name) != null;
  }

  final List<String> kindsInScope(Name name) {
    return inScope.of(name).map(Binder::kind);
  }

  final Node resolve(Node tree) {
    if (tree.grammar().isProgram(tree) && Namespaces.of(tree).declared().nonEmpty()) {
      List<Binder> everywhere = binders(Declaration.ofProgram(tree), null);
      inScope.push(everywhere);
      beingBound.push(everywhere);
    }
    return node((AbstractNode) tree);
  }

  Node node(AbstractNode node) {
    Roles roles = Roles.of(node.getClass());
    if (!roles.matters) {
      return node;
    }
    Object[] fields = node.fieldArray();
    // For each field, the binders of each item of a sequential list, or else all in one group.
    List<List<List<Binder>>> groups = List.empty();
    for (int i = 0; roles.hasBinders && i < fields.length; i++) {
      groups = groups.prepend(groups(fields[i], roles.fields[i], node));
    }
    groups = groups.reverse();
    boolean isChanged = false;
    for (int i = 0; i < fields.length; i++) {
      Role role = roles.fields[i];
      if (role.matters) {
        for (int source : roles.scopedBy[i]) {
          inScope.pushAll(groups.get(source));
        }
        Object resolved =
            role.binds.isEmpty()
                ? value(fields[i], role, node)
                : binding(fields[i], role, node, groups.get(i));
        for (int source : roles.scopedBy[i]) {
          inScope.popAll(groups.get(source));
        }
        isChanged |= resolved != fields[i];
        fields[i] = resolved;
      }
    }
    return isChanged ? node.withFieldArray(fields) : node;
  }

  private List<List<Binder>> groups(Object field, Role role, Node owner) {
    if (role.binds.isEmpty()) {
      return List.empty();
    }
    if (field instanceof Name name && role.declares == null) {
      // By far the commonest binder, which needs no search for declarations.
      return List.of(List.of(new Binder(role.binds.head(), name, bound(role.binds.head(), name))));
    }
    return (role.isSequential ? (List<?>) field : List.of(field))
        .map(part -> binders(Declaration.boundBy(part, role, owner), role.declares));
  }

  /** Names of the kind {@code handedOn} belong to a scope further up, which has named them. */
  private List<Binder> binders(Iterable<Declaration> declarations, @Nullable String handedOn) {
    java.util.Set<Tuple2<String, Name>> seen = new java.util.HashSet<>();
    List<Binder> binders = List.empty();
    for (Declaration each : declarations) {
      Binder same = new Binder(each.kind(), each.name(), each.name());
      if (!seen.add(Tuple.of(same.kind, same.name))) {
        if (!each.role().mayRepeat) {
          repeated(each);
        }
      } else if (each.kind().equals(handedOn)) {
        Binder outer = beingBound.find(same.kind, same.name);
        binders = binders.prepend(outer == null ? same : outer);
      } else {
        binders =
            binders.prepend(
                each.role().keepsName
                    ? same
                    : new Binder(same.kind, same.name, bound(same.kind, same.name)));
      }
    }
    return binders;
  }

  private Object binding(Object field, Role role, Node owner, List<List<Binder>> groups) {
    if (field instanceof Name name) {
      Name renamed = groups.head().head().renamed;
      return renamed.equals(name) ? name : renamed;
    } else if (!role.isSequential) {
      return binding(field, role, owner, groups.head(), List.empty());
    }
    java.util.Iterator<List<Binder>> next = groups.iterator();
    Object resolved =
        Containers.map(
            field,
            item -> {
              List<Binder> own = next.next();
              return binding(item, role, owner, own, own);
            });
    inScope.popAll(groups);
    return resolved;
  }

  private Object binding(
      Object part, Role role, Node owner, List<Binder> own, List<Binder> thenInScope) {
    beingBound.push(own);
    Object resolved = value(part, role, owner);
    beingBound.pop(own);
    inScope.push(thenInScope);
    return resolved;
  }

  private Object value(Object value, Role role, Node owner) {
    if (value instanceof AbstractNode node) {
      return node(node);
    } else if (value instanceof Name name) {
      Name renamed = name(name, role, owner);
      return renamed.equals(name) ? name : renamed;
    } else if (value instanceof Record) {
      Roles roles = Roles.of(value.getClass());
      List<Object> parts = roles.form.fieldValues(value);
      List<Object> resolved =
          parts.zipWith(
              List.of(roles.fields),
              (part, own) -> own.matters ? value(part, own.isGiven() ? own : role, owner) : part);
      return resolved.equals(parts) ? value : roles.form.build(resolved);
    }
    return Containers.map(value, item -> value(item, role, owner));
  }

  private Name name(Name name, Role role, Node owner) {
    if (!role.isGiven()) {
      throw new UsageException(
          "%s does not say what %s is; mark it @Binds, @Declares, @Uses or @Verbatim"
              .formatted(owner.grammar(), role.where));
    } else if (role.isVerbatim) {
      return name;
    } else if (role.uses != null) {
      Binder binder = inScope.find(role.uses, name);
      return binder == null ? free(name, role, owner) : binder.renamed;
    }
    Binder binder = beingBound.find(role.boundKind(), name);
    return binder == null ? name : binder.renamed;
  }
}
