package dev.lamina.languages.wasm;

import static dev.lamina.ir.Effect.JUMPS;
import static dev.lamina.ir.Effect.MAY_FAIL;
import static dev.lamina.ir.Effect.MAY_NOT_END;
import static dev.lamina.ir.Effect.READS_HEAP;
import static dev.lamina.ir.Effect.WRITES_HEAP;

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
import dev.lamina.ir.Verbatim;
import dev.lamina.ir.Verifiable;
import dev.lamina.ir.Verification;
import dev.lamina.languages.wasm.meaning.Activation;
import dev.lamina.languages.wasm.meaning.BodyChecker;
import dev.lamina.languages.wasm.meaning.Gives;
import dev.lamina.languages.wasm.meaning.ModuleChecker;
import dev.lamina.languages.wasm.meaning.ModuleInstance;
import io.vavr.collection.List;
import io.vavr.control.Option;

/**
 * WebAssembly as trees, with names for indices: where every chain ends. An expression gives any
 * number of values, or never finishes; its type is inferred. Operands run left to right.
 *
 * <p>Locals are the variables; functions, globals, tables and labels are other kinds of name. An
 * item keeps its name, by which exports and linked code find it. A call may have any effect.
 */
@Language(root = WasmGrammar.Program.class)
public interface WasmGrammar {
  @Notation("$items")
  record Program(List<Item> items) implements Verifiable, Interpretable {
    @Override
    public void verify(Verification verification) {
      ModuleChecker module = new ModuleChecker(verification);
      items.forEach(item -> item.declare(module));
      items.forEach(item -> item.check(module));
    }

    @Override
    public String interpret(Execution execution) {
      ModuleInstance module = new ModuleInstance(execution);
      items
          .sortBy(item -> !(item instanceof Memory || item instanceof GlobalImport))
          .forEach(item -> item.install(module));
      return module.run();
    }
  }

  /** Items come in any order, so all are declared before any is checked. */
  interface Item {
    default void declare(ModuleChecker module) {}

    default void check(ModuleChecker module) {}

    default void install(ModuleInstance module) {}
  }

  @Defines
  @Notation("function $name($parameters)~ -> $results~ { ~local $locals~; $body }")
  record Function(
      @Declares(kind = "function", keepsName = true) Name name,
      @Binds(in = "body") List<Slot> parameters,
      List<ValueType> results,
      @Binds(in = "body") List<Slot> locals,
      Expr body)
      implements Item {
    @Override
    public void declare(ModuleChecker module) {
      module.declareFunction(this, name, new Signature(parameters.map(Slot::type), results));
    }

    @Override
    public void check(ModuleChecker module) {
      new BodyChecker(module, name, results).function(this, parameters.appendAll(locals), body);
    }

    @Override
    public void install(ModuleInstance module) {
      module.define(
          name,
          new Signature(parameters.map(Slot::type), results),
          arguments -> {
            Activation call = new Activation(module);
            call.set(parameters.map(Slot::name), arguments);
            return call.run(body);
          });
    }
  }

  @Notation("import function $name: $signature` from $from`")
  record FunctionImport(
      @Declares(kind = "function", keepsName = true) Name name,
      ImportName from,
      Signature signature)
      implements Item {
    @Override
    public void declare(ModuleChecker module) {
      module.declareFunction(this, name, signature);
      module.importName(this, from);
    }

    @Override
    public void install(ModuleInstance module) {
      module.link(name, signature, from);
    }
  }

  /** {@code initial} is a constant, or reads an imported immutable global. */
  @Notation("~$mutable ~global $name: $type = $initial")
  record Global(
      @Declares(kind = "global", keepsName = true) Name name,
      ValueType type,
      boolean mutable,
      Expr initial)
      implements Item {
    @Override
    public void declare(ModuleChecker module) {
      module.declareGlobal(this, name, type, mutable, /* imported= */ false);
    }

    @Override
    public void check(ModuleChecker module) {
      module.initializer(initial, name, type);
    }

    @Override
    public void install(ModuleInstance module) {
      module.globals.put(name, initial.eval(new Activation(module)).head());
    }
  }

