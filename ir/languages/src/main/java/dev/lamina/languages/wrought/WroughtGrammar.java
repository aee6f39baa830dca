package dev.lamina.languages.wrought;

import static dev.lamina.ir.Effect.JUMPS;
import static dev.lamina.ir.Effect.MAY_FAIL;
import static dev.lamina.ir.Effect.MAY_NOT_END;
import static dev.lamina.ir.Effect.READS_HEAP;
import static dev.lamina.ir.Effect.WRITES_HEAP;
import static dev.lamina.languages.wrought.meaning.BodyRules.WORD;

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
import dev.lamina.languages.wasm.Bytes;
import dev.lamina.languages.wasm.ExportKind;
import dev.lamina.languages.wasm.ImportName;
import dev.lamina.languages.wasm.ValueType;
import dev.lamina.languages.wasm.WasmGrammar;
import dev.lamina.languages.wasm.meaning.Gives;
import dev.lamina.languages.wrought.meaning.BodyRules;
import dev.lamina.languages.wrought.meaning.Frame;
import dev.lamina.languages.wrought.meaning.Location;
import dev.lamina.languages.wrought.meaning.Machine;
import dev.lamina.languages.wrought.meaning.ProgramRules;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.util.Arrays;

/**
 * Wrought with its types checked and written out. Each local has a name of its own, unlike any
 * global's. Operands run left to right, and an expression gives some scalars or never finishes.
 *
 * <p>An item keeps its name, by which exports and linked code find it. A variable is a {@link
 * Place} like any in memory, so its uses count as reads of the heap. A call may have any effect.
 */
@Language(root = WroughtGrammar.Program.class)
public interface WroughtGrammar {
  @Notation("$structs; $items")
  record Program(List<Struct> structs, List<Item> items) implements Verifiable, Interpretable {
    @Override
    public void verify(Verification verification) {
      new ProgramRules(verification, structs, /* isFlat= */ false).check(this, items);
    }

    @Override
    public String interpret(Execution execution) {
      return new Machine(execution, structs).run(items);
    }
  }

  /** Items come in any order, so all are declared before any is checked, or run. */
  interface Item {
    default void declare(ProgramRules program) {}

    default void check(ProgramRules program) {}

    default void install(Machine machine) {}

    /** What it does once every item is installed. */
    default void start(Machine machine) {}
  }

  /** A body that is one {@code let} is as good as a block: the name goes no further. */
  @Defines
  @Notation("function $name($parameters)~ -> $results~ { $body }")
  record Function(
      @Declares(kind = "function", keepsName = true) Name name,
      @Binds(in = "body") List<Variable> parameters,
      List<Type> results,
      @Binds(in = "body") Expr body)
      implements Item {
    @Override
    public void declare(ProgramRules program) {
      program.declareFunction(this, name, parameters.map(Variable::type), results);
    }

    @Override
    public void check(ProgramRules program) {
      new BodyRules(program, program.gives(this, results)).function(this, parameters, body);
    }

    @Override
    public void install(Machine machine) {
      machine.module.define(
          name,
          machine.declareFunction(name, parameters.map(Variable::type), results),
          arguments -> new Frame(machine).call(parameters, arguments, body));
    }
  }

  @Notation("import function $name($parameters)~ -> $results~ from $from")
  record FunctionImport(
      @Declares(kind = "function", keepsName = true) Name name,
      ImportName from,
      List<Type> parameters,
      List<Type> results)
      implements Item {
    @Override
    public void declare(ProgramRules program) {
      program.declareFunction(this, name, parameters, results);
      program.module.importName(this, from);
    }

    @Override
    public void install(Machine machine) {
      machine.module.link(name, machine.declareFunction(name, parameters, results), from);
    }
  }

  /** {@code initial} is a constant. */
  @Notation("~$mutable ~global $name: $type = $initial")
  record Global(@Declares(keepsName = true) Name name, Type type, boolean mutable, Expr initial)
      implements Item {
    @Override
    public void declare(ProgramRules program) {
      program.declareGlobal(this, name, type, mutable);
    }

    @Override
    public void check(ProgramRules program) {
      program.initializer(initial, type);
    }

    @Override
    public void install(Machine machine) {
      machine.declareGlobal(name, new Frame(machine).run(initial));
    }
  }

