package dev.lamina.passes.source.closures.internal;

import dev.lamina.ir.Binders;
import dev.lamina.ir.Name;
import dev.lamina.ir.Threshold;
import dev.lamina.languages.source.Closed;
import dev.lamina.languages.source.Closed.Expr;
import dev.lamina.languages.source.Primitive;
import io.vavr.Tuple;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import java.util.function.UnaryOperator;

/**
 * For a top level, the index of the last link that binds or reads each of its constants, and the
 * boxes of the constants that are still wanted after the first hundred links.
 */
public record Parking(Map<Name, Integer> lastUses, Map<Name, Name> boxes) implements Closed {
  public static final Threshold SHORT = new Threshold(100, 2);

  public static Parking of(Expr topLevel, UnaryOperator<Name> fresh) {
    List<Expr> links = Links.from(topLevel, Expr.class).toList();
    Map<Name, Integer> lastUses =
        links
            .zipWithIndex(
                (link, i) ->
                    Binders.free(firstPart(link))
                        .prependAll(link.definedName())
                        .map(name -> Tuple.of(name, i)))
            .flatMap(uses -> uses)
            .toMap(use -> use);
    List<Name> constants = links.filter(Let.class::isInstance).flatMap(Expr::definedName);
    return new Parking(
        constants.toMap(name -> name, name -> lastUses.get(name).get()),
        constants
            .filter(name -> lastUses.get(name).get() >= SHORT.get())
            .toMap(name -> name, fresh));
  }

  /** What a link evaluates before it goes on, or the whole of what ends the chain. */
  public static Expr firstPart(Expr link) {
    return link.grammar().isChained(link) ? (Expr) link.children().head() : link;
  }

  /**
   * The first part of the link at that index, which fetches what it reads and boxes what it binds.
   */
  public Expr valueOf(Expr link, int index) {
    Expr value = fetching(firstPart(link), index);
    return link.definedName().exists(boxes::containsKey)
        ? Apply.of(Primitive.PAIR, Null.of(), value)
        : value;
  }

  /** The constants that {@code e} reads and that are still variables. */
  public List<Name> unparkedIn(Expr e) {
    return Binders.free(e).filter(name -> lastUses.containsKey(name) && !boxes.containsKey(name));
  }

  private Expr fetching(Expr e, int index) {
    return Binders.free(e)
        .filter(boxes::containsKey)
        .foldRight(
            e,
            (name, body) -> {
              Expr box = Global.of(boxes.get(name).get());
              Expr empty = Apply.of(Primitive.SET_TAIL, box, Null.of());
              return Let.of(
                  name,
                  Apply.of(Primitive.TAIL, box),
                  lastUses.get(name).contains(index) ? Sequence.of(empty, body) : body);
            });
  }
}
