package dev.lamina.languages.swat;

import static dev.lamina.ir.Effect.JUMPS;
import static dev.lamina.ir.Effect.MAY_FAIL;
import static dev.lamina.ir.Effect.MAY_NOT_END;

import dev.lamina.ir.Added;
import dev.lamina.ir.Bare;
import dev.lamina.ir.Binds;
import dev.lamina.ir.Declares;
import dev.lamina.ir.Defines;
import dev.lamina.ir.Does;
import dev.lamina.ir.Execution;
import dev.lamina.ir.Interpretable;
import dev.lamina.ir.Language;
import dev.lamina.ir.Name;
import dev.lamina.ir.Notation;
import dev.lamina.ir.Pure;
import dev.lamina.ir.Uses;
import dev.lamina.ir.Verifiable;
import dev.lamina.ir.Verification;
import dev.lamina.languages.swat.internal.Imports;
import dev.lamina.languages.swat.internal.Synthetics;
import dev.lamina.languages.swat.meaning.Frame;
import dev.lamina.languages.swat.meaning.Instance;
import dev.lamina.languages.swat.meaning.Typing;
import dev.lamina.languages.wasm.Exercise;
import dev.lamina.languages.wasm.ExportedFunction;
import dev.lamina.languages.wasm.ImportName;
import dev.lamina.languages.wasm.Numerics;
import dev.lamina.languages.wasm.Signature;
import dev.lamina.languages.wasm.Slot;
import dev.lamina.languages.wasm.ValueType;
import io.vavr.collection.List;
import io.vavr.control.Option;

/**
 * Swat, once its types are checked. Aliases and the constants in a {@code case} are resolved,
 * promotions and drops are explicit, and the variables and labels of a function all have names of
 * their own. Operands run left to right.
 *
 * <p>A module's globals and functions keep their names, which the host sees. A call may have any
 * effect.
 */
@Language(root = SwatGrammar.Program.class)
public interface SwatGrammar {
  /**
   * Interpreting puts each module through the {@link Exercise}, and leaves the JavaScript aside.
   */
  @Notation("$prologue; $units")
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
  @Notation("module $name { $importedGlobals; $importedFunctions; $globals; $functions }; $js")
  record Unit(
      String name,
      @Binds(in = {"globals", "functions"}) List<ImportedGlobal> importedGlobals,
      @Binds(kind = "function", in = "functions") List<ImportedFunction> importedFunctions,
      @Binds(in = {"globals", "functions"}) List<Global> globals,
      @Binds(kind = "function", in = "functions") List<Function> functions,
      List<Line> js) {}

  @Bare
  @Notation("js $text")
  record Line(String text) {}

  /** An import whose name is {@code module:entity} comes from that module. */
  @Notation("import ~$mutable ~global $name: $type")
  record ImportedGlobal(@Declares(keepsName = true) Name name, ValueType type, boolean mutable) {
    public ImportName source() {
      return Imports.source(name);
    }
  }

  @Notation("import function $name($parameters) -> $result")
  record ImportedFunction(
      @Declares(kind = "function", keepsName = true) Name name,
      List<ValueType> parameters,
      Type result) {
    public ImportName source() {
      return Imports.source(name);
    }

    public Signature signature() {
      return new Signature(parameters, result.results());
    }
  }

  /** {@code initial} is a literal, or uses an imported constant. */
  @Notation("~$exported ~~$mutable ~global $name: $type = $initial")
  record Global(
      @Declares(keepsName = true) Name name,
      ValueType type,
      boolean mutable,
      boolean exported,
      Expr initial) {}

  @Defines
  @Notation("~$exported ~function $name($parameters) -> $result { $body }")
  record Function(
      @Declares(kind = "function", keepsName = true) Name name,
      @Binds(in = "body") List<Slot> parameters,
      Type result,
      boolean exported,
      Expr body) {
    /** How it looks from outside its module, where a trap is reported at {@code place}. */
    public ExportedFunction description(String place) {
      return new ExportedFunction(
          name.text(),
          parameters.map(each -> ExportedFunction.Type.of(each.type())),
          result.results().map(ExportedFunction.Type::of),
          place);
    }
  }

  interface Expr {
    Type check(Typing in);

    /** The bits of the value, as {@link Numerics} takes them; anything, if the type is void. */
    long eval(Frame in);
  }

  @Bare
  @Pure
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

  @Pure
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

  @Pure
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

  @Pure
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
  @Pure
  record Use(@Uses Name name) implements Expr {
    @Override
    public Type check(Typing in) {
      return in.variable(name);
    }

    @Override
    public long eval(Frame in) {
      return in.get(name);
    }
  }

