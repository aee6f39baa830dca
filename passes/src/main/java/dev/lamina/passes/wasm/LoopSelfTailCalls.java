package dev.lamina.passes.wasm;

import dev.lamina.ir.Down;
import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.ir.Threshold;
import dev.lamina.languages.wasm.Hints;
import dev.lamina.languages.wasm.Opcode;
import dev.lamina.languages.wasm.Slot;
import dev.lamina.languages.wasm.ValueType;
import dev.lamina.languages.wasm.WasmRewriter;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;

/**
 * Tail-recursion elimination: rewrites a function's tail call of itself to assignments to its
 * parameters and a branch to its start. Once in a thousand rounds it is still a call: an engine
 * switches to a function's optimized code only on entry. The loop does not clear the locals, so
 * this serves code that sets each before reading it.
 */
@Register
public class LoopSelfTailCalls extends WasmRewriter {
  /** New arguments wait in {@code next}, since they may read the old ones. */
  private record Looping(List<Slot> parameters, List<Slot> next, Name start, Name fuel) {}

  private static final Threshold ROUNDS = new Threshold(1000, 2);

  private final Down<Map<Name, Looping>> looping = new Down<>(HashMap.empty());

  @Override
  protected Item function(Function f) {
    if (!f.body().descendants(TailCall.class).exists(call -> call.function().equals(f.name()))) {
      return f;
    }
    List<Slot> next = f.parameters().map(each -> new Slot(fresh(each.name()), each.type()));
    Looping loop = new Looping(f.parameters(), next, fresh("again"), fresh("fuel"));
    Expr body = looping.with(HashMap.of(f.name(), loop), () -> expr(f.body()));
    return f.withLocals(f.locals().appendAll(next).append(new Slot(loop.fuel(), ValueType.I32)))
        .withBody(
            Block.of(LocalSet.of(loop.fuel(), I32.of(ROUNDS.get())), Loop.of(loop.start(), body)));
  }

  @Override
  protected Expr tailCall(TailCall e) {
    for (Looping loop : looping.get().get(e.function())) {
      did(e, "turned the tail call of %s into a jump to its start", e.function());
      Expr fuel = LocalGet.of(loop.fuel());
      Expr call = e.withArguments(get(loop.parameters()));
      // A parameter that is handed on as it is needs no assignment.
      var moves =
          loop.parameters()
              .zip(loop.next())
              .zip(exprs(e.arguments()))
              .filter(each -> !each._2().equals(LocalGet.of(each._1()._1().name())));
      return Block.of(
          moves
              .<Expr>map(each -> LocalSet.of(each._1()._2().name(), each._2()))
              .appendAll(
                  moves.map(
                      each ->
                          LocalSet.of(each._1()._1().name(), LocalGet.of(each._1()._2().name()))))
              .append(LocalSet.of(loop.fuel(), Op.of(Opcode.I32_SUB, fuel, I32.of(1))))
              .append(If.of(fuel, Branch.of(loop.start(), Option.none()), Hints.rarely(call))));
    }
    return super.tailCall(e);
  }

  private static List<Expr> get(List<Slot> slots) {
    return slots.map(slot -> LocalGet.of(slot.name()));
  }
}
