package dev.lamina.languages.wasm.meaning;

import dev.lamina.ir.Name;
import dev.lamina.languages.wasm.WasmGrammar.Expr;
import io.vavr.collection.List;
import org.jspecify.annotations.Nullable;

/** One call of a function while it is interpreted. */
public final class Activation {
  /** What an expression without a value gives. */
  public static final List<Long> NONE = List.empty();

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

  public Activation(ModuleInstance module) {
    this.module = module;
  }

  public List<Long> run(Expr e) {
    module.execution().step(e);
    return e.eval(this);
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
