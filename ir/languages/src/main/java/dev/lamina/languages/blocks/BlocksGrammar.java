package dev.lamina.languages.blocks;

import dev.lamina.ir.Bare;
import dev.lamina.ir.Defines;
import dev.lamina.ir.Language;
import dev.lamina.ir.Name;
import dev.lamina.ir.Notation;
import dev.lamina.ir.Pure;
import dev.lamina.ir.graphs.Statement;
import dev.lamina.languages.blocks.meaning.Action;
import dev.lamina.languages.blocks.meaning.Assembler;
import dev.lamina.languages.blocks.meaning.Routine;
import dev.lamina.languages.blocks.meaning.Routines;
import dev.lamina.languages.blocks.meaning.Rules;
import dev.lamina.languages.blocks.meaning.Stretch;
import dev.lamina.languages.bril.BrilGrammar;
import io.vavr.collection.List;
import io.vavr.control.Option;

/**
 * Functions of basic blocks, over typed variables that may be assigned many times. A compiler that
 * lowers to this gets the optimizations, Bril and WebAssembly.
 *
 * <p>The order of the blocks matters only to the count of instructions, which is that of the same
 * program in Bril: a jump to the next block is free, as is a bare return from the last.
 */
@Language(root = BlocksGrammar.Program.class, lowersTo = BrilGrammar.class)
public interface BlocksGrammar {
  /** Running it calls {@code main}, with {@code arguments} if the user gives none. */
  @Notation("~arguments $arguments~; $functions")
  record Program(List<String> arguments, List<Function> functions) implements Routines {}

  /** It starts at its first block. A variable has one type, and is assigned before it is read. */
  @Defines
  @Notation("function $name($parameters)~: $result~ { $blocks }")
  record Function(Name name, List<Parameter> parameters, Option<Type> result, List<Block> blocks)
      implements Routine {
    @Override
    public void check(Rules in) {
      in.graph(this, blocks).forEach(in::requireAssignedOnEveryPath);
    }

    @Override
    public void assemble(Assembler out) {
      out.blocks(blocks);
    }
  }

  @Notation("$name: $type")
  record Parameter(Name name, Type type) implements Statement {
    @Override
    public List<Name> used() {
      return List.empty();
    }

    @Override
    public List<Name> assigned() {
      return List.of(name);
    }
  }

  @Notation("$label { $instrs; $exit }")
  record Block(Name label, List<Instr> instrs, Exit exit) implements Stretch {
    @Override
    public List<Name> successors() {
      return exit.targets();
    }
  }

  interface Instr extends Action {
    @Override
    default List<Name> used() {
      return List.empty();
    }

    @Override
    default List<Name> assigned() {
      return List.empty();
    }
  }

  @Notation("$target: $type = $value")
  record Assign(Name target, Type type, Value value) implements Instr {
    @Override
    public List<Name> used() {
      return value.used();
    }

    @Override
    public List<Name> assigned() {
      return List.of(target);
    }

    @Override
    public void check(Rules in) {
      in.assignment(this);
    }

    @Override
    public void assemble(Assembler out) {
      value.assemble(out.into(this, Option.some(target), type));
    }
  }

  /** Evaluates a call or an operation for its effect. */
  @Notation("$value")
  record Perform(Value value) implements Instr {
    @Override
    public List<Name> used() {
      return value.used();
    }

    @Override
    public void check(Rules in) {
      in.effect(value);
    }

    @Override
    public void assemble(Assembler out) {
      value.assemble(out.into(this, Option.none(), Type.UNKNOWN));
    }
  }

  interface Value {
    default List<Name> used() {
      return List.empty();
    }

    /** The bits of a literal, as an {@link Operator} takes them. */
    default Option<Long> bits() {
      return Option.none();
    }

    /** Its type when it is assigned as {@code declared}; none if it gives nothing. */
    Option<Type> check(Rules in, Type declared);

    void assemble(Assembler.Target out);
  }

  /** As a whole value, it makes the assignment a copy. A copy may change a pointer's type. */
  @Bare
  @Pure
  record Variable(Name name) implements Value {
    @Override
    public List<Name> used() {
      return List.of(name);
    }

    @Override
    public Option<Type> check(Rules in, Type declared) {
      return Option.some(in.typeOf(this).fits(declared) ? declared : in.typeOf(this));
    }

    @Override
    public void assemble(Assembler.Target out) {
      out.copy(name);
    }
  }

  @Bare
  @Pure
  record Int(long value) implements Value {
    @Override
    public Option<Long> bits() {
      return Option.some(value);
    }

    @Override
    public Option<Type> check(Rules in, Type declared) {
      return Option.some(Type.INT);
    }

