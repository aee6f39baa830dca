package dev.lamina.passes.blocks.ssa;

import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.ir.graphs.ControlFlowGraph;
import dev.lamina.ir.graphs.DataFlow;
import dev.lamina.ir.graphs.FactSet;
import dev.lamina.ir.graphs.Liveness;
import dev.lamina.languages.blocks.Blocks;
import dev.lamina.languages.blocks.BlocksToSsa;
import dev.lamina.languages.blocks.GraphRewriter;
import dev.lamina.languages.blocks.Type;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import java.util.HashMap;
import java.util.HashSet;

/**
 * SSA construction: gives each assignment a variable of its own. Where several reach a block in
 * which the variable is live, the block gets a parameter for it. Those blocks are the iterated
 * dominance frontier of the assignments.
 */
@Register
public class EnterSsa extends BlocksToSsa {
  private final HashMap<Name, List<Name>> joined = new HashMap<>();
  private final HashSet<Name> taken = new HashSet<>();
  private Map<Name, Name> versions = io.vavr.collection.HashMap.empty();
  private Map<Name, Type> types = io.vavr.collection.HashMap.empty();

  @Override
  protected Function function(Blocks.Function f) {
    ControlFlowGraph<Blocks.Block> graph = GraphRewriter.withOwnEntry(f.blocks(), fresh("entry"));
    types = GraphRewriter.typesIn(f.withBlocks(graph.blocks()));
    placeParameters(graph);
    taken.clear();
    f.parameters().forEach(each -> taken.add(each.name()));
    // The versions at a block's start are those at the end of its immediate dominator.
    HashMap<Name, Map<Name, Name>> atEnd = new HashMap<>();
    HashMap<Name, Block> done = new HashMap<>();
    for (Name label : graph.reversePostorder()) {
      versions =
          graph
              .dominators()
              .immediate(label)
              .map(atEnd::get)
              .getOrElse(io.vavr.collection.HashMap.empty());
      done.put(label, block(graph.block(label)).at(graph.block(label).position()));
      atEnd.put(label, versions);
    }
    return Function.of(
        f.name(), parameters(f.parameters()), f.result(), graph.labels().map(done::get));
  }

  private void placeParameters(ControlFlowGraph<Blocks.Block> graph) {
    DataFlow.Facts<FactSet<Name>> live = new Liveness().solve(graph);
    java.util.Map<Name, List<Name>> sites = new java.util.LinkedHashMap<>();
    for (Blocks.Block b : graph.blocks().reverse()) {
      b.instrs()
          .flatMap(Blocks.Instr::assigned)
          .forEach(name -> sites.merge(name, List.of(b.label()), List::prependAll));
    }
    joined.clear();
    sites.forEach(
        (name, labels) ->
            graph
                .dominators()
                .iteratedFrontier(labels, label -> live.atStart(label).contains(name))
                .forEach(label -> joined.merge(label, List.of(name), List::prependAll)));
  }

  @Override
  protected Block block(Blocks.Block b) {
    List<Parameter> parameters =
        joinedAt(b.label()).map(name -> Parameter.of(assigning(name), types.get(name).get()));
    return Block.of(b.label(), parameters, instrs(b.instrs()), exit(b.exit()));
  }

  @Override
  protected Instr assign(Blocks.Assign a) {
    Value value = value(a.value());
    return Assign.of(assigning(a.target()), a.type(), value);
  }

  @Override
  protected Variable variable(Blocks.Variable v) {
    return current(v.name());
  }

  @Override
  protected Exit jump(Blocks.Jump e) {
    return Jump.of(edge(e.label()));
  }

  @Override
  protected Exit branch(Blocks.Branch e) {
    return Branch.of(variable(e.test()), edge(e.then()), edge(e.otherwise()));
  }

  private Edge edge(Name label) {
    return Edge.of(label, joinedAt(label).map(this::current));
  }

  private List<Name> joinedAt(Name label) {
    return joined.getOrDefault(label, List.empty());
  }

  private Variable current(Name name) {
    return Variable.of(versions.getOrElse(name, name));
  }

  /** The first version of a variable keeps its name. */
  private Name assigning(Name name) {
    versions = versions.put(name, taken.add(name) ? name : fresh(name));
    return current(name).name();
  }
}
