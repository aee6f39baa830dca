package dev.lamina.passes.wasm;

import dev.lamina.ir.Binders;
import dev.lamina.ir.Down;
import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.languages.wasm.Slot;
import dev.lamina.languages.wasm.WasmRewriter;
import dev.lamina.passes.wasm.internal.Moves;
import dev.lamina.passes.wasm.internal.TailCallCycles;
import io.vavr.Tuple;
import io.vavr.collection.List;
import io.vavr.collection.Set;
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

  private final Down<java.util.Map<Name, Slot>> slots = new Down<>(new java.util.HashMap<>());

  @Override
  protected Item function(Function f) {
    var own =
        f.parameters()
            .appendAll(f.locals())
            .toJavaMap(java.util.LinkedHashMap::new, x -> Tuple.of(x.name(), x));
    return cycles.get().partsOf(f).isEmpty() ? f : slots.with(own, () -> merged(f));
  }

  private Item merged(Function f) {
    List<Function> copies = cycles.get().partsOf(f).map(this::copy);
    Expr body = later.with(copies, () -> expr(f.body()));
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
    return f.withLocals(List.ofAll(slots.get().values()).drop(f.parameters().size()))
        .withBody(body);
  }

  /**
   * Nothing runs after a tail call, so a copy can share each local that has the same name and type.
   * What is only handed on then stays where it is. An inner loop now and then calls its original,
   * which an engine may have optimized meanwhile.
   */
  private Function copy(Function part) {
    Function loop =
        (Function) new LoopSelfTailCalls().run(Program.of(function(part))).items().head();
    Set<Name> shared =
        loop.parameters()
            .appendAll(part.locals())
            .filter(x -> slots.get().getOrDefault(x.name(), x).equals(x))
            .map(Slot::name)
            .toSet();
    Function copy = Binders.freshCopy(loop, name -> shared.contains(name) ? name : fresh(name));
    copy.parameters().appendAll(copy.locals()).forEach(x -> slots.get().put(x.name(), x));
    return copy;
  }

  private Slot spare(Slot like) {
    Slot spare = new Slot(fresh(like.name()), like.type());
    slots.get().put(spare.name(), spare);
    return spare;
  }

  @Override
  protected Expr tailCall(TailCall e) {
    for (Function target : later.get().find(each -> each.name().equals(e.function()))) {
      did(e, "turned the tail call of %s into a jump within one function", e.function());
      List<Expr> moves = Moves.of(target.parameters(), exprs(e.arguments()), this::spare);
      return Block.of(moves.append(Branch.of(target.name(), Option.none())));
    }
    return super.tailCall(e);
  }
}
