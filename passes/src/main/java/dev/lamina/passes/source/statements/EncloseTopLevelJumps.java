package dev.lamina.passes.source.statements;

import dev.lamina.ir.Added;
import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.languages.source.GuardedRewriter;
import dev.lamina.passes.source.closures.internal.Bundles;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Set;
import java.util.function.Supplier;

/**
 * Moves each loop or join point of the top level into a function, since jumps are about to become
 * tail calls. The function hands its results back in registers. The statements that follow stay at
 * the top level, where their constants can become globals.
 */
@Register
@Added
public class EncloseTopLevelJumps extends GuardedRewriter {

  private final Supplier<Set<Name>> used =
      analysis(p -> p.descendants(Variable.class).map(Variable::name).toSet());

  @Override
  protected List<Stmt> stmts(List<Stmt> body) {
    return body.flatMap(
        s -> isTarget(s) ? enclosed(s).map(each -> each.at(s.position())) : List.of(stmt(s)));
  }

  @Override
  protected Stmt stmt(Stmt s) {
    return isTarget(s)
        ? Block.of(enclosed(s))
        : s instanceof Block || s instanceof IfElse ? super.stmt(s).at(s.position()) : s;
  }

  /** The statements in an expression are those of a lambda. */
  @Override
  protected Expr expr(Expr e) {
    return e;
  }

  private static boolean isTarget(Stmt s) {
    return s instanceof JoinPoint || s instanceof LoopHeader;
  }

  private List<Stmt> enclosed(Stmt s) {
    Map<Name, Name> inside = s.declared().toMap(x -> x, this::fresh);
    List<Tuple2<Name, Name>> results =
        s.declared().filter(used.get()::contains).map(x -> Tuple.of(x, inside.get(x).get()));
    List<Stmt> puts = results.map(x -> Evaluate.of(PutResult.of(x._2(), Variable.of(x._2()))));
    Stmt renamed =
        s instanceof JoinPoint join ? join.withResults(join.results().flatMap(inside::get)) : s;
    Name function = fresh("statement");
    return List.<Stmt>of(
            Functions.of(
                Function.of(
                    function, Bundles.ORIGIN, List.empty(), Block.of(puts.prepend(renamed)))),
            Const.of(fresh("_"), Call.of(Variable.of(function))))
        .appendAll(results.map(x -> Const.of(x._1(), TakeResult.of(x._2()))));
  }
}
