package dev.lamina.passes.source.lowering.internal;

import dev.lamina.languages.source.Primitive;
import dev.lamina.languages.wasm.Opcode;
import dev.lamina.languages.wasm.Wasm;
import io.vavr.collection.List;
import java.util.Locale;

/** The WebAssembly for each primitive. */
public final class Primitives implements Wasm {
  private Primitives() {}

  public static Expr lower(Primitive primitive, List<Expr> operands) {
    return switch (primitive) {
      case ADD -> Op.of(Opcode.F64_ADD, operands);
      case SUBTRACT -> Op.of(Opcode.F64_SUB, operands);
      case MULTIPLY -> Op.of(Opcode.F64_MUL, operands);
      case DIVIDE -> Op.of(Opcode.F64_DIV, operands);
      case MIN -> Op.of(Opcode.F64_MIN, operands);
      case MAX -> Op.of(Opcode.F64_MAX, operands);
      case AS_NUMBER -> operands.head();
      case REMAINDER -> remainder(operands.head(), operands.last());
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
      case IDENTICAL,
          CONCAT,
          STRING_COMPARE,
          STRING_LENGTH,
          CHAR_AT,
          ARITY,
          VARIADIC,
          COUNT,
          CULPRITS ->
          Call.of(SourceRuntime.name(primitive.name().toLowerCase(Locale.ROOT)), operands);
    };
  }

  /**
   * With a whole divisor and both below 2^53, the truncated quotient is exact, and so is the rest.
   * The operands are atoms, and so may be repeated.
   */
  private static Expr remainder(Expr a, Expr b) {
    Expr isSmall =
        Op.of(
            Opcode.F64_LT,
            Op.of(Opcode.F64_ADD, Op.of(Opcode.F64_ABS, a), Op.of(Opcode.F64_ABS, b)),
            F64.of(0x1p53));
    Expr isWhole =
        b instanceof F64 known
            ? I32.of(known.value() == Math.rint(known.value()) ? 1 : 0)
            : Op.of(Opcode.F64_EQ, Op.of(Opcode.F64_TRUNC, b), b);
    Expr quick =
        Op.of(
            Opcode.F64_SUB,
            a,
            Op.of(Opcode.F64_MUL, Op.of(Opcode.F64_TRUNC, Op.of(Opcode.F64_DIV, a, b)), b));
    // Only a zero can come out with the wrong sign, and only for a dividend that is not positive.
    Expr signed =
        If.of(Op.of(Opcode.F64_GT, a, F64.of(0)), quick, Op.of(Opcode.F64_COPYSIGN, quick, a));
    return If.of(If.of(isWhole, isSmall, I32.of(0)), signed, SourceRuntime.call("remainder", a, b));
  }

  /** Each literal is stored once, so two different ones are unequal without a look at them. */
  private static Expr stringEqual(Expr a, Expr b) {
    Expr mayBeEqual =
        b instanceof I64
            ? Heap.isDynamic(a)
            : Op.of(Opcode.I32_OR, Heap.isDynamic(a), Heap.isDynamic(b));
    return If.of(
        Op.of(Opcode.I64_EQ, a, b),
        I32.of(1),
        If.of(mayBeEqual, SourceRuntime.call("string_equal", a, b), I32.of(0)));
  }
}
