package dev.lamina.passes.source.tuning.internal;

import dev.lamina.ir.Binders;
import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.languages.wasm.Hints;
import dev.lamina.languages.wasm.Wasm;
import dev.lamina.passes.source.lowering.internal.Mutables;
import dev.lamina.passes.source.lowering.internal.Words;
import dev.lamina.passes.wasm.internal.Exits;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Set;
import java.util.ArrayList;

/** The loads of array headers whose values are still good at some point of a function. */
public record Headers(List<Expr> loads, boolean isReachable) implements Wasm {
  public static final Headers NONE = new Headers(List.empty(), true);
  public static final Headers UNREACHABLE = new Headers(List.empty(), false);

  /** More would not stay in registers. */
  private static final int MOST = 8;

  /** Those that are made twice, or may be in a loop. A function with a switch has none. */
  public static List<Expr> worthKeeping(Function f) {
    List<Expr> all =
        f.descendants(Load.class)
            .<Expr>map(it -> it)
            .filter(e -> Mutables.asHeaderLoad(e).isDefined());
    if (all.isEmpty()
        || f.descendants(Expr.class).exists(e -> e instanceof Switch || e instanceof LocalSetAll)) {
      return List.empty();
    }
    Map<Expr, List<Expr>> same = all.groupBy(e -> e);
    return f.descendants(Loop.class)
        .flatMap(Headers::invariantIn)
        .appendAll(all.filter(e -> same.get(e).get().size() > 1))
        .distinct();
  }

  /** Those that a round of the loop makes, and that nothing on its way round changes. */
  public static List<Expr> invariantIn(Loop loop) {
    ArrayList<Expr> round = new ArrayList<>();
    noteRound(loop.body(), /* isLast= */ true, repeating(loop), round);
    List<Expr> made =
        List.ofAll(round).filter(e -> Mutables.asHeaderLoad(e).isDefined()).distinct().take(MOST);
    return List.ofAll(round)
        .foldLeft(new Headers(made, true), (held, e) -> held.without(e))
        .loads();
  }

  /** The labels by which the loop may go round. */
  private static Set<Name> repeating(Loop loop) {
    return loop.descendants(Labelled.class)
        .map(Labelled::label)
        .appendAll(loop.descendants(Loop.class).map(Loop::label))
        .toSet()
        .add(loop.label());
  }

  /**
   * Leaves out detours, and the arms that end the loop. Nothing in the loop follows a last part.
   */
  private static void noteRound(Expr e, boolean isLast, Set<Name> labels, ArrayList<Expr> round) {
    round.add(e);
    if (e instanceof If choice) {
      noteRound(choice.test(), /* isLast= */ false, labels, round);
      List.of(choice.then(), choice.otherwise())
          .filter(
              arm ->
                  !isDetour(choice)
                      && (!(isLast || Exits.leaves(arm))
                          || Binders.free(arm, "label").exists(labels::contains)))
          .forEach(arm -> noteRound(arm, isLast, labels, round));
    } else {
      boolean handsOn =
          e instanceof Return || (isLast && (e instanceof Block || e instanceof Loop));
      for (List<Node> rest = e.children(); rest.nonEmpty(); rest = rest.tail()) {
        noteRound((Expr) rest.head(), handsOn && rest.tail().isEmpty(), labels, round);
      }
    }
  }

  /** A rare step that gives nothing, and after which evaluation goes on. */
  public static boolean isDetour(If e) {
    return Hints.isRare(e.then())
        && e.otherwise().equals(Block.of())
        && e.then().descendants(Branch.class).isEmpty();
  }

  /** The load, at a place where its object may be no object yet. */
  public static Expr safely(Expr load) {
    return If.of(Words.isReference(Mutables.asHeaderLoad(load).get()), load, I32.of(0));
  }

  public boolean has(Expr load) {
    return loads.contains(load);
  }

  public Headers with(Expr load) {
    return has(load) ? this : new Headers(loads.prepend(load), isReachable);
  }

  public Headers and(Headers other) {
    return isReachable && other.isReachable
        ? new Headers(loads.filter(other::has), true)
        : isReachable ? this : other;
  }

  /** Once {@code e} has done what it does itself. */
  public Headers after(Expr e) {
    return Exits.endsFunction(e) ? UNREACHABLE : without(e);
  }

  private Headers without(Expr e) {
    if (e instanceof LocalSet set && loads.nonEmpty()) {
      return new Headers(
          loads.filter(load -> !Mutables.asHeaderLoad(load).contains(LocalGet.of(set.name()))),
          isReachable);
    }
    boolean changesAny =
        e instanceof CallIndirect
            || (e instanceof Call call && Mutables.mayMoveBuffers(call.function()))
            || (e instanceof Store global && global.address() instanceof I32);
    return changesAny ? new Headers(List.empty(), isReachable) : this;
  }
}
