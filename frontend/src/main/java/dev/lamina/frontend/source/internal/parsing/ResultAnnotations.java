package dev.lamina.frontend.source.internal.parsing;

import dev.lamina.ir.syntax.Token;
import dev.lamina.ir.syntax.Tokens;

/**
 * Tells the colon in {@code (x): T => e} from the one in {@code c ? (x) : y => e}. Where both
 * readings start alike, it is an annotation if the conditionals have enough colons without it.
 */
final class ResultAnnotations {
  private ResultAnnotations() {}

  /** Whether the brackets that come next are parameters, followed by the type of a result. */
  static boolean isAhead(Tokens tokens, int openConditionals) {
    if (!tokens.peek(tokens.past(0)).is(":")) {
      return false;
    }
    boolean isOneName = tokens.peek(1).kind() == Token.Kind.NAME && tokens.peek(2).is(")");
    return canOnlyBeParameters(tokens, 0)
        || (isOneName && (openConditionals == 0 || hasSpareColon(tokens, openConditionals)));
  }

  private static boolean canOnlyBeParameters(Tokens tokens, int opener) {
    Token second = tokens.peek(opener + 2);
    return tokens.peek(opener).is("(")
        && (tokens.peek(opener + 1).is(")") || second.is(":") || second.is(","));
  }

  private static boolean hasSpareColon(Tokens tokens, int openConditionals) {
    int needed = openConditionals;
    int openAngles = 0;
    boolean hasArrow = false;
    for (int at = tokens.past(0);
        !endsExpression(tokens.peek(at), openAngles);
        at = tokens.past(at)) {
      switch (tokens.peek(at).spelling()) {
        case "=>" -> hasArrow = true;
        case ":" -> needed--;
        case "?" -> needed++;
        case "<" -> openAngles++;
        case ">", ">>", ">>>" -> openAngles -= tokens.peek(at).text().length();
        case "(" -> needed += isOtherAnnotation(tokens, at) ? 1 : 0;
        default -> {}
      }
      if (hasArrow ? needed < 0 : tokens.peek(at).is("?")) {
        return hasArrow;
      }
    }
    return false;
  }

  private static boolean isOtherAnnotation(Tokens tokens, int opener) {
    Token before = tokens.peek(opener - 1);
    boolean startsOperand = before.is("=>") || before.is("?") || before.is(":");
    return startsOperand
        && canOnlyBeParameters(tokens, opener)
        && tokens.peek(tokens.past(opener)).is(":");
  }

  private static boolean endsExpression(Token token, int openAngles) {
    return switch (token.spelling()) {
      case ";", ")", "}" -> true;
      case "," -> openAngles <= 0;
      default -> token.kind() == Token.Kind.END;
    };
  }
}
