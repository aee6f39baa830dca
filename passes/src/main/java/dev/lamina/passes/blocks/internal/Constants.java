package dev.lamina.passes.blocks.internal;

import dev.lamina.ir.FixedPoint;
import dev.lamina.ir.Name;
import dev.lamina.ir.graphs.ControlFlowGraph;
import dev.lamina.languages.blocks.Ssa;
import dev.lamina.languages.blocks.Type;
import io.vavr.collection.List;
import io.vavr.control.Option;

/**
 * Wegman and Zadeck's analysis. It starts by assuming that no block is reached and no variable has
 * a value, and follows an edge only once the branch may take it. So it finds constants that depend
 * on a branch that is never taken, or on themselves around a loop.
 */
public final class Constants implements Ssa {
  /** The values seen so far: none, one, or too many to tell. */
  private record Seen(int count, long bits) {
    static final Seen NONE = new Seen(0, 0);
    static final Seen MANY = new Seen(2, 0);

    Seen join(Seen other) {
      return count == 0 ? other : other.count == 0 || equals(other) ? this : MANY;
    }
  }

  /** The unknown for whether a block is reached. Each variable's name is an unknown too. */
  private record Reached(Name label) {}

  private final ControlFlowGraph<Block> graph;
  private final Assignments assignments;
  private final FixedPoint<Object, Seen> solution;

  public Constants(Function f) {
    graph = ControlFlowGraph.of(f.blocks());
    assignments = new Assignments(f);
    solution = FixedPoint.of(Seen.NONE, Seen::join, this::equation);
    solution.sweep(
        graph
            .reversePostorder()
            .flatMap(
                label ->
                    List.<Object>narrow(graph.block(label).instrs().flatMap(Instr::assigned))
                        .append(new Reached(label))));
    solution.add(new Reached(graph.entry()), Seen.MANY);
    f.parameters().forEach(each -> solution.add(each.name(), Seen.MANY));
  }

  public Option<Long> of(Name variable) {
    Seen seen = solution.get(variable);
    return Option.when(seen.count == 1, seen.bits);
  }

  /** Blocks and their parameters have no equations, and get what their edges push to them. */
  private Seen equation(Object unknown, FixedPoint<Object, Seen> known) {
    if (unknown instanceof Reached reached && known.get(reached).count > 0) {
      for (Edge edge : taken(graph.block(reached.label).exit(), known)) {
        known.add(new Reached(edge.label()), Seen.MANY);
        graph
            .block(edge.label())
            .parameters()
            .zip(edge.used())
            .forEach(each -> known.add(each._1().name(), known.get(each._2())));
      }
    }
    return unknown instanceof Name name
        ? assignments.of(name).map(a -> value(a, known)).getOrElse(Seen.NONE)
        : Seen.NONE;
  }

  private static List<Edge> taken(Exit exit, FixedPoint<Object, Seen> known) {
    if (exit instanceof Branch branch && known.get(branch.test().name()).count < 2) {
      Seen test = known.get(branch.test().name());
      return List.of(test.bits != 0 ? branch.then() : branch.otherwise()).take(test.count);
    }
    return exit.descendants(Edge.class);
  }

  private static Seen value(Assign a, FixedPoint<Object, Seen> known) {
    Option<Long> bits = a.value().bits();
    if (a.value() instanceof Variable source) {
      return known.get(source.name());
    } else if (a.value() instanceof Op op) {
      List<Seen> operands = op.used().map(known::get);
      if (!operands.forAll(each -> each.count == 1)) {
        return operands.contains(Seen.MANY) ? Seen.MANY : Seen.NONE;
      }
      bits = op.operator().fold(operands.head().bits, operands.last().bits);
    }
    // The bits of a NaN differ from one machine to another.
    return bits.filter(
            each -> !(a.type().equals(Type.FLOAT) && Double.isNaN(Double.longBitsToDouble(each))))
        .map(each -> new Seen(1, each))
        .getOrElse(Seen.MANY);
  }
}