  @Pure
  @Notation("$name := $value")
  record Assign(@Uses(assigns = true) Name name, Expr value) implements Expr {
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
  @Pure
  @Notation("increment`<$type>` $name by $amount")
  record Increment(@Uses(assigns = true) Name name, Type type, int amount) implements Expr {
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

  @Pure
  @Notation("let $bindings; $body")
  record Let(@Binds(in = "body") List<Binding> bindings, Expr body) implements Expr {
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
  @Pure
  @Notation("$name: $type = $value")
  record Binding(@Declares Name name, Type type, Expr value) {}

  /** Gives what the last step gives, and the others are void. Empty, it is void. */
  @Pure
  @Notation("$steps")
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

  @Pure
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

  @Pure
  @Notation("if ($test) { $then }~ else { $otherwise }~")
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

  @Pure
  @Notation("$left and $right")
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

  @Pure
  @Notation("$left or $right")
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
  @Pure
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

  @Pure
  @Notation("case`<$type>` ($key) { $arms; else { $otherwise } }")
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

  @Pure
  @Notation("when $values { $body }")
  record Arm(List<Integer> values, Expr body) {}

  /** Repeats its body until a {@link Break} gives it a value of its type. */
  @Does(MAY_NOT_END)
  @Notation("loop`<$type>` $label { $body }")
  record Loop(@Binds(kind = "label", in = "body") Name label, Type type, Expr body)
      implements Expr {
    @Override
    public Type check(Typing in) {
      return in.inside(label, type, /* isLoop= */ true, () -> in.expect(body, Type.VOID));
    }

    @Override
    public long eval(Frame in) {
      return in.labelled(label, /* repeats= */ true, body);
    }
  }

  @Does(JUMPS)
  @Notation("break $label~ with $value~")
  record Break(@Uses(kind = "label") Name label, Option<Expr> value) implements Expr {
    @Override
    public Type check(Typing in) {
      return in.leaving(this, label, value.map(in::number).getOrElse(Type.VOID));
    }

    @Override
    public long eval(Frame in) {
      throw in.leave(label, value.map(in::run).getOrElse(Frame.VOID));
    }
  }

  @Does(JUMPS)
  @Notation("continue $label")
  record Continue(@Uses(kind = "label") Name label) implements Expr {
    @Override
    public Type check(Typing in) {
      return in.repeating(this, label);
    }

    @Override
    public long eval(Frame in) {
      throw in.repeat(label);
    }
  }

  @Does(MAY_NOT_END)
  @Notation("while ($test) { $body }")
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

  @Does(MAY_FAIL)
  @Notation("trap`<$type>`")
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
  @Notation("`$type.`$operator($operands)")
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
  @Pure
  @Notation("zero?`<$type>`($operand) is $wantsZero")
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

  @Pure
  @Notation("bitnot`<$type>`($operand)")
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

  @Notation("$function($arguments)")
  record Call(@Uses(kind = "function") Name function, List<Expr> arguments) implements Expr {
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
  @Pure
  @Notation("let* $bindings; $body")
  record LetStar(@Binds(sequential = true, in = "body") List<Binding> bindings, Expr body)
      implements Expr {
    @Override
    public Type check(Typing in) {
      return in.binding(bindings, body);
    }

    @Override
    public long eval(Frame in) {
      return new Let(bindings, body).eval(in);
    }
  }

  /** {@code inc!} or {@code dec!} with an operand, before which the variable is read. */
  @Added
  @Pure
  @Notation("adjust`<$type>` $name by $amount~ ($subtracts)~")
  record Adjust(@Uses(assigns = true) Name name, Type type, boolean subtracts, Expr amount)
      implements Expr {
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
  @Does(MAY_NOT_END)
  @Notation("$label: while ($test) { $body }")
  record LabelledWhile(
      @Binds(
              kind = "label",
              in = {"test", "body"})
          Name label,
      Expr test,
      Expr body)
      implements Expr {
    @Override
    public Type check(Typing in) {
      return in.inside(label, Type.VOID, /* isLoop= */ true, () -> new While(test, body).check(in));
    }

    @Override
    public long eval(Frame in) {
      return in.labelled(label, /* repeats= */ false, new While(test, body));
    }
  }

  /** A {@code case} on an {@code i64}. */
  @Added
  @Pure
  @Notation("wide-case`<$type>` ($key) { $arms; else { $otherwise } }")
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
  @Pure
  @Notation("when $values { $body }")
  record WideArm(List<Long> values, Expr body) {}

  /** {@code type} is that of the operands. */
  @Added
  @Pure
  @Notation("`$type.`$operator($operands)")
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
  @Notation("$conversion($operand)")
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