    @Override
    public void assemble(Assembler.Target out) {
      out.literal(Type.INT, value);
    }
  }

  @Bare
  @Pure
  record Bool(boolean value) implements Value {
    @Override
    public Option<Long> bits() {
      return Option.some(value ? 1L : 0L);
    }

    @Override
    public Option<Type> check(Rules in, Type declared) {
      return Option.some(Type.BOOL);
    }

    @Override
    public void assemble(Assembler.Target out) {
      out.literal(Type.BOOL, bits().get());
    }
  }

  @Pure
  record Real(double value) implements Value {
    @Override
    public Option<Long> bits() {
      return Option.some(Double.doubleToLongBits(value));
    }

    @Override
    public Option<Type> check(Rules in, Type declared) {
      return Option.some(Type.FLOAT);
    }

    @Override
    public void assemble(Assembler.Target out) {
      out.literal(Type.FLOAT, bits().get());
    }
  }

  @Pure
  record Char(int code) implements Value {
    @Override
    public Option<Long> bits() {
      return Option.some((long) code);
    }

    @Override
    public Option<Type> check(Rules in, Type declared) {
      in.require(this, Operator.isCharacter(code), "no character has this code");
      return Option.some(Type.CHAR);
    }

    @Override
    public void assemble(Assembler.Target out) {
      out.literal(Type.CHAR, code);
    }
  }

  /** A value that may be copied, and used in no other way. */
  @Pure
  record Undef() implements Value {
    @Override
    public Option<Type> check(Rules in, Type declared) {
      return Option.some(declared);
    }

    @Override
    public void assemble(Assembler.Target out) {
      out.undef();
    }
  }

  /** Declares a variable that only some paths assign, and costs nothing. It may not be read. */
  @Pure
  record Unset() implements Value {
    @Override
    public Option<Type> check(Rules in, Type declared) {
      return Option.some(declared);
    }

    @Override
    public void assemble(Assembler.Target out) {
      out.unset();
    }
  }

  @Pure
  @Notation("$operator($operands)")
  record Op(Operator operator, List<Variable> operands) implements Value {
    @Override
    public List<Name> used() {
      return operands.map(Variable::name);
    }

    @Override
    public Option<Type> check(Rules in, Type declared) {
      return in.operation(this, declared);
    }

    @Override
    public void assemble(Assembler.Target out) {
      out.operation(operator, used());
    }
  }

  @Notation("call $function($arguments)")
  record Call(Name function, List<Variable> arguments) implements Value {
    @Override
    public List<Name> used() {
      return arguments.map(Variable::name);
    }

    @Override
    public Option<Type> check(Rules in, Type declared) {
      return in.call(this);
    }

    @Override
    public void assemble(Assembler.Target out) {
      out.call(function, used());
    }
  }

  /** How a block ends. */
  interface Exit extends Action {
    /** The labels that it may go to. */
    default List<Name> targets() {
      return List.empty();
    }

    @Override
    default List<Name> used() {
      return List.empty();
    }

    @Override
    default List<Name> assigned() {
      return List.empty();
    }
  }

  @Notation("jump $label")
  record Jump(Name label) implements Exit {
    @Override
    public List<Name> targets() {
      return List.of(label);
    }

    @Override
    public void check(Rules in) {
      in.edge(this, label, List.empty());
    }

    @Override
    public void assemble(Assembler out) {
      out.jump(this, label, List.empty());
    }
  }

  @Notation("branch $test ? $then : $otherwise")
  record Branch(Variable test, Name then, Name otherwise) implements Exit {
    @Override
    public List<Name> targets() {
      return List.of(then, otherwise);
    }

    @Override
    public List<Name> used() {
      return test.used();
    }

    @Override
    public void check(Rules in) {
      in.expect(test, Type.Kind.BOOL);
      targets().forEach(label -> in.edge(this, label, List.empty()));
    }

    @Override
    public void assemble(Assembler out) {
      out.branch(
          this,
          test.name(),
          () -> out.go(then, List.empty()),
          () -> out.go(otherwise, List.empty()));
    }
  }

  @Notation("return~ $value~")
  record Return(Option<Variable> value) implements Exit {
    @Override
    public List<Name> used() {
      return value.toList().map(Variable::name);
    }

    @Override
    public void check(Rules in) {
      in.returning(this);
    }

    @Override
    public void assemble(Assembler out) {
      out.leave(this, used());
    }
  }

  /** Ends the program with an error. */
  record Fail(String message) implements Exit {
    @Override
    public void check(Rules in) {}

    @Override
    public void assemble(Assembler out) {
      out.fail(this, message);
    }
  }
}
