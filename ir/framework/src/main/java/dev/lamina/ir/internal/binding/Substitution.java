package dev.lamina.ir.internal.binding;

import dev.lamina.ir.Binders;
import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.ir.internal.AbstractNode;
import dev.lamina.ir.internal.Containers;
import dev.lamina.ir.internal.binding.Roles.Role;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Set;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.function.UnaryOperator;

/** Puts values in place of free variables, without letting a binder capture a value's names. */
public final class Substitution extends Resolver {
  private final Map<Name, ? extends Node> values;
  private final UnaryOperator<Name> fresh;
  private final Set<Tuple2<String, Name>> freeInValues;
  private final java.util.Set<Name> placed = new java.util.HashSet<>();

  private Substitution(Map<Name, ? extends Node> values, UnaryOperator<Name> fresh) {
    this.values = values;
    this.fresh = fresh;
    this.freeInValues =
        values
            .values()
            .flatMap(Occurrences::of)
            .map(use -> Tuple.of(String.valueOf(use.role().uses), use.name()))
            .toSet();
  }

  @SuppressWarnings("unchecked") // The result is a value, or has the production of the tree.
  public static <N extends Node> N of(
      N tree, Map<Name, ? extends Node> values, UnaryOperator<Name> fresh) {
    return values.isEmpty() ? tree : (N) new Substitution(values, fresh).resolve(tree);
  }

  @Override
  Name bound(String kind, Name name) {
    return freeInValues.contains(Tuple.of(kind, name)) ? fresh.apply(name) : name;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Only a node that has changed needs a check.
  Node node(AbstractNode node, Roles roles) {
    if (roles.isVariable
        && isVariable(node)
        && node.fieldArray()[0] instanceof Name name
        && values.containsKey(name)
        && !isBound(Binders.VARIABLE, name)) {
      Node value = values.get(name).get();
      return (placed.add(name) ? value : Renaming.of(value, fresh)).at(node.position());
    }
    Node result = super.node(node, roles);
    if (result != node) {
      roles.form.fieldTypes.zip(result.fieldValues()).forEach(Substitution::fit);
    }
    return result;
  }

  /** Where only a name can stand, as in an assignment, only a variable can replace it. */
  @Override
  Name free(Name name, Role role, Node user) {
    if (!Binders.VARIABLE.equals(role.uses) || !values.containsKey(name)) {
      return name;
    }
    Node value = values.get(name).get();
    if (!isVariable(value)) {
      throw new IllegalArgumentException(
          "cannot put %s for %s in %s, which takes only a name".formatted(value, name, role.where));
    }
    return (Name) value.fieldValues().head();
  }

  /** A production such as {@code (increment x)} looks like a variable, but is not the bare one. */
  private static boolean isVariable(Node node) {
    Roles roles = Roles.of(node.getClass());
    return roles.isVariable && (roles.isBare() || !Namespaces.of(node).hasBareVariable());
  }

  /** A list would take any node, since its items' type is erased. */
  private static void fit(Tuple2<Type, Object> field) {
    if (field._1() instanceof ParameterizedType container) {
      Type item = List.of(container.getActualTypeArguments()).last();
      Containers.forEach(field._2(), each -> fit(Tuple.of(item, each)));
    } else if (field._2() instanceof Node node
        && field._1() instanceof Class<?> wanted
        && !wanted.isInstance(node)) {
      throw new IllegalArgumentException(
          "cannot put %s where the grammar wants %s".formatted(node, wanted.getSimpleName()));
    }
  }
}
