package dev.lamina.backend.binaryen;

import dev.lamina.ir.Name;
import dev.lamina.languages.wasm.Slot;
import dev.lamina.languages.wasm.ValueType;
import dev.lamina.languages.wasm.WasmRewriter;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.HashMap;
import java.util.Map;

/**
 * Rewrites a call of a small function that calls nothing to {@code { parameters = arguments;
 * labelled body }}, where a return leaves the label. The arguments stay outside the label, and the
 * copy keeps its positions. Larger functions are for the engine, which knows where they are hot.
 */
final class InlineLeaves extends WasmRewriter {
  private static final int MAX_NODES = 24;

  private final Map<Name, Function> leaves = new HashMap<>();
  private List<Slot> added = List.empty();

  /** The names of the function being copied, and the label that its returns leave. */
  private Map<Name, Name> renamed = Map.of();

  private Option<Name> exit = Option.none();

  InlineLeaves(Program program) {
    for (Item item : program.items()) {
      if (item instanceof Function function && isLeaf(function)) {
        leaves.put(function.name(), function);
      }
    }
  }

  /** A failed check keeps its frame, which tells the call that led to it. */
  private static boolean isLeaf(Function f) {
    return f.parameters().size() + f.locals().size() <= MAX_NODES
        && Size.of(f.body()).nodes() <= MAX_NODES
        && !f.body()
            .descendants(Expr.class)
            .exists(e -> e instanceof Loop || Traps.isCall(e) || Traps.isCheck(e));
  }

  @Override
  protected Item function(Function f) {
    added = List.empty();
    Expr body = expr(f.body());
    return f.withBody(body).withLocals(f.locals().appendAll(added));
  }

  @Override
  protected Expr call(Call e) {
    Function leaf = leaves.get(e.function());
    return leaf == null ? super.call(e) : copy(leaf, exprs(e.arguments()));
  }

  @Override
  protected Expr tailCall(TailCall e) {
    Function leaf = leaves.get(e.function());
    return leaf == null
        ? super.tailCall(e)
        : Return.of(Option.some(copy(leaf, exprs(e.arguments()))));
  }

  private Expr copy(Function leaf, List<Expr> arguments) {
    List<Slot> slots = leaf.parameters().appendAll(leaf.locals());
    List<Expr> values = arguments.appendAll(leaf.locals().map(slot -> zero(slot.type())));
    renamed = new HashMap<>();
    slots.forEach(slot -> renamed.put(slot.name(), fresh(slot.name())));
    added = added.prependAll(slots.map(slot -> new Slot(local(slot.name()), slot.type())));
    exit = Option.some(fresh(leaf.name()));
    Expr copy =
        Block.of(
            slots
                .<Expr, Expr>zipWith(values, (slot, value) -> LocalSet.of(local(slot.name()), value))
                .append(Labelled.of(exit.get(), expr(leaf.body()))));
    renamed = Map.of();
    exit = Option.none();
    return copy;
  }

  private static Expr zero(ValueType type) {
    return switch (type) {
      case I32 -> I32.of(0);
      case I64 -> I64.of(0);
      case F32 -> F32.of(0);
      case F64 -> F64.of(0);
    };
  }

  private Name local(Name name) {
    return renamed.getOrDefault(name, name);
  }

  @Override
  protected Expr localGet(LocalGet e) {
    return e.withName(local(e.name()));
  }

  @Override
  protected Expr localSet(LocalSet e) {
    return LocalSet.of(local(e.name()), expr(e.value()));
  }

  @Override
  protected Expr localSetAll(LocalSetAll e) {
    return LocalSetAll.of(e.names().map(this::local), expr(e.values()));
  }

  @Override
  protected Expr returnExpr(Return e) {
    return exit.isEmpty() ? super.returnExpr(e) : Branch.of(exit.get(), e.value().map(this::expr));
  }
}
