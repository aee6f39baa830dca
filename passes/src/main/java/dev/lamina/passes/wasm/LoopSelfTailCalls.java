package dev.lamina.passes.wasm;

import dev.lamina.ir.Down;
import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.ir.Threshold;
import dev.lamina.ir.Up;
import dev.lamina.languages.wasm.Hints;
import dev.lamina.languages.wasm.Opcode;
import dev.lamina.languages.wasm.Slot;
import dev.lamina.languages.wasm.ValueType;
import dev.lamina.languages.wasm.WasmRewriter;
import dev.lamina.passes.wasm.internal.Moves;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;

/**
 * Tail-recursion elimination: rewrites a function's tail call of itself to assignments to its
 * parameters and a branch to its start. Once in some thousand rounds it is still a call: an engine
 * switches to a function's optimized code only on entry. The loop does not clear the locals, so
 * this serves code that sets each before reading it.
 */
@Register
public class LoopSelfTailCalls extends WasmRewriter {
  /**
   * {@code rounds} starts at 0, as every local does, and overflows to 0 when it is time to call.
   */
  private record Looping(List<Slot> parameters, Name start, Name rounds) {}

  private static final Threshold BITS_OF_ROUNDS = new Threshold(12, 1);

  private final Down<Map<Name, Looping>> looping = new Down<>(HashMap.empty());
  private final Up<Slot> locals = new Up<>();

  @Override
  protected Item function(Function f) {
    if (!f.body().descendants(TailCall.class).exists(call -> call.function().equals(f.name()))) {
      return f;
    }
    Looping loop = new Looping(f.parameters(), fresh("again"), fresh("rounds"));
    var body = locals.collect(() -> looping.with(HashMap.of(f.name(), loop), () -> expr(f.body())));
    return f.withLocals(
            f.locals().appendAll(body.results()).append(new Slot(loop.rounds(), ValueType.I32)))
        .withBody(Loop.of(loop.start(), body.value()));
  }

  @Override
  protected Expr tailCall(TailCall e) {
    for (Looping loop : looping.get().get(e.function())) {
      did(e, "turned the tail call of %s into a jump to its start", e.function());
      Expr rounds = LocalGet.of(loop.rounds());
      Expr step = I32.of(1 << (Integer.SIZE - BITS_OF_ROUNDS.get()));
      Expr call = e.withArguments(loop.parameters().map(x -> LocalGet.of(x.name())));
      return Block.of(
          Moves.of(loop.parameters(), exprs(e.arguments()), this::spare)
              .append(LocalSet.of(loop.rounds(), Op.of(Opcode.I32_ADD, rounds, step)))
              .append(If.of(rounds, Branch.of(loop.start(), Option.none()), Hints.rarely(call))));
    }
    return super.tailCall(e);
  }

  private Slot spare(Slot like) {
    Slot spare = new Slot(fresh(like.name()), like.type());
    locals.add(spare);
    return spare;
  }
}
