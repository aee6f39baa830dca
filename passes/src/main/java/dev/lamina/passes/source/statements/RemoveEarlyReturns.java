package dev.lamina.passes.source.statements;

import dev.lamina.ir.Down;
import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.ir.Register;
import dev.lamina.languages.source.Guarded;
import dev.lamina.languages.source.GuardedToStructured;
import dev.lamina.languages.source.Origin;
import io.vavr.collection.List;
import io.vavr.control.Option;

/**
 * Rewrites {@code if (c) { return a; } else {} rest} to {@code if (c) { return a; } else { rest }}.
 * Where both branches can go on, the rest becomes a local function, so that it is not copied. Join
 * points and loops become local functions too, and a jump to one becomes a tail call.
 */
@Register
public class RemoveEarlyReturns extends GuardedToStructured {
  private final Down<Option<Origin>> enclosing = new Down<>(Option.none());

  @Override
  protected List<Stmt> stmts(List<Guarded.Stmt> body) {
    List<Stmt> before = super.stmts(body.takeUntil(RemoveEarlyReturns::mayReturn));
    List<Guarded.Stmt> after = body.drop(before.size());
    return after.isEmpty() ? before : before.appendAll(leaving(after.head(), after.tail()));
  }

  private List<Stmt> leaving(Guarded.Stmt first, List<Guarded.Stmt> rest) {
    if (first instanceof Guarded.Block block) {
      return stmts(block.body().appendAll(rest));
    } else if (first instanceof Guarded.JoinPoint join) {
      return stmts(List.of(join.body())).prepend(local(join.label(), join.results(), rest));
    }
    if (!(first instanceof Guarded.IfElse s)) {
      return List.of(stmt(first));
    }
    if (mayGoOn(s.then()) && mayGoOn(s.otherwise()) && !isWorthCopying(rest)) {
      Name join = fresh("rest");
      Stmt declaration = local(join, List.empty(), rest);
      return leaving(s, List.of(Guarded.Return.of(Guarded.Call.of(Guarded.Variable.of(join)))))
          .prepend(declaration);
    }
    return List.of(
        IfElse.of(
                expr(s.test()),
                Block.of(stmts(rest.prepend(s.then()))),
                Block.of(stmts(rest.prepend(s.otherwise()))))
            .at(s.position()));
  }

  @Override
  protected Stmt joinPoint(Guarded.JoinPoint s) {
    return Block.of(leaving(s, List.empty()));
  }

  @Override
  protected Stmt loopHeader(Guarded.LoopHeader s) {
    Stmt loop = local(s.label(), s.parameters(), List.of(s.body())).at(s.position());
    return Block.of(loop, jumpTo(Guarded.JumpTo.of(s.label(), s.values())));
  }

  @Override
  protected Stmt jumpTo(Guarded.JumpTo s) {
    return Return.of(Call.of(Variable.of(s.label()), exprs(s.values())));
  }

  private Stmt local(Name name, List<Name> parameters, List<Guarded.Stmt> body) {
    return Functions.of(
        Function.of(name, enclosing.get().get(), parameters, Block.of(stmts(body))));
  }

  @Override
  protected Function function(Guarded.Function f) {
    return enclosing.with(Option.some(f.origin()), () -> super.function(f));
  }

  @Override
  protected Expr lambda(Guarded.Lambda e) {
    return enclosing.with(Option.some(e.origin()), () -> super.lambda(e));
  }

  /** Nothing, or just {@code return f();}. */
  private static boolean isWorthCopying(List<Guarded.Stmt> rest) {
    return rest.isEmpty()
        || (rest.size() == 1
            && rest.head() instanceof Guarded.Return last
            && last.value() instanceof Guarded.Call call
            && call.callee() instanceof Guarded.Variable
            && call.arguments().isEmpty());
  }

  private static boolean mayReturn(Node s) {
    return neverGoesOn(s)
        || (s instanceof Guarded.Stmt && s.children().exists(RemoveEarlyReturns::mayReturn));
  }

  private static boolean mayGoOn(Guarded.Stmt s) {
    return s instanceof Guarded.IfElse choice
        ? mayGoOn(choice.then()) || mayGoOn(choice.otherwise())
        : s instanceof Guarded.Block block
            ? block.body().forAll(RemoveEarlyReturns::mayGoOn)
            : !neverGoesOn(s);
  }

  private static boolean neverGoesOn(Node s) {
    return s instanceof Guarded.Return
        || s instanceof Guarded.JumpTo
        || s instanceof Guarded.LoopHeader;
  }
}
