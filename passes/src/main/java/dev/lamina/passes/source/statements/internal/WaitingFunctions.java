package dev.lamina.passes.source.statements.internal;

import dev.lamina.ir.Binders;
import dev.lamina.ir.FixedPoint;
import dev.lamina.ir.Name;
import dev.lamina.languages.source.Grouped;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import io.vavr.control.Option;

/**
 * The functions of one block that are declared, but that no statement so far can reach. Each method
 * gives the group, if any, that can wait no longer.
 */
public final class WaitingFunctions implements Grouped {
  private record Waiting(Function function, int order) {}

  private final java.util.Map<Name, Waiting> waiting = new java.util.HashMap<>();
  private final java.util.Set<Name> reached = new java.util.HashSet<>();
  private int declared;

  public List<Stmt> add(Function function) {
    waiting.put(function.name(), new Waiting(function, declared++));
    return reached.contains(function.name()) ? release(List.of(function.name())) : List.empty();
  }

  public List<Stmt> reachedBy(Stmt statement) {
    return release(Binders.free(statement));
  }

  public List<Stmt> remaining() {
    return release(List.ofAll(waiting.keySet()));
  }

  private List<Stmt> release(List<Name> roots) {
    Set<Name> names =
        FixedPoint.reachable(
            roots,
            name ->
                Option.of(waiting.get(name))
                    .toList()
                    .flatMap(each -> Binders.free(each.function())));
    names.forEach(reached::add);
    List<Function> group =
        names
            .toList()
            .flatMap(name -> Option.of(waiting.remove(name)))
            .sortBy(Waiting::order)
            .map(Waiting::function);
    return group.isEmpty() ? List.empty() : List.of(Functions.of(group));
  }
}
