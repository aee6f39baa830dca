package dev.lamina.passes.source.optimize;

import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.languages.source.CoreRewriter;
import dev.lamina.passes.source.optimize.internal.LambdaBudget;
import dev.lamina.passes.source.optimize.internal.Trees;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.Supplier;

/**
 * Partial evaluation: inlines a procedure where its constant arguments leave little of it: {@code
 * list_ref(xs, 1)} becomes {@code head(tail(xs))}. It tries the folding out, following a recursion
 * for a few rounds, and keeps the result only if that is small and recurses no more.
 */
@Register
public class InlineOnConstants extends CoreRewriter {
  private static final int LARGEST_TRIED = 120;
  private static final int SMALL = 24;
  private static final int MOST_ROUNDS = 6;

  private final Supplier<LambdaBudget> lambdas = analysis(LambdaBudget::new);

  /**
   * Invocations that were tried in vain, with {@code here} for each argument that is no constant.
   */
  private final java.util.Set<Invoke> fruitless = new java.util.HashSet<>();

  private int roundsLeft = MOST_ROUNDS;
  private Option<Name> trying = Option.none();

  @Override
  protected Expr invoke(Invoke e) {
    List<Expr> arguments = exprs(e.arguments());
    if (!arguments.exists(Trees::isConstant)
        || roundsLeft == 0
        || !trying.forAll(e.procedure()::equals)) {
      return e.withArguments(arguments);
    }
    Procedure callee = definition(Procedure.class, e.procedure()).get();
    boolean isOutermost = trying.isEmpty();
    Invoke attempt = e.withArguments(arguments.map(a -> Trees.isConstant(a) ? a : Here.of()));
    if ((isOutermost && fruitless.contains(attempt))
        || Trees.size(callee, LARGEST_TRIED) > LARGEST_TRIED) {
      return e.withArguments(arguments);
    }
    trying = Option.some(callee.name());
    roundsLeft--;
    Procedure copy = freshCopy(callee);
    var split = copy.parameters().zip(arguments).partition(each -> Trees.isConstant(each._2()));
    Expr folded =
        new PropagateConstants().run(Program.of(Trees.letAll(split._1(), copy.body()))).body();
    Expr body = sizeWithout(callee.name(), folded) > SMALL ? folded : expr(folded);
    if (isOutermost) {
      trying = Option.none();
      roundsLeft = MOST_ROUNDS;
    }
    boolean isGain =
        Trees.size(body, SMALL) <= SMALL
            && Trees.invocations(callee.name(), body).isEmpty()
            && lambdas.get().affords(body);
    if (isGain && isOutermost) {
      did(e, "inlined %s, since its constant arguments leave little of it", callee.name());
    } else if (isOutermost) {
      fruitless.add(attempt);
    }
    return isGain ? Trees.letAll(split._2(), body) : e.withArguments(arguments);
  }

  /** The least that further rounds could leave. */
  private static int sizeWithout(Name recursive, Expr body) {
    return Trees.invocations(recursive, body)
        .foldLeft(
            Trees.size(body, LARGEST_TRIED), (size, e) -> size - Trees.size(e, LARGEST_TRIED));
  }
}
