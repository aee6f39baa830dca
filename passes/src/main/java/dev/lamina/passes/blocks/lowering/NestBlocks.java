package dev.lamina.passes.blocks.lowering;

import static java.util.Objects.requireNonNull;

import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.ir.graphs.ControlFlowGraph;
import dev.lamina.ir.graphs.Loops;
import dev.lamina.languages.blocks.Reducible;
import dev.lamina.languages.blocks.ReducibleToNested;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;

/**
 * Turns a reducible graph into structured control flow, by following its dominator tree. A back
 * edge starts a {@code loop} again. A block with one edge to it stands in the place of that edge.
 * Any other comes after a {@code labelled} that holds the edges to it.
 */
@Register
public class NestBlocks extends ReducibleToNested {
  @Override
  protected Function function(Reducible.Function f) {
    ControlFlowGraph<Reducible.Block> graph = ControlFlowGraph.of(f.blocks());
    Tree tree = new Tree(graph);
    List<Instr> body = tree.listOf(() -> tree.write(graph.entry()));
    return Function.of(f.name(), parameters(f.parameters()), f.result(), body);
  }

  @Override
  protected Exit branch(Reducible.Branch e) {
    throw new IllegalStateException("it is written with its block");
  }

  private final class Tree {
    private final ControlFlowGraph<Reducible.Block> graph;
    private final HashMap<Name, Name> loopLabels = new HashMap<>();

    // The blocks that come after a block's own code, or after the loop that it heads; the last
    // first.
    private final HashMap<Name, List<Name>> afterBlock = new HashMap<>();
    private final HashMap<Name, List<Name>> afterLoop = new HashMap<>();
    private final HashSet<Name> labelled = new HashSet<>();
    private ArrayList<Instr> written = new ArrayList<>();

    Tree(ControlFlowGraph<Reducible.Block> graph) {
      this.graph = graph;
      graph.loops().all().forEach(loop -> loopLabels.put(loop.header(), fresh(loop.header())));
      graph.reversePostorder().tail().forEach(this::place);
    }

    /** What follows a loop is put outside it, so that loops in a row do not nest. */
    private void place(Name label) {
      Name above = graph.dominators().immediate(label).get();
      Option<Loops.Loop> left = Option.none();
      for (var loop = graph.loops().around(above);
          loop.exists(each -> !each.contains(label));
          loop = loop.get().parent()) {
        left = loop;
      }
      if (left.isDefined()
          || graph.predecessors(label).count(from -> !graph.isRetreating(from, label)) > 1) {
        (left.isDefined() ? afterLoop : afterBlock)
            .merge(left.map(Loops.Loop::header).getOrElse(above), List.of(label), List::prependAll);
        labelled.add(label);
      }
    }

    void write(Name label) {
      Runnable inside =
          () ->
              before(afterBlock.getOrDefault(label, List.empty()), () -> code(graph.block(label)));
      Name loop = loopLabels.get(label);
      before(
          afterLoop.getOrDefault(label, List.empty()),
          loop == null ? inside : () -> add(Loop.of(loop, listOf(inside))));
    }

    private void before(List<Name> followers, Runnable first) {
      if (followers.isEmpty()) {
        first.run();
      } else {
        add(Labelled.of(followers.head(), listOf(() -> before(followers.tail(), first))));
        write(followers.head());
      }
    }

    /** The smaller arm of a branch is the one that is nested. */
    private void code(Reducible.Block b) {
      instrs(b.instrs()).forEach(this::add);
      List<Name> targets =
          b.exit()
              .targets()
              .sortBy(to -> isInPlace(b.label(), to) ? graph.dominators().size(to) : 0);
      if (b.exit() instanceof Reducible.Branch e) {
        add(
            When.of(
                    variable(e.test()),
                    e.then().equals(targets.head()),
                    listOf(() -> go(b.label(), targets.head())))
                .at(e.position()));
      }
      if (targets.isEmpty()) {
        add(Go.of(exit(b.exit())).at(b.exit().position()));
      } else {
        go(b.label(), targets.last());
      }
    }

    private void go(Name from, Name to) {
      if (isInPlace(from, to)) {
        write(to);
      } else {
        add(Go.of(Jump.of(graph.isRetreating(from, to) ? requireNonNull(loopLabels.get(to)) : to)));
      }
    }

    private boolean isInPlace(Name from, Name to) {
      return !graph.isRetreating(from, to) && !labelled.contains(to);
    }

    private void add(Instr instr) {
      written.add(instr);
    }

    List<Instr> listOf(Runnable writing) {
      ArrayList<Instr> outer = written;
      written = new ArrayList<>();
      writing.run();
      List<Instr> inner = List.ofAll(written);
      written = outer;
      return inner;
    }
  }
}
