package dev.lamina.passes.source.memory;

import dev.lamina.ir.Binders;
import dev.lamina.ir.FixedPoint;
import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.ir.Register;
import dev.lamina.languages.source.Local;
import dev.lamina.languages.source.Polled;
import dev.lamina.languages.source.PolledToRooted;
import dev.lamina.languages.source.Representation;
import io.vavr.collection.Set;
import io.vavr.collection.TreeSet;
import java.util.function.Supplier;

/**
 * Liveness analysis for the collector: lists, at each poll and at each call that may reach one, the
 * boxed variables that are used afterwards. The collector moves objects and cannot see Wasm locals,
 * so these are saved where it can update them. The pass walks backwards, keeping the set of what is
 * live.
 */
@Register
public class RootLiveReferences extends PolledToRooted {
  private final Supplier<java.util.Set<Name>> unboxed =
      analysis(RootLiveReferences::unboxedVariables);
  private final FixedPoint<Name, Boolean> collects =
      FixedPoint.of(false, Boolean::logicalOr, (f, unused) -> mayCollect(callee(f)));
  private Set<Name> live = TreeSet.empty();

  @Override
  protected Program program(Polled.Program p) {
    return Program.of(
        p.procedures().map(each -> alone(() -> procedure(each))),
        p.codes().map(each -> alone(() -> code(each))),
        alone(() -> expr(p.body())));
  }

  @Override
  protected Atom variable(Polled.Variable e) {
    live = unboxed.get().contains(e.name()) ? live : live.add(e.name());
    return super.variable(e);
  }

  @Override
  protected Expr let(Polled.Let e) {
    Expr body = expr(e.body());
    live = live.remove(e.name());
    return Let.of(e.name(), e.representation(), expr(e.value()), body);
  }

  @Override
  protected Expr define(Polled.Define e) {
    Expr body = expr(e.body());
    return Define.of(e.name(), e.representation(), expr(e.value()), body);
  }

  @Override
  protected Expr sequence(Polled.Sequence e) {
    Expr rest = expr(e.rest());
    return Sequence.of(expr(e.first()), rest);
  }

  @Override
  protected Expr ifExpr(Polled.If e) {
    Set<Name> after = live;
    Expr then = expr(e.then());
    Set<Name> beforeThen = live;
    live = after;
    Expr otherwise = expr(e.otherwise());
    live = live.union(beforeThen);
    return If.of(expr(e.test()), then, otherwise);
  }

  @Override
  protected Expr poll(Polled.Poll e) {
    Expr body = expr(e.body());
    return Poll.of(live.toList(), body);
  }

  @Override
  protected Expr call(Polled.Call e) {
    return keeping(live, Representation.BOXED, super.call(e));
  }

  @Override
  protected Expr invoke(Polled.Invoke e) {
    Set<Name> roots = collects.get(e.procedure()) ? live : TreeSet.empty();
    return keeping(roots, callee(e.procedure()).result(), super.invoke(e));
  }

  private Polled.Procedure callee(Name name) {
    return definition(Polled.Procedure.class, name).get();
  }

  /** A call of a closure is taken to reach a poll. */
  private boolean mayCollect(Polled.Procedure p) {
    return p.descendants(Node.class)
            .exists(
                e ->
                    e instanceof Polled.Poll
                        || e instanceof Polled.Call
                        || e instanceof Polled.TailCall)
        || Binders.free(p, "procedure").exists(collects::get);
  }

  private static java.util.Set<Name> unboxedVariables(Polled.Program p) {
    return p.descendants(Local.class)
        .appendAll(
            p.descendants(Polled.Let.class).map(e -> new Local(e.name(), e.representation())))
        .filter(local -> local.representation() != Representation.BOXED)
        .map(Local::name)
        .appendAll(p.codes().map(Polled.Code::caller))
        .toJavaSet();
  }

  private static Expr keeping(Set<Name> roots, Representation result, Expr call) {
    return roots.isEmpty() ? call : Keep.of(roots.toList(), result, call);
  }

  private <T> T alone(Supplier<T> function) {
    live = TreeSet.empty();
    return function.get();
  }
}
