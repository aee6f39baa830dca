package dev.lamina.passes.source.lowering.internal;

import dev.lamina.ir.CompileException;
import dev.lamina.ir.Name;
import dev.lamina.languages.source.Limits;
import dev.lamina.languages.source.Local;
import dev.lamina.languages.source.Origin;
import dev.lamina.languages.source.RecordOperation;
import dev.lamina.languages.source.Rooted;
import dev.lamina.languages.wasm.Access;
import dev.lamina.languages.wasm.Opcode;
import dev.lamina.languages.wasm.Signature;
import dev.lamina.languages.wasm.Slot;
import dev.lamina.languages.wasm.ValueType;
import dev.lamina.languages.wasm.Wasm;
import dev.lamina.passes.source.closures.internal.Bundles;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import javax.lang.model.util.Elements;

/**
 * Function values. The first word of one holds its code's index in the table, its origin, its arity
 * and the number of captured values. Code takes the closure's address and the call's site first.
 */
public final class Closures implements Wasm {
  /** Builds an indirect call, in tail position or not. */
  public interface IndirectCall {
    Expr of(Name table, Signature signature, List<Expr> arguments, Expr index);
  }

  private static final Name TABLE = Name.of("source/code");
  private static final Name SELF = Name.of("source/self");
  private static final int ARITY_OFFSET = 4;

  private final StaticData data;
  private final HostTables tables;
  private final Numbering<Name> entries = new Numbering<>();
  private final Numbering<Integer> calledArities = new Numbering<>();
  private Map<Name, Rooted.Code> codes = HashMap.empty();
  private boolean hasVariadics;

  public Closures(StaticData data, HostTables tables) {
    this.data = data;
    this.tables = tables;
  }

  public void declare(Rooted.Program program, boolean hasVariadics) {
    codes = program.codes().toMap(Rooted.Code::name, code -> code);
    this.hasVariadics = hasVariadics;
    if (codes.size() > Limits.CLOSURES
        || program.codes().exists(code -> code.captured().size() > Limits.CLOSURES)) {
      throw new CompileException(
          program.position(),
          "this program has over "
              + Limits.CLOSURES
              + " lambdas, or one that captures so many names");
    }
  }

  public static List<Slot> parameters(Name caller, List<Name> parameters) {
    return List.of(new Slot(SELF, ValueType.I32), new Slot(caller, ValueType.I32))
        .appendAll(parameters.map(name -> new Slot(name, ValueType.I64)));
  }

  /** Copies the captured values into locals, before anything can move the closure. */
  public static Expr unpack(List<Local> captured) {
    return Block.of(
        captured.zipWithIndex(
            (local, i) ->
                LocalSet.of(
                    local.name(),
                    Words.unbox(
                        local.representation(),
                        Load.of(Access.I64, (i + 1) * Words.BYTES, LocalGet.of(SELF))))));
  }

  public Expr create(Name name, List<Expr> captured) {
    Rooted.Code code = codes.get(name).get();
    return object(
        header(entries.of(name), code.origin(), code.parameters().size(), captured.size()),
        captured);
  }

  private Expr object(long header, List<Expr> captured) {
    return captured.isEmpty()
        ? data.closure(header)
        : Heap.allocate(Words.Tag.FUNCTION, captured.prepend(I64.of(header)));
  }

  /**
   * A record is a closure with a tag in place of its index. Tags count down from the top, which the
   * table never reaches.
   *
   * @param looks the code of the first operand, if that is known
   */
  public Expr record(RecordOperation operation, Option<Name> looks, List<Expr> operands) {
    int index = 0xFFFF - operation.tag();
    List<Expr> fields = operands.tail();
    return switch (operation.kind()) {
      case IS -> Op.of(Opcode.I32_EQ, codeOf(operands.head()), I32.of(index));
      case FIELD -> Words.field(operands.head(), 1 + operation.number());
      case MAKE ->
          looks
              .flatMap(codes::get)
              .map(
                  code ->
                      object(
                          header(index, code.origin(), code.parameters().size(), fields.size()),
                          fields))
              .getOrElse(() -> recordLike(operands.head(), index, fields));
    };
  }

