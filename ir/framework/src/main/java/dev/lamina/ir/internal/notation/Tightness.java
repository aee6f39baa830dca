package dev.lamina.ir.internal.notation;

/**
 * How firmly a phrase holds together, loosest first. Only the precedences on which languages agree
 * are assumed, so any other operator gets parentheses.
 */
enum Tightness {
  /** Lines, which need braces to be an operand. */
  LINES,
  LOOSE,
  OR,
  AND,
  COMPARISON,
  SUM,
  PRODUCT,
  PREFIX,
  CLOSED;

  static Tightness ofInfix(String operator) {
    return switch (operator) {
      case "||", "or" -> OR;
      case "&&", "and" -> AND;
      case "=", "==", "===", "!=", "!==", "<>", "<", "<=", ">", ">=" -> COMPARISON;
      case "+", "-" -> SUM;
      case "*", "/", "%" -> PRODUCT;
      default -> LOOSE;
    };
  }

  boolean isAtLeast(Tightness other) {
    return compareTo(other) >= 0;
  }

  /** What the left operand of an operator of this tightness must be. */
  Tightness left() {
    return this == LOOSE ? CLOSED : this == COMPARISON ? SUM : this;
  }

  Tightness right() {
    return switch (this) {
      case OR -> AND;
      case AND -> COMPARISON;
      case COMPARISON -> SUM;
      case SUM -> PRODUCT;
      default -> PREFIX;
    };
  }
}
