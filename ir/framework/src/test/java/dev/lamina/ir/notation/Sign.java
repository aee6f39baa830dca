package dev.lamina.ir.notation;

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
  TIMES("*", 8),
  OVER("/", 8);

  public final int precedence;
  private final String symbol;

  Sign(String symbol, int precedence) {
    this.symbol = symbol;
    this.precedence = precedence;
  }

  @Override
  public String toString() {
    return symbol;
  }
}
