package dev.lamina.passes.source.lowering.internal;

import dev.lamina.languages.source.Primitive;
import dev.lamina.languages.source.Representation;
import dev.lamina.languages.source.Type;
import dev.lamina.languages.wasm.Access;
import dev.lamina.languages.wasm.Hints;
import dev.lamina.languages.wasm.Opcode;
import dev.lamina.languages.wasm.Wasm;
import io.vavr.collection.List;
import java.util.Locale;

/** The WebAssembly for each primitive. */
public final class Primitives implements Wasm {
  private Primitives() {}

  public static Expr lower(Primitive primitive, List<Expr> operands, StaticData data) {
    return switch (primitive) {
      case ADD -> Op.of(Opcode.F64_ADD, operands);
      case SUBTRACT -> Op.of(Opcode.F64_SUB, operands);
      case MULTIPLY -> Op.of(Opcode.F64_MUL, operands);
      case DIVIDE -> Op.of(Opcode.F64_DIV, operands);
      case MIN -> Op.of(Opcode.F64_MIN, operands);
      case MAX -> Op.of(Opcode.F64_MAX, operands);
      case AS_NUMBER -> operands.head();
      case REMAINDER -> Idioms.remainder(operands.head(), operands.last());
      case NEGATE -> Op.of(Opcode.F64_NEG, operands);
      case ABS -> Op.of(Opcode.F64_ABS, operands);
      case SQRT -> Op.of(Opcode.F64_SQRT, operands);
      case FLOOR -> Op.of(Opcode.F64_FLOOR, operands);
      case CEIL -> Op.of(Opcode.F64_CEIL, operands);
      case TRUNC -> Op.of(Opcode.F64_TRUNC, operands);
      case EQUAL -> Op.of(Opcode.F64_EQ, operands);
      case NOT_EQUAL -> Op.of(Opcode.F64_NE, operands);
      case LESS -> Op.of(Opcode.F64_LT, operands);
      case LESS_OR_EQUAL -> Op.of(Opcode.F64_LE, operands);
      case GREATER -> Op.of(Opcode.F64_GT, operands);
      case GREATER_OR_EQUAL -> Op.of(Opcode.F64_GE, operands);
      case NOT -> Op.of(Opcode.I32_EQZ, operands);
      case IS_UNDEFINED, IS_NULL, IS_BOOLEAN, IS_NUMBER, IS_STRING, IS_PAIR, IS_FUNCTION ->
          Words.hasType(primitive.testedType().get(), operands.head());
      case PAIR -> Heap.allocate(Words.Tag.PAIR, operands);
      case OPEN_PAIR -> Heap.allocate(Words.Tag.PAIR, operands.append(Words.NULL));
      case SET_TAIL -> Heap.overwrite(operands.head(), 1, operands.last());
      case FILL -> Heap.overwrite(operands.head(), 0, operands.last());
      case STRING_EQUAL -> stringEqual(operands.head(), operands.last());
      case HEAD, CONTENTS -> Words.field(operands.head(), 0);
      case TAIL -> Words.field(operands.head(), 1);
      case NEW_CELL -> Heap.allocate(Words.Tag.CELL, List.of(Words.EMPTY, I64.of(0)));
      case IS_FILLED -> Op.of(Opcode.I64_NE, Words.field(operands.head(), 0), Words.EMPTY);
      case IDENTICAL -> identical(operands.head(), operands.last());
      case STRING_LENGTH ->
          Op.of(Opcode.F64_CONVERT_I32_U, Load.of(Access.I32, 0, Words.payload(operands.head())));
      case CHAR_AT -> charAt(operands.head(), operands.last(), data);
      case CONCAT, STRING_COMPARE, ARITY, VARIADIC, COUNT, CULPRITS ->
          Call.of(SourceRuntime.name(primitive.name().toLowerCase(Locale.ROOT)), operands);
    };
  }

  /** Each literal is stored once, so two different ones are unequal without a look at them. */
  private static Expr stringEqual(Expr a, Expr b) {
    Expr mayBeEqual =
        b instanceof I64
            ? Heap.isDynamic(a)
            : If.of(Heap.isDynamic(a), I32.of(1), Heap.isDynamic(b));
    return If.of(
        Op.of(Opcode.I64_EQ, a, b),
        I32.of(1),
        If.of(mayBeEqual, SourceRuntime.call("string_equal", a, b), I32.of(0)));
  }

  /** Read as a double, anything but a number is NaN, and so is unequal to everything. */
  private static Expr identical(Expr a, Expr b) {
    Expr asNumbers =
        Op.of(
            Opcode.F64_EQ,
            Words.unbox(Representation.NUMBER, a),
            Words.unbox(Representation.NUMBER, b));
    if (Words.isBoxedNumber(a) || Words.isBoxedNumber(b)) {
      return asNumbers;
    } else if (Words.isLiteral(Words.Tag.STRING, b)) {
      return If.of(Words.hasType(Type.STRING, a), stringEqual(a, b), I32.of(0));
    } else if (Words.isLiteral(Words.Tag.STRING, a)) {
      return identical(b, a);
    } else if (Words.isOffHeap(a) || Words.isOffHeap(b)) {
      return Op.of(Opcode.I64_EQ, a, b);
    }
    Expr asStrings = If.of(Words.hasType(Type.STRING, b), stringEqual(a, b), I32.of(0));
    Expr asObjects =
        If.of(
            Words.hasType(Type.FUNCTION, a),
            Hints.rarely(SourceRuntime.call("identical", a, b)),
            Op.of(Opcode.I64_EQ, a, b));
    return If.of(
        Words.hasType(Type.NUMBER, a),
        asNumbers,
        If.of(Words.hasType(Type.STRING, a), asStrings, asObjects));
  }

  /** The runtime flattens a rope the first time, and makes the characters that are not static. */
  private static Expr charAt(Expr string, Expr index, StaticData data) {
    Expr at = LocalGet.of(Heap.SCRATCH.name());
    Expr flat =
        If.of(
            Words.fieldHasTag(Words.Tag.FLAT_STRING, string, 0),
            Words.payload(string),
            If.of(
                Words.fieldHasTag(Words.Tag.STRING, string, 2),
                Hints.rarely(SourceRuntime.call("flat_of", Words.payload(string))),
                Words.payload(Words.field(string, 1))));
    Expr offset = Op.of(Opcode.I32_SHL, Idioms.index(index), I32.of(1));
    return Block.of(
        LocalSet.of(
            Heap.SCRATCH.name(),
            Load.of(Access.I32_U16, Words.BYTES, Op.of(Opcode.I32_ADD, flat, offset))),
        If.of(
            Op.of(Opcode.I32_LT_U, at, I32.of(StaticData.CHARACTERS)),
            data.character(at),
            Hints.rarely(SourceRuntime.call("char_at", string, index))));
  }
}