  private static Expr recordLike(Expr looks, int index, List<Expr> fields) {
    Expr origin = Op.of(Opcode.I64_AND, Words.field(looks, 0), I64.of(0xFFFFFFFF0000L));
    Expr header = Op.of(Opcode.I64_OR, origin, I64.of(index | ((long) fields.size() << 48)));
    return fields.isEmpty()
        ? SourceRuntime.call("empty_record", header)
        : Heap.allocate(Words.Tag.FUNCTION, fields.prepend(header));
  }

  /** The function {@code (f, array) => f(...array)}. */
  Expr spreader() {
    return data.closure(header(entries.of(Spreader.NAME), Bundles.ORIGIN, 2, 0));
  }

  private long header(int index, Origin origin, int arity, int captured) {
    return index
        | ((long) tables.origin(origin) << 16)
        | ((long) arity << 32)
        | ((long) captured << 48);
  }

  /** Enters the callee's code if the arity is right, and else the adapter for so many arguments. */
  public Expr call(IndirectCall kind, Expr site, Expr callee, List<Expr> arguments) {
    int count = arguments.size();
    calledArities.of(count);
    Expr fits = takes(callee, I32.of(count));
    return enter(
        kind,
        site,
        callee,
        arguments,
        Select.of(codeOf(callee), I32.of(entries.of(adapterName(count))), fits));
  }

  public List<Item> items() {
    List<Name> table = entries.all();
    return table.isEmpty()
        ? List.empty()
        : calledArities
            .all()
            .map(this::adapter)
            .appendAll(Option.when(table.contains(Spreader.NAME), this::spreaderCode))
            .append(Table.of(TABLE, Option.none(), table.size(), Option.some(table.size())))
            .append(Elements.of(TABLE, 0, table));
  }

  private Item spreaderCode() {
    List<Integer> arities = codes.values().map(code -> code.parameters().size()).toList();
    return Spreader.code(arities.distinct().sorted(), tables);
  }

  /** Reports the wrong count, unless the callee is variadic: that gets its arguments as a list. */
  private Item adapter(int count) {
    Name site = Name.of("site");
    Name callee = Name.of("callee");
    Name list = Name.of("list");
    List<Name> arguments = List.rangeClosed(1, count).map(i -> new Name("argument", i));
    Expr check =
        SourceRuntime.call("unwrap_variadic", LocalGet.of(site), LocalGet.of(SELF), I32.of(count));
    List<Expr> pack =
        arguments
            .reverse()
            .map(
                argument ->
                    LocalSet.of(
                        list,
                        Heap.allocate(
                            Words.Tag.PAIR, List.of(LocalGet.of(argument), LocalGet.of(list)))));
    Expr body =
        !hasVariadics
            ? Block.of(Drop.of(check), Unreachable.of())
            : Block.of(
                LocalSet.of(callee, check),
                LocalSet.of(list, Words.NULL),
                Block.of(pack),
                enterVariadic(site, callee, list));
    return Function.of(
        adapterName(count),
        parameters(site, arguments),
        List.of(ValueType.I64),
        List.of(new Slot(callee, ValueType.I64), new Slot(list, ValueType.I64), Heap.SCRATCH),
        body);
  }

  /** Calls a function of one list, which has just been made. */
  static Expr enterVariadic(Name site, Name callee, Name list) {
    return Block.of(
        Heap.poll(List.of(callee, list)),
        tailCall(LocalGet.of(site), LocalGet.of(callee), List.of(LocalGet.of(list))));
  }

  /** The callee must take so many arguments. */
  static Expr tailCall(Expr site, Expr callee, List<Expr> arguments) {
    return enter(TailCallIndirect::of, site, callee, arguments, codeOf(callee));
  }

  static Expr takes(Expr callee, Expr count) {
    return Op.of(
        Opcode.I32_EQ, Load.of(Access.I32_U16, ARITY_OFFSET, Words.payload(callee)), count);
  }

  private static Expr enter(
      IndirectCall kind, Expr site, Expr callee, List<Expr> arguments, Expr index) {
    Signature signature =
        new Signature(
            List.of(ValueType.I32, ValueType.I32).appendAll(arguments.map(unused -> ValueType.I64)),
            List.of(ValueType.I64));
    return kind.of(
        TABLE, signature, List.of(Words.payload(callee), site).appendAll(arguments), index);
  }

  private static Expr codeOf(Expr callee) {
    return Load.of(Access.I32_U16, 0, Words.payload(callee));
  }

  private static Name adapterName(int count) {
    return Name.of("source/adapt" + count);
  }
}
