package dev.lamina.passes.source.optimize;

import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.ir.Rule;
import dev.lamina.ir.Translates;
import dev.lamina.languages.source.CoreRewriter;
import dev.lamina.passes.source.optimize.internal.Folding;
import dev.lamina.passes.source.optimize.internal.Trees;
import dev.lamina.passes.source.optimize.internal.Written;
import io.vavr.collection.List;
import io.vavr.control.Option;

/**
 * Constant propagation and folding: puts a constant or a variable wherever the name bound to it is
 * used, and works out what then has constant operands: {@code let x = 2 in less(x, 3) ? a : b}
 * becomes {@code a}. Only unchecked operations are folded, so no error is lost.
 */
@Register
@Translates(CoreRewriter.class)
@Rule("(if ,test true false)            => ,test")
public class PropagateConstants extends PropagateConstantsRules {
  /** Each name is bound once, and before it is used, so one table serves all scopes. */
  private final java.util.Map<Name, Expr> atoms = new java.util.HashMap<>();

  @Override
  protected Expr let(Let e) {
    Expr value = expr(e.value());
    if (Trees.isAtom(value)) {
      atoms.put(e.name(), value);
      return expr(e.body());
    }
    Expr body = expr(e.body());
    return body.equals(Variable.of(e.name())) ? value : Let.of(e.name(), value, body);
  }

  /** A new node each time, since an analysis may note facts by the node. */
  @Override
  protected Expr variable(Variable e) {
    Expr atom = atoms.getOrDefault(e.name(), e);
    if (Trees.isConstant(atom) && Written.isVariable(e)) {
      did(e, "replaced %s by its value, %s", e.name(), atom);
    }
    return atom instanceof Variable variable ? Variable.of(variable.name()) : atom;
  }

  @Override
  protected Expr apply(Apply e) {
    List<Expr> operands = exprs(e.operands());
    Option<Expr> folded = Folding.of(e.primitive(), operands);
    if (folded.isDefined() && e.primitive().testedType().isEmpty()) {
      did(e, "worked out %s as %s", e.position(), folded.get());
    }
    return folded.isDefined() ? folded.get() : e.withOperands(operands);
  }

  @Rule("(if ,test ,then ,otherwise)")
  Expr decided(Expr test, Expr then, Expr otherwise) {
    Expr folded = expr(test);
    if (!(folded instanceof Bool known)) {
      return If.of(folded, expr(then), expr(otherwise));
    } else if (Written.isTest(test, then, otherwise)) {
      did(test, "%s is %s here, so one branch is gone", test.position(), known);
    }
    return expr(known.value() ? then : otherwise);
  }

  @Override
  protected Expr check(Check e) {
    Check folded = (Check) super.check(e);
    return folded.value().evidentType() == e.type() ? folded.value() : folded;
  }
}
