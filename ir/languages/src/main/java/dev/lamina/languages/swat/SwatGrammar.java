package dev.lamina.languages.swat;

import dev.lamina.ir.Added;
import dev.lamina.ir.Bare;
import dev.lamina.ir.Defines;
import dev.lamina.ir.Execution;
import dev.lamina.ir.Interpretable;
import dev.lamina.ir.Language;
import dev.lamina.ir.Name;
import dev.lamina.ir.Verifiable;
import dev.lamina.ir.Verification;
import dev.lamina.languages.swat.internal.Frame;
import dev.lamina.languages.swat.internal.Instance;
import dev.lamina.languages.swat.internal.Synthetics;
import dev.lamina.languages.swat.internal.Typing;
import dev.lamina.languages.wasm.Slot;
import dev.lamina.languages.wasm.ValueType;
import dev.lamina.languages.wasm.internal.Exercise;
import dev.lamina.languages.wasm.internal.Numerics;
import io.vavr.collection.List;
import io.vavr.control.Option;

/**
 * Swat, once its types are checked. Aliases and the constants in a {@code case} are resolved,
 * promotions and drops are explicit, and the variables and labels of a function all have names of
 * their own. Operands run left to right.
 */
@Language(root = SwatGrammar.Program.class)
public interface SwatGrammar {
  /**
   * Interpreting puts each module through the {@link Exercise}, and leaves the JavaScript aside.
   */
  record Program(List<Line> prologue, List<Unit> units) implements Verifiable, Interpretable {
    @Override
    public void verify(Verification verification) {
      units.forEach(unit -> new Typing(verification).unit(unit));
    }

    @Override
    public String interpret(Execution execution) {
      units.forEach(unit -> new Instance(execution, unit).exercise());
      return Exercise.DONE;
    }
  }

  /** A {@code defmodule}, and the {@code js} clauses between it and the next. */
  record Unit(
      String name,
      List<ImportedGlobal> importedGlobals,
      List<ImportedFunction> importedFunctions,
      List<Global> globals,
      List<Function> functions,
      List<Line> js) {}

  @Bare
  record Line(String text) {}

  /** An import whose name is {@code module:entity} comes from that module. */
  record ImportedGlobal(Name name, ValueType type, boolean mutable) {}

  record ImportedFunction(Name name, List<ValueType> parameters, Type result) {}

  /** {@code initial} is a literal, or uses an imported constant. */
  record Global(Name name, ValueType type, boolean mutable, boolean exported, Expr initial) {}

  @Defines
  record Function(Name name, List<Slot> parameters, Type result, boolean exported, Expr body) {}

  interface Expr {
    Type check(Typing in);

    /** The bits of the value, as {@link Numerics} takes them; anything, if the type is void. */
    long eval(Frame in);
  }

  @Bare
  record I32(int value) implements Expr {
    @Override
    public Type check(Typing in) {
      return Type.I32;
    }

    @Override
    public long eval(Frame in) {
      return value;
    }
  }

  record I64(long value) implements Expr {
    @Override
    public Type check(Typing in) {
      return Type.I64;
    }

    @Override
    public long eval(Frame in) {
      return value;
    }
  }

  record F32(float value) implements Expr {
    @Override
    public Type check(Typing in) {
      return Type.F32;
    }

    @Override
    public long eval(Frame in) {
      return Float.floatToRawIntBits(value);
    }
  }

  record F64(double value) implements Expr {
    @Override
    public Type check(Typing in) {
      return Type.F64;
    }

    @Override
    public long eval(Frame in) {
      return Double.doubleToRawLongBits(value);
    }
  }

  @Bare
  record Use(Name name) implements Expr {
    @Override
    public Type check(Typing in) {
      return in.variable(this, name);
    }

    @Override
    public long eval(Frame in) {
      return in.get(name);
    }
  }

  record Assign(Name name, Expr value) implements Expr {
    @Override
    public Type check(Typing in) {
      in.expect(value, in.mutableVariable(this, name));
      return Type.VOID;
    }

    @Override
    public long eval(Frame in) {
      return in.set(name, in.run(value));
    }
  }

  /** {@code inc!} where {@code amount} is 1, and {@code dec!} where it is -1. */
  record Increment(Name name, Type type, int amount) implements Expr {
    @Override
    public Type check(Typing in) {
      in.require(this, in.mutableVariable(this, name) == type, name + " is not an " + type);
      return Type.VOID;
    }

    @Override
    public long eval(Frame in) {
      long step = type.isInteger() ? amount : Numerics.bits(type.valueType(), amount);
      return in.set(name, in.apply(Operator.ADD, type, List.of(in.get(name), step)));
    }
  }