  @Notation("import ~$mutable ~global $name: $type from $from")
  record GlobalImport(
      @Declares(keepsName = true) Name name, ImportName from, Type type, boolean mutable)
      implements Item {
    @Override
    public void declare(ProgramRules program) {
      program.declareGlobal(this, name, type, mutable);
      program.module.importName(this, from);
    }

    @Override
    public void install(Machine machine) {
      machine.importGlobal(name, from, type);
    }
  }

  /** At most one. Sizes count pages. */
  @Notation("memory $name[$initial~..$maximum~]~ from $from~")
  record Memory(@Verbatim Name name, Option<ImportName> from, int initial, Option<Integer> maximum)
      implements Item {
    @Override
    public void declare(ProgramRules program) {
      program.declareMemory(this, name, initial, maximum);
      from.forEach(outside -> program.module.importName(this, outside));
    }

    @Override
    public void install(Machine machine) {
      new WasmGrammar.Memory(name, from, initial, maximum).install(machine.module);
    }
  }

  /** Only the host can call what a table holds. */
  @Notation("table $name[$initial~..$maximum~]~ from $from~")
  record Table(
      @Declares(kind = "table", keepsName = true) Name name,
      Option<ImportName> from,
      int initial,
      Option<Integer> maximum)
      implements Item {
    @Override
    public void declare(ProgramRules program) {
      program.module.declareTable(this, name, initial, maximum);
      from.forEach(outside -> program.module.importName(this, outside));
    }
  }

  /** What the first entries of a table start as. */
  @Notation("elements $table = [$functions]")
  record Elements(@Uses(kind = "table") Name table, @Uses(kind = "function") List<Name> functions)
      implements Item {
    @Override
    public void check(ProgramRules program) {
      program.module.elements(this, table, 0, functions);
    }
  }

  /**
   * {@code size} bytes that start as {@code content} and then zeros, and a pointer or slice to
   * them.
   */
  @Notation("static $name: $type = $content at $address size $size")
  record Static(
      @Declares(keepsName = true) Name name, Type type, int address, int size, Bytes content)
      implements Item {
    @Override
    public void declare(ProgramRules program) {
      program.declareGlobal(this, name, type, /* mutable= */ false);
    }

    @Override
    public void check(ProgramRules program) {
      program.staticData(this, type, address, size, content);
    }

    @Override
    public void install(Machine machine) {
      machine.declareGlobal(
          name, type.isSlice() ? machine.slice(type, address, size) : List.of((long) address));
    }

    @Override
    public void start(Machine machine) {
      machine.module.memory.write(address, Arrays.copyOf(content.toArray(), size));
    }
  }

  /** {@code kind} says what kind of name this is, so the scope rule leaves it to the verifier. */
  @Notation("export $kind $name")
  record Export(ExportKind kind, @Verbatim Name name) implements Item {
    @Override
    public void check(ProgramRules program) {
      program.module.export(this, name.text(), kind, name);
    }

    @Override
    public void start(Machine machine) {
      machine.export(kind, name);
    }
  }

  interface Expr {
    Gives check(BodyRules in);

    /** The bits of its scalars. */
    List<Long> eval(Frame in);

    /** Whether a global can start as this. */
    default boolean isConstant(Layouts layouts) {
      return false;
    }
  }

  /** An expression that can also be assigned to. */
  interface Place extends Expr {
    Location locate(Frame in);

    default boolean isAssignable(BodyRules in) {
      return true;
    }

    @Override
    default List<Long> eval(Frame in) {
      return locate(in).read();
    }
  }

  /** A local or a global. */
  @Bare
  @Does(READS_HEAP)
  record Use(@Uses Name name) implements Place {
    @Override
    public Gives check(BodyRules in) {
      return in.variable(this, name);
    }

    @Override
    public boolean isAssignable(BodyRules in) {
      return !in.program.isConstant(name);
    }

    @Override
    public Location locate(Frame in) {
      return in.variable(name);
    }
  }

  /** The memory at {@code address} plus {@code offset}, both unsigned. The sum does not wrap. */
  @Does({READS_HEAP, MAY_FAIL})
  @Notation("memory<$type>[$address~ + $offset~]")
  record Deref(Type type, int offset, Expr address) implements Place {
    @Override
    public Gives check(BodyRules in) {
      return in.memory(this, List.of(address)).then(in.gives(this, type));
    }

