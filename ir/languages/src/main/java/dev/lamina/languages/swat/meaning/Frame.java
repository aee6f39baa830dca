package dev.lamina.languages.swat.meaning;

import static java.util.Objects.requireNonNull;

import dev.lamina.ir.Name;
import dev.lamina.languages.swat.Operator;
import dev.lamina.languages.swat.SwatGrammar.Expr;
import dev.lamina.languages.swat.Type;
import dev.lamina.languages.wasm.Exercise;
import dev.lamina.languages.wasm.Numerics;
import io.vavr.collection.List;

/** One call of a Swat function while it is interpreted. */
public final class Frame {
  /** What a void expression gives. */
  public static final long VOID = 0;

  /** A {@code break} or a {@code continue}, on its way to its label. */
  private static final class Jump extends RuntimeException {
    private static final long serialVersionUID = 1;

    final transient Name label;
    final boolean leaves;
    final long value;

    Jump(Name label, boolean leaves, long value) {
      super(null, null, false, false);
      this.label = label;
      this.leaves = leaves;
      this.value = value;
    }
  }

  private final Instance module;
  private final java.util.Map<Name, Long> locals = new java.util.HashMap<>();

  Frame(Instance module) {
    this.module = module;
  }

  public long run(Expr e) {
    module.execution.step(e);
    return e.eval(this);
  }

  public boolean holds(Expr test) {
    return run(test) != 0;
  }

  public void bind(Name local, long value) {
    locals.put(local, value);
  }

  public long get(Name variable) {
    return requireNonNull(home(variable).get(variable));
  }

  public long set(Name variable, long value) {
    home(variable).put(variable, value);
    return VOID;
  }

  private java.util.Map<Name, Long> home(Name variable) {
    return locals.containsKey(variable) ? locals : module.globals;
  }

  public long apply(Operator operator, Type type, List<Long> operands) {
    boolean showsBits =
        operator == Operator.F32_TO_BITS
            || operator == Operator.F64_TO_BITS
            || operator == Operator.COPYSIGN;
    if (showsBits && Double.isNaN(Numerics.number(type.valueType(), operands.last()))) {
      throw module.execution.inconclusive("it reads the bits of a NaN, which may differ by engine");
    }
    return Numerics.apply(this::trap, operator.on(type), operands);
  }

  public long call(Name function, List<Long> arguments) {
    return module.call(function, arguments);
  }

  /** Runs {@code body}, once or over and over, until something leaves {@code label}. */
  public long labelled(Name label, boolean repeats, Expr body) {
    while (true) {
      try {
        long value = run(body);
        if (!repeats) {
          return value;
        }
      } catch (Jump jump) {
        if (!jump.label.equals(label)) {
          throw jump;
        } else if (jump.leaves) {
          return jump.value;
        }
      }
    }
  }

  public RuntimeException leave(Name label, long value) {
    return new Jump(label, /* leaves= */ true, value);
  }

  public RuntimeException repeat(Name label) {
    return new Jump(label, /* leaves= */ false, VOID);
  }

  public RuntimeException trap(String reason) {
    return Exercise.trap(module.execution, reason);
  }
}
