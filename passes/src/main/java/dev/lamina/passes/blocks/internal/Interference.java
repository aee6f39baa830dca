package dev.lamina.passes.blocks.internal;

import static java.util.Objects.requireNonNull;

import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.ir.Threshold;
import dev.lamina.ir.graphs.ControlFlowGraph;
import dev.lamina.ir.graphs.DataFlow;
import dev.lamina.ir.graphs.FactSet;
import dev.lamina.ir.graphs.Liveness;
import dev.lamina.ir.graphs.Statement;
import dev.lamina.languages.blocks.BlocksGrammar.Assign;
import dev.lamina.languages.blocks.BlocksGrammar.Parameter;
import dev.lamina.languages.blocks.BlocksGrammar.Variable;
import dev.lamina.languages.blocks.Type;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Objects;
import java.util.function.UnaryOperator;

/**
 * A function's interference graph. Two variables interfere if one is assigned while the other is
 * live, unless it is assigned a copy of that other. Those that do not can be one variable.
 */
public final class Interference {
  /** Where more are live, the edges would be quadratic. So those variables are left as they are. */
  private static final Threshold CROWD = new Threshold(150, 4);

  private record Copy(Name target, Name source, int depth) {}

  private final java.util.Map<Name, Type> types = new java.util.LinkedHashMap<>();
  private final HashMap<Name, HashSet<Name>> neighbours = new HashMap<>();
  private final HashSet<Name> crowded = new HashSet<>();
  private final Partition merged = new Partition();
  private final List<Name> parameters;
  private List<Copy> copies = List.empty();

  private Interference(
      ControlFlowGraph<? extends Node> graph, List<Parameter> given, boolean wantsAll) {
    parameters = given.map(Parameter::name);
    given.forEach(each -> types.put(each.name(), each.type()));
    for (Name label : graph.reversePostorder()) {
      for (Statement statement : Statement.allIn(graph.block(label))) {
        if (statement instanceof Assign a) {
          types.put(a.target(), a.type());
          copied(a)
              .forEach(
                  source ->
                      copies =
                          copies.prepend(new Copy(a.target(), source, graph.loops().depth(label))));
        }
      }
    }
    (wantsAll ? types.keySet() : copies.flatMap(copy -> List.of(copy.target, copy.source)))
        .forEach(name -> neighbours.put(name, new HashSet<>()));
    if (!neighbours.isEmpty()) {
      addEdges(graph);
    }
  }

  /** What each variable becomes, if those that a copy relates are joined where they can be. */
  public static UnaryOperator<Name> coalescing(
      ControlFlowGraph<? extends Node> graph, List<? extends Node> parameters) {
    return of(graph, parameters, false).coalesced().merged::find;
  }

  /**
   * Likewise, if each then takes the first variable of its type that it does not interfere with.
   */
  public static UnaryOperator<Name> colouring(
      ControlFlowGraph<? extends Node> graph, List<? extends Node> parameters) {
    return of(graph, parameters, true).coalesced().colours();
  }

  private static Interference of(
      ControlFlowGraph<? extends Node> graph, List<? extends Node> parameters, boolean wantsAll) {
    return new Interference(
        graph, parameters.map(each -> (Parameter) Statement.of(each)), wantsAll);
  }

  private static Option<Name> copied(Statement statement) {
    return statement instanceof Assign a && a.value() instanceof Variable v
        ? Option.some(v.name())
        : Option.none();
  }

  private void addEdges(ControlFlowGraph<? extends Node> graph) {
    DataFlow.Facts<FactSet<Name>> liveness = new Liveness().solve(graph);
    int crowd = CROWD.get();
    List<FactSet<Name>> crowds = List.empty();
    for (Name label : graph.reversePostorder()) {
      FactSet<Name> atEnd = liveness.atEnd(label);
      boolean isCrowded = atEnd.size() > crowd;
      crowds = isCrowded ? crowds.prepend(atEnd) : crowds;
      HashSet<Name> live = new HashSet<>();
      (isCrowded ? List.<Name>empty() : atEnd.toList())
          .filter(neighbours::containsKey)
          .forEach(live::add);
      for (Statement statement : Statement.allIn(graph.block(label)).reverse()) {
        for (Name target : statement.assigned()) {
          live.remove(target);
          connect(target, live, copied(statement));
        }
        statement.used().filter(neighbours::containsKey).forEach(live::add);
        if (live.size() > crowd) {
          crowded.addAll(live);
          live.clear();
        }
      }
    }
    crowds.reduceOption(FactSet::union).forEach(all -> all.forEach(crowded::add));
    // Only parameters are live at the entry, unless a dispatch has added paths that are never
    // taken.
    List<Name> atEntry = parameters.filter(neighbours::containsKey);
    atEntry.forEach(parameter -> connect(parameter, atEntry, Option.none()));
  }

  private void connect(Name target, Iterable<Name> live, Option<Name> source) {
    if (neighbours.containsKey(target)) {
      for (Name other : live) {
        if (!other.equals(target) && !source.contains(other)) {
          neighboursOf(target).add(other);
          neighboursOf(other).add(target);
        }
      }
    }
  }

  private java.util.Set<Name> neighboursOf(Name name) {
    return requireNonNull(neighbours.get(name));
  }

  /** The copies in the deepest loops get the first chance. The earlier variable keeps its name. */
  private Interference coalesced() {
    HashMap<Name, Integer> order = new HashMap<>();
    types.keySet().forEach(name -> order.put(name, order.size()));
    for (Copy copy : copies.reverse().sortBy(each -> -each.depth)) {
      Name a = merged.find(copy.target);
      Name b = merged.find(copy.source);
      if (!a.equals(b)
          && Objects.equals(types.get(a), types.get(b))
          && !crowded.contains(a)
          && !crowded.contains(b)
          && !neighboursOf(a).contains(b)) {
        boolean keepsSource = order.getOrDefault(b, 0) < order.getOrDefault(a, 0);
        absorb(keepsSource ? b : a, keepsSource ? a : b);
      }
    }
    return this;
  }

  private void absorb(Name kept, Name gone) {
    merged.join(kept, gone);
    for (Name other : neighboursOf(gone)) {
      neighboursOf(other).remove(gone);
      neighboursOf(other).add(kept);
      neighboursOf(kept).add(other);
    }
  }

  /**
   * A colour goes by the name of its first variable. The parameters come first, and keep theirs.
   */
  private UnaryOperator<Name> colours() {
    HashMap<Name, Name> colours = new HashMap<>();
    HashMap<Type, ArrayList<Name>> palettes = new HashMap<>();
    types.forEach(
        (name, type) -> {
          if (merged.find(name).equals(name) && !crowded.contains(name)) {
            HashSet<Name> taken = new HashSet<>();
            neighboursOf(name).forEach(other -> taken.add(colours.getOrDefault(other, other)));
            ArrayList<Name> palette = palettes.computeIfAbsent(type, unused -> new ArrayList<>());
            Name colour =
                palette.stream().filter(each -> !taken.contains(each)).findFirst().orElse(name);
            if (colour.equals(name)) {
              palette.add(name);
            }
            colours.put(name, colour);
          }
        });
    return name -> colours.getOrDefault(merged.find(name), merged.find(name));
  }
}
