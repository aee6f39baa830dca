package dev.lamina.ir.internal.binding;

import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.ir.internal.binding.Roles.Role;
import io.vavr.collection.List;
import java.util.function.BiFunction;

/** Replaces each name that is out of scope, knowing those that are in scope there. */
public final class Rebinding extends Resolver {
  private final BiFunction<Name, List<Name>, Name> choose;
  private List<Name> latestFirst = List.empty();

  private Rebinding(BiFunction<Name, List<Name>, Name> choose) {
    this.choose = choose;
  }

  @SuppressWarnings("unchecked") // Renaming keeps each node's production.
  public static <N extends Node> N of(N tree, BiFunction<Name, List<Name>, Name> choose) {
    return (N) new Rebinding(choose).resolve(tree);
  }

  @Override
  Name bound(String kind, Name name) {
    latestFirst = latestFirst.prepend(name);
    return name;
  }

  @Override
  Name free(Name name, Role role, Node user) {
    String kind = java.util.Objects.requireNonNull(role.uses);
    return choose.apply(name, latestFirst.filter(each -> isBound(kind, each)));
  }
}
