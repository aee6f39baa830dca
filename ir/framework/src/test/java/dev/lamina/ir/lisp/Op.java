package dev.lamina.ir.lisp;

import dev.lamina.ir.Effect;
import dev.lamina.ir.Effectful;
import io.vavr.collection.HashSet;
import io.vavr.collection.Set;

public enum Op implements Effectful {
  ADD("+"),
  NOT("not"),
  DIVIDE("/"),
  STORE("store"),
  PRINT("print");

  private final String spelling;

  Op(String spelling) {
    this.spelling = spelling;
  }

  @Override
  public Set<Effect> effects() {
    return switch (this) {
      case DIVIDE -> HashSet.of(Effect.MAY_FAIL);
      case STORE -> HashSet.of(Effect.WRITES_HEAP);
      case PRINT -> HashSet.of(Effect.INPUT_OUTPUT);
      default -> HashSet.empty();
    };
  }

  @Override
  public String toString() {
    return spelling;
  }
}
