package dev.lamina.passes.blocks.flow;

import static dev.lamina.languages.blocks.Operator.EQ;
import static dev.lamina.languages.blocks.Operator.GE;
import static dev.lamina.languages.blocks.Operator.GT;
import static dev.lamina.languages.blocks.Operator.LE;
import static dev.lamina.languages.blocks.Operator.LT;
import static dev.lamina.languages.blocks.Operator.NOT;
import static dev.lamina.languages.blocks.Operator.SUB;

import dev.lamina.ir.Register;
import dev.lamina.languages.blocks.Operator;
import dev.lamina.passes.blocks.EquationRewriter;
import dev.lamina.passes.blocks.Equations;
import io.vavr.collection.Map;
import io.vavr.control.Option;

/**
 * Peephole optimization: applies laws of algebra, such as {@code x + 0 = x} and {@code not (a < b)
 * = a >= b}, and simplifies a branch on a constant or a negation. No law holds for every float, so
 * those stay.
 */
@Register
public class SimplifyInstructions extends EquationRewriter {
  private static final Map<Operator, Operator> OPPOSITES =
      io.vavr.collection.HashMap.of(LT, GE, GE, LT, GT, LE, LE, GT);

  @Override
  protected Option<Instr> instr(Instr instr, Equations known) {
    if (instr instanceof Assign a && a.value() instanceof Op op) {
      Value simpler = simplified(op, known);
      if (!simpler.equals(op)) {
        did(a, "simplified %s to %s", op, simpler);
        return Option.some(a.withValue(simpler));
      }
    }
    return Option.some(instr);
  }

  private Value simplified(Op op, Equations known) {
    boolean isTurned =
        op.operator().isCommutative() && constant(op.operands().head(), known).isDefined();
    Variable x = isTurned ? op.operands().last() : op.operands().head();
    Variable y = isTurned ? op.operands().head() : op.operands().last();
    boolean isZero = constant(y, known).contains(0L);
    boolean isOne = constant(y, known).contains(1L);
    return switch (op.operator()) {
      case ADD, PTRADD -> isZero ? x : op;
      case SUB -> isZero ? x : x.equals(y) ? Int.of(0) : op;
      case MUL -> isOne ? x : isZero ? Int.of(0) : op;
      case DIV -> isOne ? x : op;
      case AND -> isOne || x.equals(y) ? x : isZero ? Bool.of(false) : op;
      case OR -> isZero || x.equals(y) ? x : isOne ? Bool.of(true) : op;
      case LT, GT -> x.equals(y) ? Bool.of(false) : op;
      case LE, GE -> x.equals(y) ? Bool.of(true) : op;
      case EQ ->
          x.equals(y)
              ? Bool.of(true)
              : made(x, known)
                  .filter(d -> isZero && d.operator() == SUB)
                  .map(d -> d.withOperator(EQ))
                  .getOrElse(op);
      case NOT -> made(x, known).flatMap(SimplifyInstructions::negated).getOrElse(op);
      default -> op;
    };
  }

  private static Option<Value> negated(Op op) {
    return op.operator() == NOT
        ? Option.some(op.operands().head())
        : OPPOSITES.get(op.operator()).map(op::withOperator);
  }

  @Override
  protected Exit exit(Exit exit, Equations known) {
    if (exit instanceof Branch b) {
      for (long truth : constant(b.test(), known)) {
        did(b, "turned a branch on a constant into a jump");
        return Jump.of(truth != 0 ? b.then() : b.otherwise());
      }
      for (Op not : made(b.test(), known).filter(op -> op.operator() == NOT)) {
        did(b, "swapped the arms of a branch on a negation");
        return Branch.of(
            not.operands().head(), /* then= */ b.otherwise(), /* otherwise= */ b.then());
      }
    }
    return exit;
  }

  private Option<Long> constant(Variable v, Equations known) {
    return literal(v, known).flatMap(Value::bits);
  }

  private static Option<Op> made(Variable v, Equations known) {
    return known.valuesOf(v.name()).findLast(Op.class::isInstance).map(Op.class::cast);
  }
}
