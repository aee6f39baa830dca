package dev.lamina.ir.internal.binding;

import dev.lamina.ir.FixedPoint;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Node;
import dev.lamina.ir.internal.Production;
import dev.lamina.ir.internal.binding.Roles.Role;
import io.vavr.collection.List;

/**
 * The kinds of name in a language as a whole.
 *
 * @param bound those that something binds or declares
 * @param declared those that something declares
 * @param assigned those whose variables can get a new value
 * @param isComplete whether every name has a role, so that scopes can be checked
 * @param hasBareVariable whether a variable prints as its name alone
 */
record Namespaces(
    List<String> bound,
    List<String> declared,
    List<String> assigned,
    boolean isComplete,
    boolean hasBareVariable) {
  private static final ClassValue<Namespaces> ALL =
      new ClassValue<>() {
        @Override
        protected Namespaces computeValue(Class<?> type) {
          List<Roles> productions = Production.allOf(type).map(p -> Roles.of(p.type())).toList();
          List<Role> roles = productions.flatMap(each -> List.of(each.fields));
          List<Role> declaring = roles.filter(role -> role.declares != null);
          java.util.Set<Role> leading = leadingTo(declaring, productions);
          roles.forEach(role -> role.mayLetOutDeclarations &= leading.contains(role));
          return new Namespaces(
              roles
                  .flatMap(role -> role.binds)
                  .appendAll(declaring.map(Role::boundKind))
                  .distinct(),
              declaring.map(Role::boundKind).distinct(),
              roles
                  .filter(role -> role.assigns || role.mayRepeat)
                  .map(role -> role.uses != null ? role.uses : role.boundKind())
                  .distinct(),
              roles.forAll(role -> !role.isSilent),
              productions.exists(each -> each.isVariable && each.isBare()));
        }
      };

  private static final ClassValue<Namespaces> BY_NODE =
      new ClassValue<>() {
        @Override
        protected Namespaces computeValue(Class<?> type) {
          return ALL.get(Production.languageOf(type));
        }
      };

  /** The fields from which a declaration, at any depth, can leave its node. */
  private static java.util.Set<Role> leadingTo(List<Role> fields, List<Roles> productions) {
    List<Role> all = productions.flatMap(each -> List.of(each.fields));
    return fields
        .groupBy(Role::boundKind)
        .toList()
        .flatMap(
            kind ->
                FixedPoint.reachable(
                    kind._2(),
                    inner ->
                        all.filter(
                            outer -> outer.mayHold(inner.owner) && outer.letsOut(kind._1()))))
        .toJavaSet();
  }

  /** Tells the roles of the language where declarations cannot be. */
  static void study(Node node) {
    var unused = of(node);
  }

  /** Those of the {@link Grammar} that {@code node} belongs to. */
  static Namespaces of(Node node) {
    return BY_NODE.get(node.getClass());
  }
}
