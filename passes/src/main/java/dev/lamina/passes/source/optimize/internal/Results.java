package dev.lamina.passes.source.optimize.internal;

import dev.lamina.languages.source.Core;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.UnaryOperator;

/** The parts of an expression that are in tail position. */
public final class Results implements Core {
  private Results() {}

  public static List<Expr> of(Expr e) {
    if (e instanceof If choice) {
      return of(choice.otherwise()).prependAll(of(choice.then()));
    }
    return rest(e).map(Results::of).getOrElse(() -> List.of(e));
  }

  /** {@code e} with each of them rewritten. */
  public static Expr map(Expr e, UnaryOperator<Expr> rewrite) {
    if (e instanceof If choice) {
      return choice
          .withThen(map(choice.then(), rewrite))
          .withOtherwise(map(choice.otherwise(), rewrite));
    } else if (e instanceof Let let) {
      return let.withBody(map(let.body(), rewrite));
    } else if (e instanceof Sequence sequence) {
      return sequence.withRest(map(sequence.rest(), rewrite));
    }
    return e instanceof Procedures group
        ? group.withBody(map(group.body(), rewrite))
        : rewrite.apply(e).at(e.position());
  }

  /** What is left of a chain after its first link. */
  public static Option<Expr> rest(Expr e) {
    return e instanceof Let let
        ? Option.some(let.body())
        : e instanceof Sequence sequence
            ? Option.some(sequence.rest())
            : e instanceof Procedures group ? Option.some(group.body()) : Option.none();
  }
}
