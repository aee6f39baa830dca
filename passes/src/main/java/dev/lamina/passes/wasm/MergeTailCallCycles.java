package dev.lamina.passes.wasm;

import dev.lamina.ir.Down;
import dev.lamina.ir.Register;
import dev.lamina.languages.wasm.Slot;
import dev.lamina.languages.wasm.WasmRewriter;
import dev.lamina.passes.wasm.internal.TailCallCycles;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.Supplier;

/**
 * Where {@code f} tail-calls {@code g} and {@code g} tail-calls {@code f} again, copies the body of
 * {@code g} into {@code f} and branches to it. This is contification. What was a loop with join
 * points and inner loops is then one function that calls itself, which {@code loop-self-tail-calls}
 * finishes. Like that pass, it serves code that sets each local before reading it.
 */
@Register
public class MergeTailCallCycles extends WasmRewriter {
  private final Supplier<TailCallCycles> cycles = analysis(TailCallCycles::new);

  /**
   * The copies that stand later in the function in hand. Each has its function's name as a label.
   */
  private final Down<List<Function>> later = new Down<>(List.empty());

  @Override
  protected Item function(Function f) {
    List<Function> copies = cycles.get().partsOf(f).map(this::copy);
    Expr body = copies.isEmpty() ? f.body() : later.with(copies, () -> expr(f.body()));
    for (List<Function> rest = copies; !rest.isEmpty(); rest = rest.tail()) {
      Function next = rest.head();
      Expr before =
          Labelled.of(
              next.name(),
              f.results().isEmpty()
                  ? Block.of(body, Return.of(Option.none()))
                  : Return.of(Option.some(body)));
      body = Block.of(before, later.with(rest.tail(), () -> expr(next.body())));
    }
    List<Slot> locals = copies.flatMap(each -> each.parameters().appendAll(each.locals()));
    return f.withLocals(f.locals().appendAll(locals)).withBody(body);
  }

  /**
   * An inner loop now and then calls its original, which an engine may have optimized meanwhile.
   */
  private Function copy(Function part) {
    return freshCopy(
        (Function) new LoopSelfTailCalls().run(Program.of(function(part))).items().head());
  }

  @Override
  protected Expr tailCall(TailCall e) {
    for (Function target : later.get().find(each -> each.name().equals(e.function()))) {
      did(e, "turned the tail call of %s into a jump within one function", e.function());
      List<Expr> moves =
          target
              .parameters()
              .zipWith(exprs(e.arguments()), (x, value) -> LocalSet.of(x.name(), value));
      return Block.of(moves.append(Branch.of(target.name(), Option.none())));
    }
    return super.tailCall(e);
  }
}
