package dev.lamina.passes.source.tuning;

import static java.util.Objects.requireNonNull;

import dev.lamina.ir.Down;
import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.languages.wasm.Hints;
import dev.lamina.languages.wasm.Slot;
import dev.lamina.languages.wasm.ValueType;
import dev.lamina.languages.wasm.WasmRewriter;
import dev.lamina.passes.source.lowering.internal.Entry;
import dev.lamina.passes.source.tuning.internal.Headers;
import dev.lamina.passes.wasm.internal.Effort;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;

/**
 * Keeps an array's buffer and capacity in locals, so that {@code a[i] + a[j]} loads them once, and
 * a loop over {@code a} loads them before it starts. This is common-subexpression elimination and
 * loop-invariant code motion, for loads. Only a call can change them. A rare one, such as that of
 * the collector, loads them anew afterwards, and so costs the usual path nothing.
 */
@Register
public class ReuseArrayHeaders extends WasmRewriter {
  private final java.util.Map<Expr, Name> locals = new java.util.LinkedHashMap<>();

  /** What the locals hold at this point of the evaluation, which the traversal follows. */
  private Headers held = Headers.NONE;

  private Map<Name, Headers> atLabels = HashMap.empty();

  /** What each enclosing loop takes to be held at its start. */
  private final Down<Map<Name, List<Expr>>> atLoops = new Down<>(HashMap.empty());

  @Override
  protected Program program(Program p) {
    return Effort.isWorthwhile(p) || declined(p, Effort.TOO_LARGE) ? super.program(p) : p;
  }

  @Override
  protected Item function(Function f) {
    locals.clear();
    Headers.worthKeeping(f).forEach(load -> locals.put(load, fresh("header")));
    if (locals.isEmpty() || !Entry.isLowered(f)) {
      return f;
    }
    held = Headers.NONE;
    List<Slot> slots = List.ofAll(locals.values()).map(x -> new Slot(x, ValueType.I32));
    return f.withBody(expr(f.body())).withLocals(f.locals().appendAll(slots));
  }

  @Override
  protected Expr expr(Expr e) {
    Expr done = super.expr(e);
    held = held.after(e);
    if (e instanceof Branch jump) {
      atLabels = atLabels.put(jump.label(), held, Headers::and);
      held = Headers.UNREACHABLE;
    }
    return done;
  }

  @Override
  protected Expr load(Load e) {
    if (!locals.containsKey(e)) {
      return super.load(e);
    }
    Expr local = LocalGet.of(locals.get(e));
    boolean isHeld = held.has(e) && did(e, "reuses the array's buffer and capacity here");
    held = held.with(e);
    return isHeld ? local : Block.of(keep(e, e), local);
  }

  @Override
  protected Expr ifExpr(If e) {
    Expr test = expr(e.test());
    Headers before = held;
    Expr otherwise = expr(e.otherwise());
    Headers usual = held;
    // A rare arm makes the loads that the usual one does, so that they are good after both.
    List<Expr> early =
        Hints.isRare(e.then()) ? usual.loads().filter(load -> !before.has(load)) : List.empty();
    held = early.foldLeft(before, Headers::with);
    List<Expr> then = reloads(early).append(expr(e.then()));
    if (Headers.isDetour(e)) {
      then = then.appendAll(reloads(before.loads().filter(load -> !held.has(load))));
      held = before;
    }
    held = held.and(usual);
    return If.of(test, then.size() == 1 ? then.head() : Block.of(then), otherwise);
  }

  @Override
  protected Expr labelled(Labelled e) {
    Expr done = super.labelled(e);
    held = held.and(atLabels.getOrElse(e.label(), Headers.UNREACHABLE));
    return done;
  }

  @Override
  protected Expr loop(Loop e) {
    List<Expr> lasting = Headers.invariantIn(e).filter(locals::containsKey);
    List<Expr> first = reloads(lasting.filter(load -> !held.has(load)));
    held = lasting.foldLeft(Headers.NONE, Headers::with);
    return Block.of(
        first.append(atLoops.with(atLoops.get().put(e.label(), lasting), () -> super.loop(e))));
  }

  /** An inner loop keeps only its own loads good, so the way round may have lost some. */
  @Override
  protected Expr branch(Branch e) {
    List<Expr> lost =
        atLoops.get().getOrElse(e.label(), List.empty()).filter(load -> !held.has(load));
    return lost.isEmpty() ? super.branch(e) : Block.of(reloads(lost).append(e));
  }

  private List<Expr> reloads(List<Expr> loads) {
    return loads.map(load -> keep(load, Headers.safely(load)));
  }

  private Expr keep(Expr load, Expr value) {
    return LocalSet.of(requireNonNull(locals.get(load)), value);
  }
}