  record Let(List<Binding> bindings, Expr body) implements Expr {
    @Override
    public Type check(Typing in) {
      return in.binding(bindings, body);
    }

    @Override
    public long eval(Frame in) {
      bindings.forEach(binding -> in.bind(binding.name(), in.run(binding.value())));
      return in.run(body);
    }
  }

  @Bare
  record Binding(Name name, Type type, Expr value) {}

  /** Gives what the last step gives, and the others are void. Empty, it is void. */
  record Begin(List<Expr> steps) implements Expr {
    @Override
    public Type check(Typing in) {
      steps.dropRight(1).forEach(step -> in.expect(step, Type.VOID));
      return steps.isEmpty() ? Type.VOID : steps.last().check(in);
    }

    @Override
    public long eval(Frame in) {
      return steps.foldLeft(Frame.VOID, (unused, step) -> in.run(step));
    }
  }

  record Drop(Expr value) implements Expr {
    @Override
    public Type check(Typing in) {
      in.number(value);
      return Type.VOID;
    }

    @Override
    public long eval(Frame in) {
      return in.run(value);
    }
  }

  record If(Expr test, Expr then, Expr otherwise) implements Expr {
    @Override
    public Type check(Typing in) {
      in.expect(test, Type.I32);
      return in.expect(otherwise, then.check(in));
    }

    @Override
    public long eval(Frame in) {
      return in.run(in.holds(test) ? then : otherwise);
    }
  }

  record And(Expr left, Expr right) implements Expr {
    @Override
    public Type check(Typing in) {
      return in.expect(right, in.expect(left, Type.I32));
    }

    @Override
    public long eval(Frame in) {
      return in.holds(left) ? in.run(right) : 0;
    }
  }

  record Or(Expr left, Expr right) implements Expr {
    @Override
    public Type check(Typing in) {
      return in.expect(right, in.expect(left, Type.I32));
    }

    @Override
    public long eval(Frame in) {
      long first = in.run(left);
      return first != 0 ? first : in.run(right);
    }
  }

  /** Evaluates all three. */
  record Select(Expr test, Expr ifTrue, Expr ifFalse) implements Expr {
    @Override
    public Type check(Typing in) {
      in.expect(test, Type.I32);
      return in.expect(ifFalse, in.number(ifTrue));
    }

    @Override
    public long eval(Frame in) {
      int chosen = in.holds(test) ? 0 : 1;
      return List.of(ifTrue, ifFalse).map(in::run).get(chosen);
    }
  }

  record Case(Expr key, Type type, List<Arm> arms, Expr otherwise) implements Expr {
    @Override
    public Type check(Typing in) {
      in.expect(key, Type.I32);
      in.distinct(this, arms.flatMap(Arm::values));
      arms.forEach(arm -> in.expect(arm.body(), type));
      return in.expect(otherwise, type);
    }

    @Override
    public long eval(Frame in) {
      int value = (int) in.run(key);
      return in.run(
          arms.find(arm -> arm.values().contains(value)).map(Arm::body).getOrElse(otherwise));
    }
  }

  record Arm(List<Integer> values, Expr body) {}

  /** Repeats its body until a {@link Break} gives it a value of its type. */
  record Loop(Name label, Type type, Expr body) implements Expr {
    @Override
    public Type check(Typing in) {
      in.inside(label, type, /* isLoop= */ true).expect(body, Type.VOID);
      return type;
    }

    @Override
    public long eval(Frame in) {
      return in.labelled(label, /* repeats= */ true, body);
    }
  }

  record Break(Name label, Option<Expr> value) implements Expr {
    @Override
    public Type check(Typing in) {
      return in.leaving(this, label, value.map(in::number).getOrElse(Type.VOID));
    }

    @Override
    public long eval(Frame in) {
      throw in.leave(label, value.map(in::run).getOrElse(Frame.VOID));
    }
  }

  record Continue(Name label) implements Expr {
    @Override
    public Type check(Typing in) {
      return in.repeating(this, label);
    }

    @Override
    public long eval(Frame in) {
      throw in.repeat(label);
    }
  }

  record While(Expr test, Expr body) implements Expr {
    @Override
    public Type check(Typing in) {
      in.expect(test, Type.I32);
      return in.expect(body, Type.VOID);
    }

    @Override
    public long eval(Frame in) {
      while (in.holds(test)) {
        in.run(body);
      }
      return Frame.VOID;
    }
  }

  record Trap(Type type) implements Expr {
    @Override
    public Type check(Typing in) {
      return type;
    }

    @Override
    public long eval(Frame in) {
      throw in.trap("unreachable");
    }
  }

