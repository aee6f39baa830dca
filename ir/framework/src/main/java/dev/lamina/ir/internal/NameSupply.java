package dev.lamina.ir.internal;

import dev.lamina.ir.Name;
import dev.lamina.ir.Node;

/** Makes names that a program does not use. */
public final class NameSupply {
  private final Node program;
  private final java.util.HashMap<String, Integer> highest = new java.util.HashMap<>();
  private boolean hasScanned;

  public NameSupply(Node program) {
    this.program = program;
  }

  public Name fresh(String text) {
    if (!hasScanned) {
      new Search<>(Name.class, this::note).in(program);
      hasScanned = true;
    }
    return new Name(text, highest.merge(text, 1, Integer::sum));
  }

  private void note(Name name) {
    if (name.number() > 0) {
      highest.merge(name.text(), name.number(), Math::max);
    }
  }
}
