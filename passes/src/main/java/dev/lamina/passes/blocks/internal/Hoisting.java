package dev.lamina.passes.blocks.internal;

import dev.lamina.ir.FixedPoint;
import dev.lamina.ir.Name;
import dev.lamina.ir.graphs.ControlFlowGraph;
import dev.lamina.ir.graphs.Loops;
import dev.lamina.languages.blocks.Ssa;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import java.util.HashMap;
import java.util.function.BiConsumer;

/** What may be hoisted out of a function's loops, and how far. */
public final class Hoisting implements Ssa {
  private final ControlFlowGraph<Block> graph;
  private final Assignments assignments;
  private final Webs webs;
  private final Set<Name> perhapsUndefined;
  private final HashMap<Loops.Loop, Name> preheaders = new HashMap<>();

  /** The last block that dominates all of a loop's exits. It and its dominators are sure to run. */
  private final HashMap<Loops.Loop, Name> lastSure = new HashMap<>();

  public Hoisting(Function f, ControlFlowGraph<Block> graph) {
    this.graph = graph;
    assignments = new Assignments(f);
    webs = new Webs(f, graph);
    perhapsUndefined = perhapsUndefined(f);
    for (Loops.Loop loop : graph.loops().all()) {
      List<Name> entries = graph.predecessors(loop.header()).reject(loop::contains);
      if (entries.size() == 1 && graph.block(entries.head()).exit() instanceof Jump) {
        preheaders.put(loop, entries.head());
      }
    }
    for (Name from : graph.reversePostorder()) {
      for (Name to : graph.successors(from)) {
        for (var loop = graph.loops().around(from);
            loop.exists(each -> !each.contains(to));
            loop = loop.get().parent()) {
          lastSure.merge(loop.get(), from, this::commonDominator);
        }
      }
    }
  }

  private Name commonDominator(Name a, Name b) {
    Name common = a;
    while (!graph.dominators().dominates(common, b)) {
      common = graph.dominators().immediate(common).get();
    }
    return common;
  }

  private Set<Name> perhapsUndefined(Function f) {
    List<Assign> all = f.descendants(Assign.class);
    HashMap<Name, List<Name>> receivers = new HashMap<>();
    BiConsumer<Name, Name> receive =
        (target, source) -> receivers.merge(source, List.of(target), List::prependAll);
    Webs.passed(graph, receive);
    all.filter(a -> a.value() instanceof Variable)
        .forEach(a -> receive.accept(a.target(), a.used().head()));
    return FixedPoint.reachable(
        all.filter(a -> a.value() instanceof Undef || a.value() instanceof Unset)
            .map(Assign::target),
        name -> receivers.getOrDefault(name, List.empty()));
  }

  /**
   * A variable that an edge passes stays, or it would be live together with the rest of its web.
   */
  public boolean mayMove(Instr instr) {
    return instr instanceof Assign a
        && !webs.has(a.target())
        && !a.used().exists(perhapsUndefined::contains)
        && (a.value() instanceof Op op
            ? op.operator().isTotal() || assignments.isSafeDivision(op)
            : a.value() instanceof Variable || a.value().bits().isDefined());
  }

  /** Where an instruction of block {@code label} can go, whose operands come from {@code needs}. */
  public Name outermost(Name label, List<Name> needs) {
    Name home = label;
    for (var loop = graph.loops().around(home);
        loop.isDefined();
        loop = graph.loops().around(home)) {
      Name preheader = preheaders.get(loop.get());
      if (preheader == null
          || needs.exists(loop.get()::contains)
          || !graph.dominators().dominates(home, lastSure.getOrDefault(loop.get(), home))) {
        break;
      }
      home = preheader;
    }
    return home;
  }
}
