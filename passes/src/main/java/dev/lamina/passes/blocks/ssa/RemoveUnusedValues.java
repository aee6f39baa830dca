package dev.lamina.passes.blocks.ssa;

import static java.util.Objects.requireNonNull;

import dev.lamina.ir.Effects;
import dev.lamina.ir.FixedPoint;
import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.ir.graphs.ControlFlowGraph;
import dev.lamina.languages.blocks.SsaRewriter;
import dev.lamina.passes.blocks.internal.Assignments;
import dev.lamina.passes.blocks.internal.Webs;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import java.util.ArrayList;
import java.util.HashMap;

/**
 * Dead-code elimination: removes the assignments and block parameters that no effect, test or
 * result depends on. That includes a variable which only feeds itself around a loop.
 */
@Register
public class RemoveUnusedValues extends SsaRewriter {
  private final HashMap<Name, List<Parameter>> parameters = new HashMap<>();
  private Set<Name> needed = io.vavr.collection.HashSet.empty();

  @Override
  protected Function function(Function f) {
    Assignments assignments = new Assignments(f);
    HashMap<Name, List<Name>> sources = new HashMap<>();
    Webs.passed(
        ControlFlowGraph.of(f.blocks()),
        (parameter, argument) -> sources.merge(parameter, List.of(argument), List::prependAll));
    ArrayList<Name> roots = new ArrayList<>();
    for (Block b : f.blocks()) {
      parameters.put(b.label(), b.parameters());
      b.instrs()
          .reject(
              i ->
                  i instanceof Assign a
                      && (Effects.mayDrop(a.value()) || assignments.isSafeDivision(a.value())))
          .forEach(i -> i.used().appendAll(i.assigned()).forEach(roots::add));
      b.exit().used().take(b.exit() instanceof Jump ? 0 : 1).forEach(roots::add);
    }
    needed =
        FixedPoint.reachable(
            roots,
            name ->
                assignments
                    .of(name)
                    .map(Assign::used)
                    .getOrElse(sources.getOrDefault(name, List.empty())));
    return super.function(f);
  }

  @Override
  protected Block block(Block b) {
    return b.withParameters(b.parameters().filter(each -> needed.contains(each.name())))
        .withInstrs(
            b.instrs()
                .reject(
                    i ->
                        !needed.containsAll(i.assigned())
                            && did(i, "removed %s, on which nothing depends", i.assigned().head())))
        .withExit(exit(b.exit()));
  }

  @Override
  protected Edge edge(Edge e) {
    return e.withArguments(
        requireNonNull(parameters.get(e.label()))
            .zip(e.arguments())
            .filter(each -> needed.contains(each._1().name()))
            .map(Tuple2::_2));
  }
}