  @Notation("import ~$mutable ~global $name: $type` from $from`")
  record GlobalImport(
      @Declares(kind = "global", keepsName = true) Name name,
      ImportName from,
      ValueType type,
      boolean mutable)
      implements Item {
    @Override
    public void declare(ModuleChecker module) {
      module.declareGlobal(this, name, type, mutable, /* imported= */ true);
      module.importName(this, from);
    }

    @Override
    public void install(ModuleInstance module) {
      module.link(name, type, from);
    }
  }

  /** At most one. Sizes count pages. */
  @Notation("memory $name[$initial~..$maximum~]~ from $from~")
  record Memory(@Verbatim Name name, Option<ImportName> from, int initial, Option<Integer> maximum)
      implements Item {
    @Override
    public void declare(ModuleChecker module) {
      module.declareMemory(this, name, initial, maximum);
      from.forEach(outside -> module.importName(this, outside));
    }

    @Override
    public void install(ModuleInstance module) {
      module.memory.declare(initial, maximum);
    }
  }

  /** {@code address} is unsigned. */
  @Notation("data $address = $bytes")
  record Data(int address, Bytes bytes) implements Item {
    @Override
    public void check(ModuleChecker module) {
      module.data(this, address, bytes.hex().length() / 2);
    }

    @Override
    public void install(ModuleInstance module) {
      module.memory.write(Integer.toUnsignedLong(address), bytes.toArray());
    }
  }

  @Notation("table $name[$initial~..$maximum~]~ from $from~")
  record Table(
      @Declares(kind = "table", keepsName = true) Name name,
      Option<ImportName> from,
      int initial,
      Option<Integer> maximum)
      implements Item {
    @Override
    public void declare(ModuleChecker module) {
      module.declareTable(this, name, initial, maximum);
      from.forEach(outside -> module.importName(this, outside));
    }
  }

  @Notation("elements $table[$offset..] = [$functions]")
  record Elements(
      @Uses(kind = "table") Name table, int offset, @Uses(kind = "function") List<Name> functions)
      implements Item {
    @Override
    public void check(ModuleChecker module) {
      module.elements(this, table, offset, functions);
    }

    @Override
    public void install(ModuleInstance module) {
      functions.forEachWithIndex(
          (function, i) -> module.setElement(table, (long) offset + i, function));
    }
  }

  /** {@code kind} says what kind of name this is, so the scope rule leaves it to the verifier. */
  @Notation("export $kind $name as $as")
  record Export(String as, ExportKind kind, @Verbatim Name name) implements Item {
    @Override
    public void check(ModuleChecker module) {
      module.export(this, as, kind, name);
    }

    @Override
    public void install(ModuleInstance module) {
      module.exports.put(as, name);
    }
  }

  /** A custom section that holds a JSON array of strings, for the host to read. */
  @Notation("strings $section` = [$entries]`")
  record Strings(String section, List<String> entries) implements Item {
    @Override
    public void check(ModuleChecker module) {
      module.outsideName(this, section);
    }

    @Override
    public void install(ModuleInstance module) {
      module.sections.put(section, entries);
    }
  }

  interface Expr {
    Gives check(BodyChecker in);

    /** The bits of its values. */
    List<Long> eval(Activation in);
  }

  @Bare
  @Pure
  record I32(int value) implements Expr {
    @Override
    public Gives check(BodyChecker in) {
      return Gives.of(ValueType.I32);
    }

    @Override
    public List<Long> eval(Activation in) {
      return List.of((long) value);
    }
  }

  @Pure
  record I64(long value) implements Expr {
    @Override
    public Gives check(BodyChecker in) {
      return Gives.of(ValueType.I64);
    }

    @Override
    public List<Long> eval(Activation in) {
      return List.of(value);
    }
  }

  @Pure
  record F32(float value) implements Expr {
    @Override
    public Gives check(BodyChecker in) {
      return Gives.of(ValueType.F32);
    }

