package dev.lamina.passes.blocks.internal;

import dev.lamina.ir.Effect;
import dev.lamina.ir.Name;
import dev.lamina.ir.graphs.ControlFlowGraph;
import dev.lamina.languages.blocks.Operator;
import dev.lamina.languages.blocks.Ssa;
import dev.lamina.languages.blocks.Type;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.HashMap;

/**
 * Numbers the values of a function in SSA form, so that two variables with one number are equal
 * wherever both are in scope. A number is the name of the first variable that has it.
 */
public final class ValueNumbers implements Ssa {
  private final HashMap<Name, Name> numbers = new HashMap<>();
  private final HashMap<List<Object>, Name> byExpression = new HashMap<>();
  private final HashMap<Name, Type> types = new HashMap<>();

  public ValueNumbers(Function f, ControlFlowGraph<Block> graph) {
    f.descendants(Parameter.class).forEach(each -> types.put(each.name(), each.type()));
    for (Name label : graph.reversePostorder()) {
      for (Assign a : graph.block(label).descendants(Assign.class)) {
        types.put(a.target(), a.type());
        numbers.put(a.target(), number(a));
      }
    }
  }

  public Name of(Name variable) {
    return numbers.getOrDefault(variable, variable);
  }

  private Name number(Assign a) {
    if (a.value() instanceof Variable v && a.type().equals(types.get(v.name()))) {
      return of(v.name());
    }
    Option<List<Object>> expression =
        a.value() instanceof Op op
            ? expression(op)
            : a.value().bits().map(bits -> List.of(bits, a.type()));
    return expression
        .map(each -> byExpression.computeIfAbsent(each, unused -> a.target()))
        .getOrElse(a.target());
  }

  /** {@code b + a} is spelt as {@code a + b}, and {@code b > a} as {@code a < b}. */
  private Option<List<Object>> expression(Op op) {
    Operator operator = op.operator();
    List<Name> operands = op.used().map(this::of);
    List<Object> spelling =
        switch (operator) {
          case GT -> List.of(Operator.LT, operands.reverse());
          case GE -> List.of(Operator.LE, operands.reverse());
          default -> List.of(operator, operator.isCommutative() ? operands.sorted() : operands);
        };
    return Option.when(operator.effects().remove(Effect.MAY_FAIL).isEmpty(), spelling);
  }
}
