package dev.lamina.passes.source.optimize;

import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.languages.source.CoreRewriter;
import io.vavr.collection.List;
import io.vavr.control.Option;

/**
 * Inlines a procedure where its constant arguments leave little of it: {@code list_ref(xs, 1)}
 * becomes {@code head(tail(xs))}. It tries the folding out, following a recursion for a few rounds,
 * and keeps the result only if that is small and recurses no more.
 */
@Register
public class InlineOnConstants extends CoreRewriter {
  private static final int LARGEST_TRIED = 120;
  private static final int SMALL = 24;
  private static final int MOST_ROUNDS = 6;

  private final java.util.Map<Name, Procedure> procedures = new java.util.HashMap<>();
  private final LambdaBudget lambdas = new LambdaBudget();
  private int roundsLeft = MOST_ROUNDS;
  private Option<Name> trying = Option.none();

  @Override
  protected Program program(Program p) {
    lambdas.charge(p);
    return super.program(p);
  }

  @Override
  protected Expr procedures(Procedures e) {
    e.procedures()
        .filter(p -> Trees.size(p, LARGEST_TRIED) <= LARGEST_TRIED)
        .forEach(p -> procedures.put(p.name(), p));
    return super.procedures(e);
  }

  @Override
  protected Expr invoke(Invoke e) {
    List<Expr> arguments = exprs(e.arguments());
    Procedure callee = procedures.get(e.procedure());
    if (callee == null
        || !arguments.exists(Trees::isConstant)
        || roundsLeft == 0
        || !trying.forAll(e.procedure()::equals)) {
      return e.withArguments(arguments);
    }
    boolean isOutermost = trying.isEmpty();
    trying = Option.some(callee.name());
    roundsLeft--;
    Procedure copy = new Copier(this::fresh).copy(callee);
    var split = copy.parameters().zip(arguments).partition(each -> Trees.isConstant(each._2()));
    Expr body =
        expr(
            new PropagateConstants().run(Program.of(Trees.letAll(split._1(), copy.body()))).body());
    if (isOutermost) {
      trying = Option.none();
      roundsLeft = MOST_ROUNDS;
    }
    boolean isGain =
        Trees.size(body, SMALL) <= SMALL
            && Trees.invocations(callee.name(), body).isEmpty()
            && lambdas.affords(body);
    return isGain ? Trees.letAll(split._2(), body) : e.withArguments(arguments);
  }
}
