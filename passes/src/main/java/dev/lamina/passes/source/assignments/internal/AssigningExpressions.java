package dev.lamina.passes.source.assignments.internal;

import dev.lamina.ir.Node;
import dev.lamina.languages.source.Converted;
import io.vavr.control.Option;
import java.util.Collections;
import java.util.IdentityHashMap;

/** The expressions of a program that assign a variable, themselves or in a part. */
public final class AssigningExpressions implements Converted {
  private final java.util.Set<Node> all = Collections.newSetFromMap(new IdentityHashMap<>());

  public AssigningExpressions(Program p) {
    note(p);
  }

  public boolean contains(Node e) {
    return all.contains(e);
  }

  /** {@code e} as a conditional, if it assigns and does not always evaluate all of its parts. */
  public Option<If> asChoice(Expr e) {
    Expr choice =
        e instanceof And and
            ? If.of(and.left(), and.right(), Bool.of(false))
            : e instanceof Or or ? If.of(or.left(), Bool.of(true), or.right()) : e;
    return contains(e) && choice instanceof If found ? Option.some(found) : Option.none();
  }

  /** A lambda's body is a statement, so what it assigns does not count for the lambda. */
  private boolean note(Node tree) {
    boolean assigns = tree.children().count(this::note) > 0 || tree instanceof Assign;
    if (assigns && tree instanceof Expr) {
      all.add(tree);
    }
    return contains(tree);
  }
}