    @Override
    public List<Long> eval(Activation in) {
      return List.of((long) Float.floatToRawIntBits(value));
    }
  }

  @Pure
  record F64(double value) implements Expr {
    @Override
    public Gives check(BodyChecker in) {
      return Gives.of(ValueType.F64);
    }

    @Override
    public List<Long> eval(Activation in) {
      return List.of(Double.doubleToRawLongBits(value));
    }
  }

  @Bare
  @Pure
  record LocalGet(@Uses Name name) implements Expr {
    @Override
    public Gives check(BodyChecker in) {
      return in.local(name);
    }

    @Override
    public List<Long> eval(Activation in) {
      return List.of(in.get(name));
    }
  }

  @Pure
  @Notation("$name = $value")
  record LocalSet(@Uses(assigns = true) Name name, Expr value) implements Expr {
    @Override
    public Gives check(BodyChecker in) {
      return in.expect(name, value, in.local(name)).then(Gives.NOTHING);
    }

    @Override
    public List<Long> eval(Activation in) {
      return in.set(List.of(name), in.run(value));
    }
  }

  @Does(READS_HEAP)
  @Notation("@$name")
  record GlobalGet(@Uses(kind = "global") Name name) implements Expr {
    @Override
    public Gives check(BodyChecker in) {
      return in.global(name);
    }

    @Override
    public List<Long> eval(Activation in) {
      return List.of(in.module.globals.getOrDefault(name, 0L));
    }
  }

  @Does(WRITES_HEAP)
  @Notation("@$name = $value")
  record GlobalSet(@Uses(kind = "global", assigns = true) Name name, Expr value) implements Expr {
    @Override
    public Gives check(BodyChecker in) {
      return in.expect(name, value, in.mutableGlobal(this, name)).then(Gives.NOTHING);
    }

    @Override
    public List<Long> eval(Activation in) {
      in.module.globals.put(name, in.value(value));
      return Activation.NONE;
    }
  }

  @Notation("$opcode($operands)")
  record Op(Opcode opcode, List<Expr> operands) implements Expr {
    @Override
    public Gives check(BodyChecker in) {
      return in.operands(this, opcode, operands, opcode.operands()).then(Gives.of(opcode.result()));
    }

    @Override
    public List<Long> eval(Activation in) {
      return List.of(Numerics.apply(in.module::trap, opcode, in.values(operands)));
    }
  }

  /** Evaluates all three in this order, as WebAssembly does. */
  @Pure
  record Select(Expr ifTrue, Expr ifFalse, Expr test) implements Expr {
    @Override
    public Gives check(BodyChecker in) {
      return in.integer("a test", test).then(in.select(ifTrue, ifFalse));
    }

    @Override
    public List<Long> eval(Activation in) {
      List<Long> both = in.values(List.of(ifTrue, ifFalse));
      return List.of(both.get(in.value(test) != 0 ? 0 : 1));
    }
  }

  /** {@code offset} is unsigned. */
  @Does({READS_HEAP, MAY_FAIL})
  @Notation("memory<$access>[$address~ + $offset~]")
  record Load(Access access, int offset, Expr address) implements Expr {
    @Override
    public Gives check(BodyChecker in) {
      return in.memory(this, "load", address).then(Gives.of(access.type()));
    }

    @Override
    public List<Long> eval(Activation in) {
      return List.of(in.module.load(access, in.unsigned(address) + Integer.toUnsignedLong(offset)));
    }
  }

  @Does({WRITES_HEAP, MAY_FAIL})
  @Notation("memory<$access>[$address~ + $offset~] = $value")
  record Store(Access access, int offset, Expr address, Expr value) implements Expr {
    @Override
    public Gives check(BodyChecker in) {
      return in.expect("store", value, Gives.of(access.type()))
          .then(in.memory(this, "store", address));
    }

    @Override
    public List<Long> eval(Activation in) {
      in.module.store(
          access, in.unsigned(address) + Integer.toUnsignedLong(offset), in.value(value));
      return Activation.NONE;
    }
  }