    @Override
    public Location locate(Frame in) {
      return in.memory(type, offset, address);
    }
  }

  /** A field of a struct or slice. If that is a place, no other field of it is touched. */
  @Pure
  @Notation("$whole.$field`<$owner>`")
  record Part(Type owner, @Verbatim Name field, Expr whole) implements Place {
    @Override
    public Gives check(BodyRules in) {
      return in.part(this, owner, field, whole);
    }

    @Override
    public boolean isAssignable(BodyRules in) {
      return whole instanceof Place place && place.isAssignable(in);
    }

    @Override
    public Location locate(Frame in) {
      return in.part(owner, field, whole);
    }
  }

  /** An integer, an address, or a boolean as 0 or 1. */
  @Pure
  @Notation("$value`<$type>`")
  record Int(Scalar type, long value) implements Expr {
    @Override
    public Gives check(BodyRules in) {
      return in.require(this, !type.isFloat(), "an int cannot be " + type)
          .then(Gives.of(type.valueType()));
    }

    @Override
    public List<Long> eval(Frame in) {
      return List.of(type.valueType() == ValueType.I64 ? value : (int) value);
    }

    @Override
    public boolean isConstant(Layouts layouts) {
      return true;
    }
  }

  @Pure
  @Notation("$type($value)")
  record Real(Scalar type, double value) implements Expr {
    @Override
    public Gives check(BodyRules in) {
      return in.require(this, type.isFloat(), "a real cannot be " + type)
          .then(Gives.of(type.valueType()));
    }

    @Override
    public List<Long> eval(Frame in) {
      return List.of(type.bitsOf(value));
    }

    @Override
    public boolean isConstant(Layouts layouts) {
      return true;
    }
  }

  /** A struct or slice, with each of its fields once. They are evaluated in the order written. */
  @Pure
  @Notation("new $type($fields)")
  record Construct(Type type, List<Initializer> fields) implements Expr {
    @Override
    public Gives check(BodyRules in) {
      return in.construct(this, type, fields);
    }

    @Override
    public List<Long> eval(Frame in) {
      Map<Name, List<Long>> given = fields.toMap(Initializer::field, each -> in.run(each.value()));
      return in.machine
          .layouts
          .members(type)
          .toList()
          .flatMap(member -> given.get(member._1()).get());
    }

    @Override
    public boolean isConstant(Layouts layouts) {
      return fields.map(Initializer::field).equals(layouts.members(type).keySet().toList())
          && fields.forAll(each -> each.value().isConstant(layouts));
    }
  }

  @Pure
  @Notation("$field = $value")
  record Initializer(@Verbatim Name field, Expr value) {}

  /** The scalars of each part, one after another. */
  @Pure
  @Notation("values`<$types>`($parts)")
  record Values(List<Type> types, List<Expr> parts) implements Expr {
    @Override
    public Gives check(BodyRules in) {
      return in.operands(this, parts, types).then(in.program.gives(this, types));
    }

    @Override
    public List<Long> eval(Frame in) {
      return in.runAll(parts);
    }

    @Override
    public boolean isConstant(Layouts layouts) {
      return parts.forAll(part -> part.isConstant(layouts));
    }
  }

  /** {@code memory[from:to]}: as many whole elements as fit. Traps if it ends before it starts. */
  @Does(MAY_FAIL)
  @Notation("memory<$type>[$from .. $to]")
  record MemorySlice(Type type, Expr from, Expr to) implements Expr {
    @Override
    public Gives check(BodyRules in) {
      return in.memory(this, List.of(from, to)).then(in.slice(this, type));
    }

    @Override
    public List<Long> eval(Frame in) {
      long start = in.unsigned(from);
      long end = in.unsigned(to);
      in.trapUnless(start <= end);
      return in.machine.slice(type, start, end - start);
    }
  }

  /** The address of an element of a slice. Traps if there is none at that unsigned index. */
  @Does(MAY_FAIL)
  @Notation("&$slice[$index]`<$type>`")
  record Element(Type type, Expr slice, Expr index) implements Expr {
    @Override
    public Gives check(BodyRules in) {
      return in.expect(slice, in.slice(this, type)).then(in.expect(index, WORD));
    }

    @Override
    public List<Long> eval(Frame in) {
      List<Long> both = in.run(slice);
      long at = in.unsigned(index);
      in.trapUnless(at < Frame.unsigned(both.last()));
      return in.element(type, both.head(), at);
    }
  }

