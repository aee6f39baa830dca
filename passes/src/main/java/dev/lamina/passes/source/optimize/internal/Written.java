package dev.lamina.passes.source.optimize.internal;

import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.ir.Position;
import dev.lamina.languages.source.Core;

/** Leads from a node back to what the programmer wrote, for remarks. */
public final class Written implements Core {
  private static final int LONGEST_HEADING = 80;

  private Written() {}

  /** The user's code to which a failure at {@code site} would be put down, if that is known yet. */
  public static Node at(Expr site, Node otherwise) {
    if (site instanceof Within within) {
      return at(within.site(), otherwise);
    }
    return site instanceof Here ? site : otherwise;
  }

  /**
   * Whether the programmer wrote this test. One that the compiler adds stands where its arms do.
   */
  public static boolean isTest(Expr test, Expr then, Expr otherwise) {
    return !test.position().equals(then.position())
        && !test.position().equals(otherwise.position());
  }

  /** Whether {@code name} is in the text of {@code node}, before any body. No temporary is. */
  public static boolean names(Node node, Name name) {
    Position at = node.position();
    String source = at.file().text();
    int end = Math.min(Math.min(at.end(), source.length()), at.start() + LONGEST_HEADING);
    for (int from = at.start(); from + name.text().length() <= end; from++) {
      if (source.startsWith("=>", from) || source.startsWith("{", from)) {
        return false;
      } else if (source.startsWith(name.text(), from)
          && !isInWord(source, from - 1)
          && !isInWord(source, from + name.text().length())) {
        return true;
      }
    }
    return false;
  }

  /** Whether the programmer wrote this very use of a variable. */
  public static boolean isVariable(Variable e) {
    return e.position().end() - e.position().start() == e.name().text().length()
        && names(e, e.name());
  }

  private static boolean isInWord(String source, int index) {
    return index >= 0
        && index < source.length()
        && Character.isJavaIdentifierPart(source.charAt(index));
  }
}