  @Does(READS_HEAP)
  record MemorySize() implements Expr {
    @Override
    public Gives check(BodyChecker in) {
      return in.memory(this, "memory-size").then(Gives.of(ValueType.I32));
    }

    @Override
    public List<Long> eval(Activation in) {
      return List.of(in.module.memory.pages());
    }
  }

  @Does({READS_HEAP, WRITES_HEAP})
  record MemoryGrow(Expr pages) implements Expr {
    @Override
    public Gives check(BodyChecker in) {
      return in.memory(this, "memory-grow", pages).then(Gives.of(ValueType.I32));
    }

    @Override
    public List<Long> eval(Activation in) {
      return List.of(in.module.memory.grow(in.unsigned(pages)));
    }
  }

  @Does({READS_HEAP, WRITES_HEAP, MAY_FAIL})
  record MemoryCopy(Expr to, Expr from, Expr size) implements Expr {
    @Override
    public Gives check(BodyChecker in) {
      return in.memory(this, "memory-copy", to, from, size);
    }

    @Override
    public List<Long> eval(Activation in) {
      in.module.memory.copy(in.unsigned(to), in.unsigned(from), in.unsigned(size));
      return Activation.NONE;
    }
  }

  @Does({WRITES_HEAP, MAY_FAIL})
  record MemoryFill(Expr to, Expr value, Expr size) implements Expr {
    @Override
    public Gives check(BodyChecker in) {
      return in.memory(this, "memory-fill", to, value, size);
    }

    @Override
    public List<Long> eval(Activation in) {
      in.module.memory.fill(in.unsigned(to), in.value(value), in.unsigned(size));
      return Activation.NONE;
    }
  }

  /** Gives what the last step gives, and the others give nothing. Empty, it does nothing. */
  @Pure
  @Notation("$steps")
  record Block(List<Expr> steps) implements Expr {
    @Override
    public Gives check(BodyChecker in) {
      return in.sequence(steps);
    }

    @Override
    public List<Long> eval(Activation in) {
      return steps.foldLeft(Activation.NONE, (unused, step) -> in.run(step));
    }
  }

  /** A branch to {@code label} leaves this, with the branch's value. Labels may shadow. */
  @Pure
  @Notation("labelled $label { $body }")
  record Labelled(@Binds(kind = "label", in = "body") Name label, Expr body) implements Expr {
    @Override
    public Gives check(BodyChecker in) {
      return in.labelled(label, body);
    }

    @Override
    public List<Long> eval(Activation in) {
      return in.labelled(label, /* repeats= */ false, body);
    }
  }

  /** A branch to {@code label} starts this again. Reaching the end of the body leaves it. */
  @Does(MAY_NOT_END)
  @Notation("loop $label { $body }")
  record Loop(@Binds(kind = "label", in = "body") Name label, Expr body) implements Expr {
    @Override
    public Gives check(BodyChecker in) {
      return in.loop(label, body);
    }

    @Override
    public List<Long> eval(Activation in) {
      return in.labelled(label, /* repeats= */ true, body);
    }
  }

  @Does(JUMPS)
  @Notation("branch $label~ with $value~")
  record Branch(@Uses(kind = "label") Name label, Option<Expr> value) implements Expr {
    @Override
    public Gives check(BodyChecker in) {
      return in.branch(this, label, value);
    }

    @Override
    public List<Long> eval(Activation in) {
      throw in.branch(label, value.map(in::run).getOrElse(Activation.NONE));
    }
  }

  /** Branches, without a value, to the label at index {@code key}. */
  @Does(JUMPS)
  @Notation("switch ($key) to [$labels] else $otherwise")
  record Switch(
      Expr key, @Uses(kind = "label") Name otherwise, @Uses(kind = "label") List<Name> labels)
      implements Expr {
    @Override
    public Gives check(BodyChecker in) {
      return in.integer("a key", key).then(in.branchToOneOf(this, otherwise, labels));
    }

    @Override
    public List<Long> eval(Activation in) {
      long index = in.unsigned(key);
      throw in.branch(index < labels.size() ? labels.get((int) index) : otherwise, Activation.NONE);
    }
  }

