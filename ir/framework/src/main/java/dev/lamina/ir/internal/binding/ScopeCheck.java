package dev.lamina.ir.internal.binding;

import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.ir.internal.binding.Roles.Role;
import io.vavr.collection.List;
import java.util.ArrayList;

/** The scope rule: each name that is used is in scope, and no scope binds a name twice. */
public final class ScopeCheck extends Resolver {
  private final ArrayList<Diagnostic> problems = new ArrayList<>();
  private final List<String> checkedKinds;

  private ScopeCheck(List<String> checkedKinds) {
    this.checkedKinds = checkedKinds;
  }

  /**
   * None in a language that leaves some name without a role. A kind that nothing can bind, like the
   * unknowns of a formula, may be free.
   */
  public static List<Diagnostic> problems(Node program) {
    Namespaces namespaces = Namespaces.of(program);
    ScopeCheck check = new ScopeCheck(namespaces.bound());
    if (namespaces.isComplete() && namespaces.bound().nonEmpty()) {
      check.resolve(program);
    }
    return List.ofAll(check.problems).distinct();
  }

  @Override
  Name free(Name name, Role role, Node user) {
    if (checkedKinds.exists(kind -> kind.equals(role.uses))) {
      String problem =
          kindsInScope(name)
              .headOption()
              .map(kind -> "%s is a %s, but is used as a %s".formatted(name, kind, role.uses))
              .getOrElse(name + " is not in scope");
      problems.add(new Diagnostic(user.position(), problem));
    }
    return name;
  }

  @Override
  void repeated(Declaration again) {
    problems.add(new Diagnostic(again.node().position(), again.name() + " is bound twice"));
  }
}
