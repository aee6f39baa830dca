package dev.lamina.passes.blocks;

import dev.lamina.ir.Name;
import dev.lamina.ir.graphs.ControlFlowGraph;
import dev.lamina.ir.graphs.DataFlow;
import dev.lamina.languages.blocks.GraphRewriter;
import dev.lamina.languages.blocks.Type;
import dev.lamina.passes.blocks.flow.AvailableValues;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.util.HashMap;

/** The base of passes that rewrite each instruction, knowing the {@link AvailableValues} there. */
public abstract class EquationRewriter extends GraphRewriter {
  private Map<Name, Type> types = io.vavr.collection.HashMap.empty();

  /** A literal that is all that a variable is ever assigned holds however far away it is. */
  private final HashMap<Name, Option<Value>> literals = new HashMap<>();

  /** None drops the instruction. */
  protected abstract Option<Instr> instr(Instr instr, Equations known);

  protected Exit exit(Exit exit, Equations known) {
    return exit;
  }

  protected final Type typeOf(Name variable) {
    return types.get(variable).get();
  }

  protected final Option<Value> literal(Variable v, Equations known) {
    return literals
        .getOrDefault(v.name(), Option.none())
        .orElse(() -> known.valuesOf(v.name()).find(each -> each.bits().isDefined()));
  }

  @Override
  protected List<Block> rewrite(Function f, ControlFlowGraph<Block> graph) {
    types = typesIn(f);
    literals.clear();
    f.parameters().forEach(each -> literals.put(each.name(), Option.none()));
    for (Assign a : f.descendants(Assign.class)) {
      literals.merge(
          a.target(),
          Option.when(a.value().bits().isDefined(), a.value()),
          (x, y) -> x.filter(y::contains));
    }
    AvailableValues analysis = new AvailableValues(types);
    DataFlow.Facts<Equations> facts = analysis.solve(graph);
    return f.blocks()
        .map(
            b -> {
              List<Equations> known =
                  b.instrs().scanLeft(facts.atStart(b.label()), analysis::after);
              List<Instr> instrs =
                  b.instrs()
                      .zip(known)
                      .flatMap(
                          each -> instr(each._1(), each._2()).map(i -> i.at(each._1().position())));
              return b.withInstrs(instrs)
                  .withExit(exit(b.exit(), known.last()).at(b.exit().position()));
            });
  }
}
