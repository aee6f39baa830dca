package dev.lamina.passes.blocks.flow;

import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.passes.blocks.EquationRewriter;
import dev.lamina.passes.blocks.Equations;
import io.vavr.collection.List;
import io.vavr.control.Option;

/**
 * Global common-subexpression elimination: replaces an operation or a load with a copy of a
 * variable that already holds its value, and drops an assignment that changes nothing.
 */
@Register
public class ReuseValues extends EquationRewriter {
  @Override
  protected Option<Instr> instr(Instr instr, Equations known) {
    if (!(instr instanceof Assign a)) {
      return Option.some(instr);
    }
    List<Name> holders = known.holdersOf(a.value(), a.type());
    if (holders.contains(a.target()) || a.value().equals(Variable.of(a.target()))) {
      did(a, "removed the assignment to %s, which holds this value already", a.target());
      return Option.none();
    }
    return Option.some(
        a.value() instanceof Op
                && !holders.isEmpty()
                && did(a, "reuses the value that %s holds", holders.head())
            ? a.withValue(Variable.of(holders.head()))
            : a);
  }
}
