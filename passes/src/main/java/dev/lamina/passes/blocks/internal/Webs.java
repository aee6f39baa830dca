package dev.lamina.passes.blocks.internal;

import dev.lamina.ir.Name;
import dev.lamina.ir.graphs.ControlFlowGraph;
import dev.lamina.ir.graphs.DataFlow;
import dev.lamina.ir.graphs.FactSet;
import dev.lamina.ir.graphs.Liveness;
import dev.lamina.ir.graphs.Statement;
import dev.lamina.languages.blocks.Ssa;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import java.util.HashMap;
import java.util.HashSet;
import java.util.function.BiConsumer;

/**
 * The webs of a function in SSA form: the sets of variables that its edges pass to one another. A
 * web can become one variable, with no copies, unless two of its members are live at once.
 *
 * <p>{@code enter-ssa} makes no such <em>tangled</em> web. Nor does any optimization here, since
 * none moves a member's assignment or gives it another use. So leaving SSA form costs nothing.
 */
public final class Webs implements Ssa {
  private final Partition partition = new Partition();
  private final HashSet<Name> members = new HashSet<>();
  private final Function function;
  private final ControlFlowGraph<Block> graph;

  public Webs(Function function, ControlFlowGraph<Block> graph) {
    this.function = function;
    this.graph = graph;
    java.util.Set<Name> given = function.parameters().map(Parameter::name).toJavaSet();
    passed(
        graph,
        (parameter, argument) -> {
          members.add(parameter);
          members.add(argument);
          Name a = partition.find(parameter);
          Name b = partition.find(argument);
          boolean keepsFirst = given.contains(a) || (!given.contains(b) && a.compareTo(b) < 0);
          partition.join(keepsFirst ? a : b, keepsFirst ? b : a);
        });
  }

  /** Shows {@code each} every parameter of a block with every argument for it. */
  public static void passed(ControlFlowGraph<Block> graph, BiConsumer<Name, Name> each) {
    for (Edge edge : graph.blocks().flatMap(b -> b.exit().descendants(Edge.class))) {
      graph
          .block(edge.label())
          .parameters()
          .zip(edge.used())
          .forEach(pair -> each.accept(pair._1().name(), pair._2()));
    }
  }

  public boolean has(Name variable) {
    return members.contains(variable);
  }

  /** The member by which the web of {@code variable} goes. */
  public Name nameOf(Name variable) {
    return partition.find(variable);
  }

  /**
   * The names of the tangled webs. If any member is live where another is assigned, then so is some
   * member at the next one that it dominates. So only the latest of each web need be watched.
   */
  public java.util.Set<Name> tangled() {
    HashSet<Name> tangled = new HashSet<>();
    DataFlow.Facts<FactSet<Name>> liveness = new Liveness().solve(graph);
    HashMap<Name, Map<Name, Name>> latestAtEnd = new HashMap<>();
    for (Name label : graph.reversePostorder()) {
      Block block = graph.block(label);
      List<Parameter> parameters =
          label.equals(graph.entry()) ? function.parameters() : block.parameters();
      HashSet<Name> heads = new HashSet<>();
      parameters.map(each -> nameOf(each.name())).reject(heads::add).forEach(tangled::add);
      Map<Name, Name> latest =
          graph
              .dominators()
              .immediate(label)
              .map(latestAtEnd::get)
              .getOrElse(io.vavr.collection.HashMap.empty());
      List<Statement> statements = Statement.allIn(block);
      statements =
          label.equals(graph.entry())
              ? statements.prependAll(parameters.map(Statement::of))
              : statements;
      List<FactSet<Name>> after =
          statements.scanRight(liveness.atEnd(label), Liveness::before).tail();
      for (var step : statements.zip(after)) {
        for (Name target : step._1().assigned().filter(this::has)) {
          if (latest.get(nameOf(target)).exists(step._2()::contains)) {
            tangled.add(nameOf(target));
          }
          latest = latest.put(nameOf(target), target);
        }
      }
      latestAtEnd.put(label, latest);
    }
    return tangled;
  }
}
