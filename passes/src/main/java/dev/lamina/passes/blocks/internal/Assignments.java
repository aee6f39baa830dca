package dev.lamina.passes.blocks.internal;

import dev.lamina.ir.Name;
import dev.lamina.languages.blocks.Operator;
import dev.lamina.languages.blocks.Ssa;
import io.vavr.control.Option;
import java.util.HashMap;

/** The assignments of a function in SSA form, by their variables. */
public final class Assignments implements Ssa {
  private final HashMap<Name, Assign> all = new HashMap<>();

  public Assignments(Function f) {
    f.descendants(Assign.class).forEach(a -> all.put(a.target(), a));
  }

  /** None for a parameter. */
  public Option<Assign> of(Name variable) {
    return Option.of(all.get(variable));
  }

  /** Whether this divides by a constant other than 0, and so cannot fail. */
  public boolean isSafeDivision(Value value) {
    return value instanceof Op op
        && op.operator() == Operator.DIV
        && of(op.used().last())
            .flatMap(divisor -> divisor.value().bits())
            .exists(bits -> bits != 0);
  }
}
