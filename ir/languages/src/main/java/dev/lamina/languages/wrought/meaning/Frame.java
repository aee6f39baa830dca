package dev.lamina.languages.wrought.meaning;

import dev.lamina.ir.Name;
import dev.lamina.languages.wrought.Intrinsic;
import dev.lamina.languages.wrought.Operator;
import dev.lamina.languages.wrought.Scalar;
import dev.lamina.languages.wrought.Type;
import dev.lamina.languages.wrought.Variable;
import dev.lamina.languages.wrought.WroughtGrammar.Expr;
import dev.lamina.languages.wrought.WroughtGrammar.Place;
import io.vavr.collection.List;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;

/** One call of a function while it is interpreted. */
public final class Frame {
  /** A {@code break} or {@code continue}, on its way to the innermost loop. */
  private static final class Jump extends RuntimeException {
    private static final long serialVersionUID = 1;

    final boolean leaves;

    Jump(boolean leaves) {
      super(null, null, false, false);
      this.leaves = leaves;
    }
  }

  private static final class Returning extends RuntimeException {
    private static final long serialVersionUID = 1;

    final transient List<Long> results;

    Returning(List<Long> results) {
      super(null, null, false, false);
      this.results = results;
    }
  }

  public final Machine machine;
  private final java.util.Map<Name, Location> locals = new java.util.HashMap<>();

  public Frame(Machine machine) {
    this.machine = machine;
  }

  public List<Long> call(List<Variable> parameters, List<Long> arguments, Expr body) {
    declareAll(parameters, arguments);
    try {
      return run(body);
    } catch (Returning early) {
      return early.results;
    }
  }

  public List<Long> run(Expr e) {
    machine.module.execution().step(e);
    return e.eval(this);
  }

  public List<Long> runAll(List<Expr> all) {
    return all.flatMap(this::run);
  }

  public long value(Expr e) {
    return run(e).head();
  }

  /** The value of a 32-bit expression, as an address or a count. */
  public long unsigned(Expr e) {
    return unsigned(value(e));
  }

  public static long unsigned(long bits) {
    return Integer.toUnsignedLong((int) bits);
  }

  /** The low 32 bits, as the value of an expression. */
  public static List<Long> word(long bits) {
    return List.of((long) (int) bits);
  }

  public List<Long> declare(Name name, List<Long> scalars) {
    locals.put(name, Location.holding(scalars));
    return List.empty();
  }

  public List<Long> declareAll(List<Variable> variables, List<Long> scalars) {
    List<Long> rest = scalars;
    for (Variable variable : variables) {
      int width = (int) machine.layouts.width(variable.type());
      declare(variable.name(), rest.take(width));
      rest = rest.drop(width);
    }
    return List.empty();
  }

  public Location variable(Name name) {
    Location local = locals.get(name);
    return local == null ? machine.global(name) : local;
  }

  public Location memory(Type type, int offset, Expr address) {
    return new Location.InMemory(machine, type, unsigned(address) + unsigned(offset));
  }

  public Location part(Type owner, Name field, Expr whole) {
    return locate(whole).part(machine.layouts.member(owner, field), machine.layouts);
  }

  /** Where {@code e} is, or else a temporary that holds its value. */
  public Location locate(Expr e) {
    machine.module.execution().step(e);
    return e instanceof Place place ? place.locate(this) : Location.holding(e.eval(this));
  }

  /** The address of an element of the slice that starts at {@code start}. */
  public List<Long> element(Type slice, long start, long index) {
    return word(start + index * machine.layouts.size(slice.element()));
  }

  public void trapUnless(boolean holds) {
    if (!holds) {
      machine.invoke(Intrinsic.TRAP, List.empty());
    }
  }

  /** Runs {@code body} for as long as {@code goesOn} says, or until it breaks. */
  public List<Long> repeat(BooleanSupplier goesOn, Expr body) {
    while (goesOn.getAsBoolean()) {
      try {
        run(body);
      } catch (Jump jump) {
        if (jump.leaves) {
          break;
        }
      }
    }
    return List.empty();
  }

  /** Shows {@code enter} each number of the range, and runs {@code body} after each. */
  public List<Long> count(Scalar type, long from, long to, LongConsumer enter, Expr body) {
    long[] next = {from};
    return repeat(
        () -> {
          long current = next[0];
          enter.accept(current);
          next[0] = machine.apply(Operator.ADD, type, List.of(current, 1L));
          return machine.apply(Operator.LESS, type, List.of(current, to)) != 0;
        },
        body);
  }

  public static RuntimeException jump(boolean leaves) {
    return new Jump(leaves);
  }

  public static RuntimeException returning(List<Long> results) {
    return new Returning(results);
  }
}
