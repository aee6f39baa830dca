package dev.lamina.languages.wasm.meaning;

import static java.util.Map.entry;

import dev.lamina.ir.Name;
import dev.lamina.languages.wasm.WasmGrammar.Branch;
import dev.lamina.languages.wasm.WasmGrammar.Call;
import dev.lamina.languages.wasm.WasmGrammar.CallIndirect;
import dev.lamina.languages.wasm.WasmGrammar.Expr;
import dev.lamina.languages.wasm.WasmGrammar.GlobalSet;
import dev.lamina.languages.wasm.WasmGrammar.If;
import dev.lamina.languages.wasm.WasmGrammar.Load;
import dev.lamina.languages.wasm.WasmGrammar.LocalSet;
import dev.lamina.languages.wasm.WasmGrammar.LocalSetAll;
import dev.lamina.languages.wasm.WasmGrammar.MemoryCopy;
import dev.lamina.languages.wasm.WasmGrammar.MemoryFill;
import dev.lamina.languages.wasm.WasmGrammar.MemoryGrow;
import dev.lamina.languages.wasm.WasmGrammar.Op;
import dev.lamina.languages.wasm.WasmGrammar.Return;
import dev.lamina.languages.wasm.WasmGrammar.Select;
import dev.lamina.languages.wasm.WasmGrammar.Store;
import dev.lamina.languages.wasm.WasmGrammar.Switch;
import dev.lamina.languages.wasm.WasmGrammar.TailCall;
import dev.lamina.languages.wasm.WasmGrammar.TailCallIndirect;
import io.vavr.collection.List;
import org.jspecify.annotations.Nullable;

/** One call of a function while it is interpreted. */
public final class Activation {
  /** What an expression without a value gives. */
  public static final List<Long> NONE = List.empty();

  private static final java.util.Map<Class<?>, Integer> FIXED_OPERANDS =
      java.util.Map.ofEntries(
          entry(LocalSet.class, 1),
          entry(LocalSetAll.class, 1),
          entry(GlobalSet.class, 1),
          entry(Load.class, 1),
          entry(MemoryGrow.class, 1),
          entry(Switch.class, 1),
          entry(If.class, 1),
          entry(Store.class, 2),
          entry(Select.class, 3),
          entry(MemoryCopy.class, 3),
          entry(MemoryFill.class, 3));

  /** A branch, on its way to its label. */
  private static final class Jump extends RuntimeException {
    private static final long serialVersionUID = 1;

    final transient Name label;
    final transient List<Long> values;

    Jump(Name label, List<Long> values) {
      super(null, null, false, false);
      this.label = label;
      this.values = values;
    }
  }

  /** A return, or with a target a tail call. */
  static final class Leave extends RuntimeException {
    private static final long serialVersionUID = 1;

    final transient @Nullable Name target;
    final transient List<Long> values;

    Leave(@Nullable Name target, List<Long> values) {
      super(null, null, false, false);
      this.target = target;
      this.values = values;
    }
  }

  public final ModuleInstance module;
  private final java.util.Map<Name, Long> locals = new java.util.HashMap<>();

  /** The innermost expression in hand, and how many of its operands have yet to give a value. */
  private @Nullable Expr current;

  private int lacking;

  public Activation(ModuleInstance module) {
    this.module = module;
  }

  /**
   * An instruction counts as a step once its operands are there, as in a binary: if one of them
   * branches or traps, it never runs.
   */
  public List<Long> run(Expr e) {
    Expr outer = current;
    int outerLacks = lacking;
    current = e;
    lacking = operands(e);
    if (lacking == 0) {
      module.execution().step(e);
    }
    List<Long> values = e.eval(this);
    current = outer;
    lacking = outerLacks - 1;
    if (lacking == 0 && outer != null) {
      module.execution().steps(outer, outer instanceof LocalSetAll ? values.size() : 1);
    }
    return values;
  }

  private static int operands(Expr e) {
    if (e instanceof Op op) {
      return op.operands().size();
    } else if (e instanceof Call call) {
      return call.arguments().size();
    } else if (e instanceof TailCall call) {
      return call.arguments().size();
    } else if (e instanceof CallIndirect call) {
      return call.arguments().size() + 1;
    } else if (e instanceof TailCallIndirect call) {
      return call.arguments().size() + 1;
    } else if (e instanceof Branch branch) {
      return branch.value().isDefined() ? 1 : 0;
    } else if (e instanceof Return exit) {
      return exit.value().isDefined() ? 1 : 0;
    }
    return FIXED_OPERANDS.getOrDefault(e.getClass(), 0);
  }

  public long value(Expr e) {
    return run(e).head();
  }

  /** The value of an {@code i32} expression, as an address or a size. */
  public long unsigned(Expr e) {
    return Integer.toUnsignedLong((int) value(e));
  }

  public List<Long> values(List<Expr> all) {
    return all.map(this::value);
  }

  public long get(Name local) {
    return locals.getOrDefault(local, 0L);
  }

  public List<Long> set(List<Name> names, List<Long> values) {
    names.zip(values).forEach(each -> locals.put(each._1(), each._2()));
    return NONE;
  }

  /**
   * Runs {@code body}. A branch to {@code label} starts it again if it repeats, and else ends it.
   */
  public List<Long> labelled(Name label, boolean repeats, Expr body) {
    while (true) {
      try {
        return run(body);
      } catch (Jump jump) {
        lacking = 0;
        if (!jump.label.equals(label)) {
          throw jump;
        } else if (!repeats) {
          return jump.values;
        }
      }
    }
  }

  public RuntimeException branch(Name label, List<Long> values) {
    return new Jump(label, values);
  }

  public RuntimeException returning(List<Long> values) {
    return new Leave(null, values);
  }

  public List<Long> call(Expr rule, Name function, List<Long> arguments) {
    return module.execution().awaiting(rule, () -> module.call(function, arguments));
  }

  public RuntimeException tailCall(Name function, List<Long> arguments) {
    module.execution().tailCall();
    return new Leave(function, arguments);
  }
}