  /** {@code type} is that of the operands; for {@code from_bits}, that of the result. */
  @Notation("`$type.`$operator($operands)")
  record Apply(Operator operator, Scalar type, List<Expr> operands) implements Expr {
    @Override
    public Gives check(BodyRules in) {
      return in.apply(this, operator, type, operands);
    }

    @Override
    public List<Long> eval(Frame in) {
      return List.of(in.machine.apply(operator, type, in.runAll(operands)));
    }
  }

  @Does(MAY_FAIL)
  @Notation("cast<`$from to `$to>($value)")
  record Cast(Scalar from, Scalar to, Expr value) implements Expr {
    @Override
    public Gives check(BodyRules in) {
      return in.cast(this, from, to, value);
    }

    @Override
    public List<Long> eval(Frame in) {
      return List.of(in.machine.cast(from, to, in.value(value)));
    }
  }

  @Pure
  @Notation("$left && $right")
  record And(Expr left, Expr right) implements Expr {
    @Override
    public Gives check(BodyRules in) {
      return in.logical(left, right);
    }

    @Override
    public List<Long> eval(Frame in) {
      return in.value(left) != 0 ? in.run(right) : List.of(0L);
    }
  }

  @Pure
  @Notation("$left || $right")
  record Or(Expr left, Expr right) implements Expr {
    @Override
    public Gives check(BodyRules in) {
      return in.logical(left, right);
    }

    @Override
    public List<Long> eval(Frame in) {
      return in.value(left) != 0 ? List.of(1L) : in.run(right);
    }
  }

  /** The address of a field of the struct or slice at {@code address}. */
  @Pure
  @Notation("&$address->$field`<$owner>`")
  record Field(Type owner, @Verbatim Name field, Expr address) implements Expr {
    @Override
    public Gives check(BodyRules in) {
      return in.member(this, owner, field).then(in.expect(address, WORD));
    }

    @Override
    public List<Long> eval(Frame in) {
      return Frame.word(in.value(address) + in.machine.layouts.member(owner, field).offset());
    }
  }

  /** The bytes that {@code count} elements take. */
  @Pure
  @Notation("size-of<$element>($count)")
  record SizeOf(Type element, Expr count) implements Expr {
    @Override
    public Gives check(BodyRules in) {
      return in.require(this, in.program.exists(element), "there is no type " + element)
          .then(in.expect(count, WORD));
    }

    @Override
    public List<Long> eval(Frame in) {
      return Frame.word(in.value(count) * in.machine.layouts.size(element));
    }
  }

  @Notation("$function($arguments)")
  record Call(@Uses(kind = "function") Name function, List<Expr> arguments) implements Expr {
    @Override
    public Gives check(BodyRules in) {
      return in.call(this, function, arguments);
    }

    @Override
    public List<Long> eval(Frame in) {
      return in.machine.module.call(function, in.runAll(arguments));
    }
  }

  @Notation("$intrinsic($arguments)")
  record Invoke(Intrinsic intrinsic, List<Expr> arguments) implements Expr {
    @Override
    public Gives check(BodyRules in) {
      return in.invoke(this, intrinsic, arguments);
    }

    @Override
    public List<Long> eval(Frame in) {
      return in.machine.invoke(intrinsic, arguments.map(in::unsigned));
    }
  }

  /** Gives what the last step gives, and the others give nothing. */
  @Pure
  @Notation("{ $steps }")
  record Block(@Binds(sequential = true) List<Expr> steps) implements Expr {
    @Override
    public Gives check(BodyRules in) {
      return in.sequence(steps);
    }

    @Override
    public List<Long> eval(Frame in) {
      return in.runAll(steps);
    }
  }

  /** Declares a local for the rest of the enclosing block. */
  @Pure
  @Notation("let $name: $type = $initial")
  record Let(@Declares Name name, Type type, Expr initial) implements Expr {
    @Override
    public Gives check(BodyRules in) {
      return in.bind(this, List.of(new Variable(name, type)), initial);
    }

    @Override
    public List<Long> eval(Frame in) {
      return in.declare(name, in.run(initial));
    }
  }