  @Pure
  @Notation("if ($test) { $then }~ else { $otherwise }~")
  record If(Expr test, Expr then, Expr otherwise) implements Expr {
    @Override
    public Gives check(BodyChecker in) {
      return in.integer("a test", test).then(in.either(then, otherwise));
    }

    @Override
    public List<Long> eval(Activation in) {
      return in.run(in.value(test) != 0 ? then : otherwise);
    }
  }

  @Notation("$function($arguments)")
  record Call(@Uses(kind = "function") Name function, List<Expr> arguments) implements Expr {
    @Override
    public Gives check(BodyChecker in) {
      return in.call(this, function, arguments, /* tail= */ false);
    }

    @Override
    public List<Long> eval(Activation in) {
      return in.call(this, function, in.values(arguments));
    }
  }

  @Notation("tail-call $function($arguments)")
  record TailCall(@Uses(kind = "function") Name function, List<Expr> arguments) implements Expr {
    @Override
    public Gives check(BodyChecker in) {
      return in.call(this, function, arguments, /* tail= */ true);
    }

    @Override
    public List<Long> eval(Activation in) {
      throw in.tailCall(function, in.values(arguments));
    }
  }

  @Notation("call-indirect`<$signature>` $table[$index]($arguments)")
  record CallIndirect(
      @Uses(kind = "table") Name table, Signature signature, List<Expr> arguments, Expr index)
      implements Expr {
    @Override
    public Gives check(BodyChecker in) {
      return in.callIndirect(this, signature, arguments, index, /* tail= */ false);
    }

    @Override
    public List<Long> eval(Activation in) {
      List<Long> values = in.values(arguments);
      return in.call(this, in.module.element(table, in.unsigned(index), signature), values);
    }
  }

  @Notation("tail-call-indirect`<$signature>` $table[$index]($arguments)")
  record TailCallIndirect(
      @Uses(kind = "table") Name table, Signature signature, List<Expr> arguments, Expr index)
      implements Expr {
    @Override
    public Gives check(BodyChecker in) {
      return in.callIndirect(this, signature, arguments, index, /* tail= */ true);
    }

    @Override
    public List<Long> eval(Activation in) {
      List<Long> values = in.values(arguments);
      throw in.tailCall(in.module.element(table, in.unsigned(index), signature), values);
    }
  }

  @Does(JUMPS)
  @Notation("return~ $value~")
  record Return(Option<Expr> value) implements Expr {
    @Override
    public Gives check(BodyChecker in) {
      return in.returning(this, value);
    }

    @Override
    public List<Long> eval(Activation in) {
      throw in.returning(value.map(in::run).getOrElse(Activation.NONE));
    }
  }

  /** Two or more values at once, each from one part. */
  @Pure
  @Notation("($parts)")
  record Values(List<Expr> parts) implements Expr {
    @Override
    public Gives check(BodyChecker in) {
      return in.values(this, parts);
    }

    @Override
    public List<Long> eval(Activation in) {
      return in.values(parts);
    }
  }

  /** Puts two or more values into locals, one each. */
  @Pure
  @Notation("($names) = $values")
  record LocalSetAll(@Uses(assigns = true) List<Name> names, Expr values) implements Expr {
    @Override
    public Gives check(BodyChecker in) {
      return in.expect("local-set-all", values, in.locals(this, names)).then(Gives.NOTHING);
    }

    @Override
    public List<Long> eval(Activation in) {
      return in.set(names, in.run(values));
    }
  }

  @Pure
  record Drop(Expr value) implements Expr {
    @Override
    public Gives check(BodyChecker in) {
      return in.drop(this, value);
    }

    @Override
    public List<Long> eval(Activation in) {
      in.run(value);
      return Activation.NONE;
    }
  }

  @Does(MAY_FAIL)
  record Unreachable() implements Expr {
    @Override
    public Gives check(BodyChecker in) {
      return Gives.NEVER;
    }

    @Override
    public List<Long> eval(Activation in) {
      throw in.module.trap("unreachable");
    }
  }
}
