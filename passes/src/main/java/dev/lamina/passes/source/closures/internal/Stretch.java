package dev.lamina.passes.source.closures.internal;

import dev.lamina.ir.Binders;
import dev.lamina.ir.Effect;
import dev.lamina.ir.Effects;
import dev.lamina.ir.Name;
import dev.lamina.ir.Threshold;
import dev.lamina.languages.source.Flat;
import dev.lamina.languages.source.Flat.Expr;
import io.vavr.collection.List;
import java.util.function.UnaryOperator;

/** The first few links of a chain, and what follows them. */
public record Stretch(List<Expr> links, Expr rest) implements Flat {
  /** The size, in expressions, at which a stretch ends. */
  private static final Threshold LONG = new Threshold(200, 16);

  public static Stretch from(Expr e) {
    List<Expr> links = List.empty();
    Expr rest = e;
    for (int size = 0; size < LONG.get() && (rest instanceof Let || rest instanceof Sequence); ) {
      size += 1 + rest.children().head().descendants(Expr.class).size();
      links = links.prepend(rest);
      rest = (Expr) rest.children().last();
    }
    return new Stretch(links.reverse(), rest);
  }

  /** Whether the roots would be saved several times. */
  public boolean isBusy() {
    List<Expr> all = links.flatMap(link -> link.children().head().descendants(Expr.class));
    return all.count(e -> Effects.own(e).contains(Effect.ALLOCATES)) > 2;
  }

  public List<Name> bound() {
    return links.flatMap(Expr::definedName);
  }

  /** The free variables of the rest, or none if it defines a global and so cannot be moved. */
  public List<Name> freeAfter() {
    return Links.from(rest, Expr.class).exists(Define.class::isInstance)
        ? List.empty()
        : Binders.free(rest);
  }

  /** The links with their first parts rewritten, followed by {@code end}. */
  public Expr before(Expr end, UnaryOperator<Expr> rewrite) {
    return links.foldRight(
        end,
        (link, after) ->
            link instanceof Let let
                ? let.withValue(rewrite.apply(let.value())).withBody(after)
                : Sequence.of(rewrite.apply(((Sequence) link).first()), after).at(link.position()));
  }
}
