package dev.lamina.ir.internal.binding;

import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.ir.internal.binding.Roles.Role;
import io.vavr.collection.List;
import java.util.ArrayList;

/** The names that a tree shares with its surroundings. */
public final class Occurrences extends Resolver {
  /** A free name where it is used. */
  record Use(Name name, Role role) {}

  private final ArrayList<Use> uses = new ArrayList<>();

  private Occurrences() {}

  static List<Use> of(Node tree) {
    Occurrences found = new Occurrences();
    found.resolve(tree);
    return List.ofAll(found.uses);
  }

  public static List<Name> free(Node tree, String kind) {
    return of(tree).filter(use -> kind.equals(use.role.uses)).map(Use::name).distinct();
  }

  public static List<Name> declared(Node tree, String kind) {
    return List.ofAll(Declaration.leaving(tree, List.of(kind))).map(Declaration::name).distinct();
  }

  @Override
  Name free(Name name, Role role, Node user) {
    uses.add(new Use(name, role));
    return name;
  }
}
