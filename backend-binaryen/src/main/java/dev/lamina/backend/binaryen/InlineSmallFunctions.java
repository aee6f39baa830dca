package dev.lamina.backend.binaryen;

import dev.lamina.ir.Name;
import dev.lamina.ir.Position;
import dev.lamina.languages.wasm.Slot;
import dev.lamina.languages.wasm.ValueType;
import dev.lamina.languages.wasm.WasmRewriter;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Rewrites a call of a small function to {@code { parameters = arguments; labelled body }}, where a
 * return leaves the label. The arguments stay outside the label, and the copy keeps its positions.
 * Larger functions and loops are left to the engine, which knows where they are hot.
 */
final class InlineSmallFunctions extends WasmRewriter {
  private static final int MAX_WEIGHT = 10;
  private static final int MAX_WEIGHT_IF_USED_ONCE = 32;
  private static final int MAX_SLOTS = 32;

  /** A body being copied to {@code site}: its new locals, and the label that its returns leave. */
  private record Copy(Map<Name, Name> locals, Name exit, Position site, boolean isTail) {}

  private final Map<Name, Function> given = new HashMap<>();
  private final Map<Name, Integer> uses = new HashMap<>();
  private final Set<Name> started = new HashSet<>();
  private final Map<Name, Function> finished = new HashMap<>();
  private final Set<Name> worthCopying = new HashSet<>();
  private List<Slot> added = List.empty();
  private Option<Copy> copy = Option.none();

  @Override
  protected Program program(Program program) {
    for (Item item : program.items()) {
      List<Name> used = List.empty();
      if (item instanceof Function function) {
        given.put(function.name(), function);
        used = callees(function);
      } else if (item instanceof Export export) {
        used = List.of(export.name());
      } else if (item instanceof Elements elements) {
        used = elements.functions();
      }
      used.forEach(name -> uses.merge(name, 1, Integer::sum));
    }
    return super.program(program);
  }

  private static List<Name> callees(Function f) {
    return f.descendants(Call.class)
        .map(Call::function)
        .appendAll(f.descendants(TailCall.class).map(TailCall::function));
  }

  /** Callees come first, so that a function is weighed with what was copied into it. */
  @Override
  protected Item function(Function f) {
    if (started.add(f.name())) {
      List<Slot> callers = added;
      added = List.empty();
      Function result = f.withBody(expr(f.body())).withLocals(f.locals().appendAll(added));
      added = callers;
      finished.put(f.name(), result);
      if (isSmall(result)) {
        worthCopying.add(f.name());
      }
    }
    return finished.getOrDefault(f.name(), f);
  }

  /** Names and grouping weigh nothing, since later passes remove most of them. */
  private boolean isSmall(Function f) {
    List<Expr> all = f.body().descendants(Expr.class);
    int weight =
        all.count(
            e ->
                !(e instanceof LocalGet
                    || e instanceof LocalSet
                    || e instanceof Block
                    || e instanceof Labelled));
    int limit = uses.getOrDefault(f.name(), 0) == 1 ? MAX_WEIGHT_IF_USED_ONCE : MAX_WEIGHT;
    return weight <= limit
        && all.size() <= 4 * limit
        && f.parameters().size() + f.locals().size() <= MAX_SLOTS
        && !all.exists(Loop.class::isInstance)
        && !callees(f).contains(f.name());
  }

  private Option<Function> small(Name callee) {
    return Option.of(given.get(callee))
        .map(f -> (Function) function(f))
        .filter(f -> worthCopying.contains(callee));
  }

  @Override
  protected Expr call(Call e) {
    for (Copy into : copy) {
      return Call.of(e.function(), exprs(e.arguments())).at(blamed(e, into));
    }
    return small(e.function())
        .map(f -> copied(f, exprs(e.arguments()), e.position(), /* isTail= */ false))
        .getOrElse(() -> super.call(e));
  }

  @Override
  protected Expr tailCall(TailCall e) {
    for (Copy into : copy) {
      List<Expr> arguments = exprs(e.arguments());
      return into.isTail()
          ? TailCall.of(e.function(), arguments).at(blamed(e, into))
          : Branch.of(into.exit(), Option.some(Call.of(e.function(), arguments)))
              .at(blamed(e, into));
    }
    return small(e.function())
        .map(f -> copied(f, exprs(e.arguments()), e.position(), /* isTail= */ true))
        .<Expr>map(body -> Return.of(Option.some(body)))
        .getOrElse(() -> super.tailCall(e));
  }

  @Override
  protected Expr tailCallIndirect(TailCallIndirect e) {
    for (Copy into : copy.filter(each -> !each.isTail())) {
      Expr call = CallIndirect.of(e.table(), e.signature(), exprs(e.arguments()), expr(e.index()));
      return Branch.of(into.exit(), Option.some(call));
    }
    return super.tailCallIndirect(e);
  }

  /** A failure in the library is reported at the user's call, whose frame is now this one. */
  private static Position blamed(Expr call, Copy into) {
    return call.position().file().isLibrary() ? into.site() : call.position();
  }

  private Expr copied(Function f, List<Expr> arguments, Position site, boolean isTail) {
    List<Slot> slots = f.parameters().appendAll(f.locals());
    List<Expr> values = arguments.appendAll(f.locals().map(slot -> zero(slot.type())));
    Copy into = new Copy(new HashMap<>(), fresh(f.name()), site, isTail);
    slots.forEach(slot -> into.locals().put(slot.name(), fresh(slot.name())));
    copy = Option.some(into);
    added = added.prependAll(slots.map(slot -> new Slot(local(slot.name()), slot.type())));
    List<Expr> start = slots.zipWith(values, (slot, it) -> LocalSet.of(local(slot.name()), it));
    Expr body = Labelled.of(into.exit(), expr(f.body()));
    copy = Option.none();
    return Block.of(start.append(body));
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
    return copy.map(into -> into.locals().getOrDefault(name, name)).getOrElse(name);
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
    return copy.<Expr>map(into -> Branch.of(into.exit(), e.value().map(this::expr)))
        .getOrElse(() -> super.returnExpr(e));
  }
}
