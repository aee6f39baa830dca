package dev.lamina.passes.source.optimize.internal;

import dev.lamina.ir.Binders;
import dev.lamina.ir.Name;
import dev.lamina.languages.source.Core;
import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import java.util.ArrayList;
import java.util.function.UnaryOperator;

/**
 * The expressions that a loop evaluates on its way round. A loop is a procedure that invokes itself
 * in tail position, perhaps through others that it defines. The arms by which it is left are no
 * part of a round.
 */
public final class Round implements Core {
  private Round() {}

  /** If the group is no loop, some of these invoke it. */
  public static List<Expr> of(Procedures loop) {
    ArrayList<Expr> parts = new ArrayList<>();
    map(
        loop,
        part -> {
          parts.add(part);
          return part;
        });
    return List.ofAll(parts);
  }

  /** The loop with each of them rewritten. */
  public static Procedures map(Procedures loop, UnaryOperator<Expr> rewrite) {
    return (Procedures) map(loop, HashSet.empty(), rewrite);
  }

  private static Expr map(Expr e, Set<Name> loop, UnaryOperator<Expr> rewrite) {
    UnaryOperator<Expr> arm =
        each ->
            Binders.free(each, "procedure").exists(loop::contains)
                ? map(each, loop, rewrite)
                : each;
    if (e instanceof Procedures group) {
      Set<Name> more = loop.addAll(group.procedures().map(Procedure::name));
      return group
          .withProcedures(group.procedures().map(p -> p.withBody(map(p.body(), more, rewrite))))
          .withBody(map(group.body(), more, rewrite));
    } else if (e instanceof If choice) {
      return choice
          .withTest(rewrite.apply(choice.test()))
          .withThen(arm.apply(choice.then()))
          .withOtherwise(arm.apply(choice.otherwise()));
    } else if (e instanceof Let let) {
      return let.withValue(rewrite.apply(let.value())).withBody(map(let.body(), loop, rewrite));
    } else if (e instanceof Sequence both) {
      return both.withFirst(rewrite.apply(both.first())).withRest(map(both.rest(), loop, rewrite));
    }
    return e instanceof Invoke again && loop.contains(again.procedure())
        ? again.withArguments(again.arguments().map(rewrite))
        : rewrite.apply(e);
  }
}