  /** {@code type} is that of the operands. */
  record Apply(Operator operator, Type type, List<Expr> operands) implements Expr {
    @Override
    public Type check(Typing in) {
      return in.applying(this, operator, type, operands);
    }

    @Override
    public long eval(Frame in) {
      return in.apply(operator, type, operands.map(in::run));
    }
  }

  /** {@code zero?} and {@code not} where {@code wantsZero}, and otherwise {@code nonzero?}. */
  record ZeroTest(boolean wantsZero, Type type, Expr operand) implements Expr {
    @Override
    public Type check(Typing in) {
      in.require(this, in.number(operand) == type, "the operand is not an " + type);
      return Type.I32;
    }

    @Override
    public long eval(Frame in) {
      long bits = in.run(operand);
      boolean isZero = type.isInteger() ? bits == 0 : Numerics.number(type.valueType(), bits) == 0;
      return isZero == wantsZero ? 1 : 0;
    }
  }

  record BitNot(Type type, Expr operand) implements Expr {
    @Override
    public Type check(Typing in) {
      in.require(this, type.isInteger(), "bitnot takes no " + type);
      return in.expect(operand, type);
    }

    @Override
    public long eval(Frame in) {
      return ~in.run(operand);
    }
  }

  record Call(Name function, List<Expr> arguments) implements Expr {
    @Override
    public Type check(Typing in) {
      return in.calling(this, function, arguments);
    }

    @Override
    public long eval(Frame in) {
      return in.call(function, arguments.map(in::run));
    }
  }

  /** {@code let*}: each value sees the variables before it. */
  @Added
  record LetStar(List<Binding> bindings, Expr body) implements Expr {
    @Override
    public Type check(Typing in) {
      return bindings.foldRight(body, (each, rest) -> new Let(List.of(each), rest)).check(in);
    }

    @Override
    public long eval(Frame in) {
      return new Let(bindings, body).eval(in);
    }
  }

  /** {@code inc!} or {@code dec!} with an operand, before which the variable is read. */
  @Added
  record Adjust(Name name, Type type, boolean subtracts, Expr amount) implements Expr {
    @Override
    public Type check(Typing in) {
      in.require(this, in.mutableVariable(this, name) == type, name + " is not an " + type);
      in.expect(amount, type);
      return Type.VOID;
    }

    @Override
    public long eval(Frame in) {
      Operator operator = subtracts ? Operator.SUBTRACT : Operator.ADD;
      return in.set(name, in.apply(operator, type, List.of(in.get(name), in.run(amount))));
    }
  }

  /** A {@code while} with a {@link Break} or a {@link Continue} of its own, in either part. */
  @Added
  record LabelledWhile(Name label, Expr test, Expr body) implements Expr {
    @Override
    public Type check(Typing in) {
      return new While(test, body).check(in.inside(label, Type.VOID, /* isLoop= */ true));
    }

    @Override
    public long eval(Frame in) {
      return in.labelled(label, /* repeats= */ false, new While(test, body));
    }
  }

  /** A {@code case} on an {@code i64}. */
  @Added
  record WideCase(Expr key, Type type, List<WideArm> arms, Expr otherwise) implements Expr {
    @Override
    public Type check(Typing in) {
      in.expect(key, Type.I64);
      in.distinct(this, arms.flatMap(WideArm::values));
      arms.forEach(arm -> in.expect(arm.body(), type));
      return in.expect(otherwise, type);
    }

    @Override
    public long eval(Frame in) {
      long value = in.run(key);
      return in.run(
          arms.find(arm -> arm.values().contains(value)).map(WideArm::body).getOrElse(otherwise));
    }
  }

  @Added
  record WideArm(List<Long> values, Expr body) {}

  /** {@code type} is that of the operands. */
  @Added
  record Synthesize(Synthetic operator, Type type, List<Expr> operands) implements Expr {
    @Override
    public Type check(Typing in) {
      in.require(this, operator.operandTypes().contains(type), operator + " takes no " + type);
      in.require(
          this, operands.size() == operator.arity(), "expected " + operator.arity() + " operands");
      operands.forEach(operand -> in.expect(operand, type));
      return operator.result(type);
    }

    @Override
    public long eval(Frame in) {
      return Synthetics.apply(operator, type, operands.map(in::run));
    }
  }

  @Added
  record Convert(Conversion conversion, Expr operand) implements Expr {
    @Override
    public Type check(Typing in) {
      in.expect(operand, conversion.operand());
      return conversion.result();
    }

    @Override
    public long eval(Frame in) {
      return Numerics.apply(in::trap, conversion.opcode(), List.of(in.run(operand)));
    }
  }
}