  /** The target is found before the value is evaluated. */
  @Does(WRITES_HEAP)
  @Notation("$target = $value")
  record Assign(Place target, Expr value) implements Expr {
    @Override
    public Gives check(BodyRules in) {
      return in.assign(target, value);
    }

    @Override
    public List<Long> eval(Frame in) {
      in.locate(target).write(in.run(value));
      return List.empty();
    }
  }

  /** A compound assignment, such as {@code +=}, to a target that holds a {@code type}. */
  @Does(WRITES_HEAP)
  @Notation("$target $operator=`<$type>` $value")
  record Update(Operator operator, Scalar type, Place target, Expr value) implements Expr {
    @Override
    public Gives check(BodyRules in) {
      return in.update(this, operator, type, target, value);
    }

    @Override
    public List<Long> eval(Frame in) {
      Location place = in.locate(target);
      long result =
          in.machine.apply(operator, type.widened(), place.read().appendAll(in.run(value)));
      place.write(List.of(type.truncated(result)));
      return List.empty();
    }
  }

  @Pure
  record Discard(Expr value) implements Expr {
    @Override
    public Gives check(BodyRules in) {
      return in.discard(value);
    }

    @Override
    public List<Long> eval(Frame in) {
      in.run(value);
      return List.empty();
    }
  }

  @Pure
  @Notation("if ($test) { $then }~ else { $otherwise }~")
  record If(Expr test, Expr then, Expr otherwise) implements Expr {
    @Override
    public Gives check(BodyRules in) {
      return in.expect(test, WORD).then(in.either(then, otherwise));
    }

    @Override
    public List<Long> eval(Frame in) {
      return in.run(in.value(test) != 0 ? then : otherwise);
    }
  }

  @Does(MAY_NOT_END)
  @Notation("loop { $body }")
  record Loop(Expr body) implements Expr {
    @Override
    public Gives check(BodyRules in) {
      return in.loop(body);
    }

    @Override
    public List<Long> eval(Frame in) {
      return in.repeat(() -> true, body);
    }
  }

  /** Counts from {@code from} up to just below {@code to}. */
  @Pure
  @Notation("for ($counter: $type from $from below $to) { $body }")
  record For(@Binds(in = "body") Name counter, Scalar type, Expr from, Expr to, Expr body)
      implements Expr {
    @Override
    public Gives check(BodyRules in) {
      return in.require(this, !type.isFloat(), "a loop cannot count in " + type)
          .then(in.apply(this, Operator.LESS, type, List.of(from, to)))
          .then(in.loopOver(this, new Variable(counter, Type.of(type)), body));
    }

    @Override
    public List<Long> eval(Frame in) {
      return in.count(
          type, in.value(from), in.value(to), i -> in.declare(counter, List.of(i)), body);
    }
  }

  /** Points at each element of a slice in turn. */
  @Pure
  @Notation("for ($pointer in`<$type>` $slice) { $body }")
  record ForEach(@Binds(in = "body") Name pointer, Type type, Expr slice, Expr body)
      implements Expr {
    @Override
    public Gives check(BodyRules in) {
      return in.expect(slice, in.slice(this, type))
          .then(in.loopOver(this, new Variable(pointer, Type.of(Scalar.U32)), body));
    }

    @Override
    public List<Long> eval(Frame in) {
      List<Long> both = in.run(slice);
      return in.count(
          Scalar.U32,
          0,
          both.last(),
          i -> in.declare(pointer, in.element(type, both.head(), i)),
          body);
    }
  }

  @Does(JUMPS)
  record Break() implements Expr {
    @Override
    public Gives check(BodyRules in) {
      return in.jump(this, /* leaves= */ true);
    }

    @Override
    public List<Long> eval(Frame in) {
      throw Frame.jump(/* leaves= */ true);
    }
  }

  @Does(JUMPS)
  record Continue() implements Expr {
    @Override
    public Gives check(BodyRules in) {
      return in.jump(this, /* leaves= */ false);
    }

    @Override
    public List<Long> eval(Frame in) {
      throw Frame.jump(/* leaves= */ false);
    }
  }

  @Does(JUMPS)
  @Notation("return~ $value~")
  record Return(Option<Expr> value) implements Expr {
    @Override
    public Gives check(BodyRules in) {
      return in.returning(this, value);
    }

    @Override
    public List<Long> eval(Frame in) {
      throw Frame.returning(in.runAll(value.toList()));
    }
  }
}
