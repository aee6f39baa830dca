package dev.lamina.passes.source.lowering.internal;

import dev.lamina.ir.CompileException;
import dev.lamina.ir.Name;
import dev.lamina.ir.Position;
import dev.lamina.languages.source.Limits;
import dev.lamina.languages.source.Operation;
import dev.lamina.languages.source.Representation;
import dev.lamina.languages.wasm.Access;
import dev.lamina.languages.wasm.Hints;
import dev.lamina.languages.wasm.Opcode;
import dev.lamina.languages.wasm.Wasm;
import io.vavr.collection.List;
import io.vavr.control.Option;

/**
 * The WebAssembly for cells, mutable pairs and arrays. An array is two words: its buffer, and its
 * length beside the buffer's capacity. The buffer holds undefined past the length.
 */
public final class Mutables implements Wasm {
  private static final int LENGTH = 8;
  private static final int CAPACITY = 12;

  private Mutables() {}

  public static Expr lower(Operation operation, List<Expr> operands, Closures closures) {
    Expr a = operands.headOption().getOrElse(Words.UNDEFINED);
    Expr z = operands.lastOption().getOrElse(Words.UNDEFINED);
    return switch (operation) {
      case MAKE_CELL -> Heap.allocate(Words.Tag.CELL, List.of(a, I64.of(0)));
      case GET -> Words.field(a, 0);
      case SET -> Block.of(Heap.assign(Words.payload(z), 0, a), a);
      case REPLACE_HEAD -> Block.of(Heap.assign(Words.payload(a), 0, z), Words.UNDEFINED);
      case REPLACE_TAIL -> Block.of(Heap.assign(Words.payload(a), Words.BYTES, z), Words.UNDEFINED);
      case IS_ARRAY -> Words.hasTag(Words.Tag.CELL, a);
      case IS_INDEX -> Idioms.isIndex(Words.unbox(Representation.NUMBER, a));
      case ARRAY_LENGTH -> Op.of(Opcode.F64_CONVERT_I32_U, length(a));
      case ELEMENT -> read(a, Idioms.index(z));
      case SET_ELEMENT -> setElement(a, Idioms.index(operands.get(1)), z);
      case ELEMENT_WITHIN -> element(a, Idioms.index(z));
      case SET_ELEMENT_WITHIN -> store(a, Idioms.index(operands.get(1)), z);
      case APPEND_ALL -> SourceRuntime.call("append_all", a, z);
      case ARRAY_OF_LIST -> SourceRuntime.call("array_of_list", a);
      case SPREADER -> closures.spreader();
    };
  }

  /** The buffer is allocated along with the array, just after it. */
  public static Expr array(List<Expr> items, Position position) {
    int count = items.size();
    if (count > Limits.CLOSURES) {
      throw new CompileException(position, "this array has over " + Limits.CLOSURES + " items");
    }
    Expr buffer = Instructions.plus(LocalGet.of(Heap.SCRATCH.name()), 2 * Words.BYTES);
    List<Expr> header =
        List.of(
            Words.tagged(Words.Tag.STRING, buffer),
            I64.of(((long) count << 32) | count),
            I64.of(Words.Tag.BUFFER.over(count)));
    return Heap.allocate(Words.Tag.CELL, header.appendAll(items));
  }

  /**
   * The object, if {@code e} loads an array's buffer or its capacity from a local or a global. A
   * string's length looks the same, and changes no more often.
   */
  public static Option<Expr> asHeaderLoad(Expr e) {
    return e instanceof Load load
            && load.access() == Access.I32
            && (load.offset() == 0 || load.offset() == CAPACITY)
            && load.address() instanceof Op payload
            && payload.opcode() == Opcode.I32_WRAP_I64
        ? payload
            .operands()
            .headOption()
            .filter(
                it ->
                    it instanceof LocalGet
                        || (it instanceof Load global && global.address() instanceof I32))
        : Option.none();
  }

  /** Whether a call of this function may give an array another buffer. */
  public static boolean mayMoveBuffers(Name function) {
    return !SourceRuntime.has(function)
        || List.of("collect", "grow", "append_all").map(SourceRuntime::name).contains(function);
  }

  static Expr length(Expr array) {
    return Load.of(Access.I32, LENGTH, Words.payload(array));
  }

  /** The index is an {@code i32} below the capacity. */
  static Expr element(Expr array, Expr index) {
    return Load.of(Access.I64, offset(index), base(array, index));
  }

  private static Expr setElement(Expr array, Expr index, Expr value) {
    Expr grow = SourceRuntime.call("grow", Words.payload(array), index);
    Expr lengthen =
        Block.of(
            Instructions.rarelyWhen(reaches(index, CAPACITY, array), grow),
            Store.of(Access.I32, LENGTH, Words.payload(array), Instructions.plus(index, 1)));
    return Block.of(
        Instructions.when(reaches(index, LENGTH, array), lengthen), store(array, index, value));
  }

  private static Expr store(Expr array, Expr index, Expr value) {
    return Block.of(Heap.assign(base(array, index), offset(index), value), Words.UNDEFINED);
  }

  private static Expr reaches(Expr index, int field, Expr array) {
    return Op.of(Opcode.I32_GE_U, index, Load.of(Access.I32, field, Words.payload(array)));
  }

  /**
   * An element's address is this plus its {@link #offset}, which takes in a small constant index.
   */
  private static Expr base(Expr array, Expr index) {
    Expr buffer = Load.of(Access.I32, 0, Words.payload(array));
    return offset(index) > Words.BYTES || index.equals(I32.of(0))
        ? buffer
        : Op.of(Opcode.I32_ADD, buffer, Op.of(Opcode.I32_SHL, index, I32.of(3)));
  }

  private static int offset(Expr index) {
    return Words.BYTES
        * (index instanceof I32 known && known.value() >>> 16 == 0 ? known.value() + 1 : 1);
  }

  private static Expr read(Expr array, Expr index) {
    return If.of(
        reaches(index, CAPACITY, array), Hints.rarely(Words.UNDEFINED), element(array, index));
  }
}
