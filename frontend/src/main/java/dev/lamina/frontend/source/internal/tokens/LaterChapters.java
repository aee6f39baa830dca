package dev.lamina.frontend.source.internal.tokens;

import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.syntax.Token;
import io.vavr.control.Option;

/** What to tell someone who writes Source §3 or §4 in an earlier dialect. */
public final class LaterChapters {
  private static final String RECUR = "use a recursive function; a tail call takes no space";

  private LaterChapters() {}

  public static String needs(String what, int chapter) {
    return what + " needs Source §" + chapter + " (--lang source" + chapter + ")";
  }

  /** Explains {@code token}, if it belongs to a construct of §3. */
  static Option<Diagnostic> explain(Token token) {
    return switch (token.spelling()) {
      case "=" -> later(token, "assignment", "declare a new name with const, or compare with ===");
      case "[" -> later(token, "an array", "use list(1, 2, 3) and list_ref(xs, 0), from Source §2");
      case "..." -> later(token, "'...'", "pass a fixed number of arguments, or a list");
      case "while", "for" -> later(token, "a loop", RECUR);
      case "break", "continue" -> later(token, token.describe(), RECUR);
      default -> Option.none();
    };
  }

  private static Option<Diagnostic> later(Token token, String construct, String otherwise) {
    return Option.some(
        new Diagnostic(token.position(), needs(construct, 3)).withHint("or " + otherwise));
  }
}
