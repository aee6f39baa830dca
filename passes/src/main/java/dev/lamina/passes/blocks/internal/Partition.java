package dev.lamina.passes.blocks.internal;

import static java.util.Objects.requireNonNull;

import dev.lamina.ir.Name;
import java.util.HashMap;

/** Sets of names that can be joined, each known by one of its members: a union-find. */
public final class Partition {
  private final HashMap<Name, Name> parents = new HashMap<>();

  public Name find(Name name) {
    Name root = name;
    for (Name above = parents.get(root); above != null; above = parents.get(root)) {
      root = above;
    }
    for (Name at = name; !at.equals(root); ) {
      at = requireNonNull(parents.put(at, root));
    }
    return root;
  }

  /** The joined set is known as that of {@code kept} was. */
  public void join(Name kept, Name other) {
    if (!find(kept).equals(find(other))) {
      parents.put(find(other), find(kept));
    }
  }
}
