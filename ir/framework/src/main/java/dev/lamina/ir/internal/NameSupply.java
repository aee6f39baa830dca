package dev.lamina.ir.internal;

import dev.lamina.ir.Name;
import dev.lamina.ir.Node;

/** Makes names that a program does not use. */
public final class NameSupply {
  private final Node program;
  private final java.util.HashMap<String, int[]> highest = new java.util.HashMap<>();
  private boolean hasScanned;

  public NameSupply(Node program) {
    this.program = program;
  }

  public Name fresh(String text) {
    if (!hasScanned) {
      new Search<>(Name.class, this::note).in(program);
      hasScanned = true;
    }
    return new Name(text, ++highestOf(text)[0]);
  }

  private void note(Name name) {
    if (name.number() > 0) {
      int[] number = highestOf(name.text());
      number[0] = Math.max(number[0], name.number());
    }
  }

  private int[] highestOf(String text) {
    int[] number = highest.get(text);
    if (number == null) {
      number = new int[1];
      highest.put(text, number);
    }
    return number;
  }
}
