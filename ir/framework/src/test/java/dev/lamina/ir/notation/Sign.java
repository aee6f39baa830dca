package dev.lamina.ir.notation;

import dev.lamina.ir.Notation;

/** The operators of {@link NotedGrammar}, each with how firmly it binds in C. */
public enum Sign {
  OR("||", 1),
  AND("&&", 2),
  BITS("&", 3),
  EQUAL("==", 4),
  LESS("<", 5),
  SHIFT("<<", 6),
  PLUS("+", 7),
  MINUS("-", 7),
  @Notation("*")
  TIMES("*", 8),
  OVER("/", 8);

  public final int precedence;
  public final String symbol;

  Sign(String symbol, int precedence) {
    this.symbol = symbol;
    this.precedence = precedence;
  }

  @Override
  public String toString() {
    return this == TIMES ? name() : symbol;
  }
}
