package dev.lamina.passes.source.optimize.internal;

import dev.lamina.ir.Binders;
import dev.lamina.ir.Effects;
import dev.lamina.ir.FixedPoint;
import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.languages.source.Core;
import dev.lamina.languages.source.RecordOperation;
import dev.lamina.passes.source.closures.internal.LastingConstants;
import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Set;
import io.vavr.control.Option;

/**
 * Chooses the lambdas that can become records: those of which every call is known, and has few
 * other lambdas to choose from. The body of such a lambda moves to the top of the program, and so
 * do the procedures that it invokes.
 */
public final class KnownClosures implements Core {
  private static final int MOST_CASES = 8;
  private static final int MOST_FIELDS = 16;

  /** A closure would have found these in globals, and a record must carry them. */
  private static final int MOST_GLOBALS = 2;

  private final TypeFlow types;
  private final Map<Name, Procedure> procedures;
  private final FixedPoint<Name, Set<Name>> needed;
  private final java.util.Map<Name, Integer> tags = new java.util.HashMap<>();
  private final java.util.Map<Name, String> obstacles = new java.util.HashMap<>();
  private final Set<Name> moved;

  public KnownClosures(Program p) {
    types = new TypeFlow(p);
    procedures = p.descendants(Procedure.class).toMap(Procedure::name, each -> each);
    needed = FixedPoint.ofSets((f, others) -> neededBy(procedures.get(f).get(), others));
    List<List<Lambda>> callees = p.descendants(Call.class).map(this::reached);
    callees
        .filter(some -> some.size() > MOST_CASES)
        .flatMap(some -> some)
        .forEach(f -> obstacles.put(f.caller(), "a call chooses among too many functions"));
    List<Lambda> called = callees.flatMap(some -> some).distinctBy(Lambda::caller);
    Set<Name> globals = called.isEmpty() ? HashSet.empty() : LastingConstants.of(p);
    int first =
        p.descendants(Foreign.class)
            .flatMap(Records::operation)
            .map(it -> it.tag() + 1)
            .max()
            .getOrElse(0);
    for (Lambda f : called) {
      if (types.escapes(f)) {
        obstacles.put(f.caller(), "not all of its calls are known");
      } else if (fields(f).size() > MOST_FIELDS
          || fields(f).count(globals::contains) > MOST_GLOBALS) {
        obstacles.put(f.caller(), "it uses too many names from around it");
      } else if (!obstacles.containsKey(f.caller()) && first + tags.size() < RecordOperation.TAGS) {
        tags.put(f.caller(), first + tags.size());
      }
    }
    moved =
        FixedPoint.reachable(
            called.filter(f -> tag(f).isDefined()).flatMap(KnownClosures::invoked),
            f -> invoked(procedures.get(f).get()));
  }

  /** None if the lambda stays as it is. */
  public Option<Integer> tag(Lambda f) {
    return Option.of(tags.get(f.caller()));
  }

  public Option<String> obstacle(Lambda f) {
    return Option.of(obstacles.get(f.caller()));
  }

  /** The variables that the lambda needs from around it. */
  public List<Name> fields(Lambda f) {
    return neededBy(f, needed).toList().sorted();
  }

  public boolean isMoved(Name procedure) {
    return moved.contains(procedure);
  }

  /** The variables that a procedure must be given, because it moves away from them. */
  public List<Name> extras(Name procedure) {
    return isMoved(procedure) ? needed.get(procedure).toList().sorted() : List.empty();
  }

  /** The records that this call can enter. */
  public List<Lambda> cases(Call e) {
    return reached(e).filter(f -> tag(f).isDefined());
  }

  public boolean hasOtherCallees(Call e) {
    return !types.isAmong(types.of(e.callee()), cases(e));
  }

  /** The callee, without its check if that cannot fail. */
  public Expr callee(Call e) {
    return e.callee() instanceof Check check
            && types.of(check.value()).isSurely(check.type())
            && Effects.mayDrop(check.site())
        ? check.value()
        : e.callee();
  }

  private List<Lambda> reached(Call e) {
    return types
        .lambdasIn(types.of(e.callee()))
        .filter(f -> f.parameters().size() == e.arguments().size());
  }

  private static List<Name> invoked(Node code) {
    return Binders.free(code, "procedure");
  }

  private static Set<Name> neededBy(Node code, FixedPoint<Name, Set<Name>> others) {
    return invoked(code).flatMap(others::get).appendAll(Binders.free(code)).toSet();
  }
}
