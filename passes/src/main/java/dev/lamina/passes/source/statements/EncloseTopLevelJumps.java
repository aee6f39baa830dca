package dev.lamina.passes.source.statements;

import dev.lamina.ir.Added;
import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.languages.source.GuardedRewriter;
import dev.lamina.languages.source.Origin;
import io.vavr.collection.List;

/**
 * Moves each loop or join point of the top level into a function, since jumps are about to become
 * tail calls. The function hands its results back in registers. The statements that follow stay at
 * the top level, where their constants can become globals.
 */
@Register
@Added
public class EncloseTopLevelJumps extends GuardedRewriter {
  private static final Origin ORIGIN = new Origin(-1, "", Origin.Blame.SELF, "");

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

  private static boolean isTarget(Stmt s) {
    return s instanceof JoinPoint || s instanceof LoopHeader;
  }

  private List<Stmt> enclosed(Stmt s) {
    List<Name> inside = s.declared().map(this::fresh);
    List<Stmt> puts = inside.map(x -> Evaluate.of(PutResult.of(x, Variable.of(x))));
    Stmt body = Block.of(puts.prepend(s instanceof JoinPoint join ? join.withResults(inside) : s));
    Name function = fresh("statement");
    return List.<Stmt>of(
            Functions.of(Function.of(function, ORIGIN, List.empty(), body)),
            Const.of(fresh("_"), Call.of(Variable.of(function))))
        .appendAll(s.declared().zipWith(inside, (x, from) -> Const.of(x, TakeResult.of(from))));
  }
}
