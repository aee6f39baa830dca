package dev.lamina.passes.source.lowering.internal;

import dev.lamina.languages.source.Local;
import dev.lamina.languages.source.Representation;
import dev.lamina.languages.source.Type;
import dev.lamina.languages.wasm.Access;
import dev.lamina.languages.wasm.Opcode;
import dev.lamina.languages.wasm.Slot;
import dev.lamina.languages.wasm.ValueType;
import dev.lamina.languages.wasm.Wasm;

/** NaN-boxing: a dynamic value is a double, or a tag in the high half over a 32-bit payload. */
public final class Words implements Wasm {
  /** The tags that generated code needs. docs/runtime.md lists them all. */
  enum Tag {
    PAIR(-1),
    FUNCTION(-2),
    STRING(-3),
    /** Arrays have this tag too. No program sees a cell, so none can mistake one for an array. */
    CELL(-4),
    BOOLEAN(-5),
    NULL(-6),
    UNDEFINED(-7),
    SITE(-8),
    EMPTY(-9),
    FLAT_STRING(-10),
    FRAME(-13),
    BUFFER(-16),
    LOWEST(-16);

    final int code;

    Tag(int code) {
      this.code = code;
    }

    long over(int payload) {
      return ((long) code << 32) | Integer.toUnsignedLong(payload);
    }
  }

  static final int BYTES = 8;
  public static final Expr NULL = I64.of(Tag.NULL.over(0));
  public static final Expr UNDEFINED = I64.of(Tag.UNDEFINED.over(0));
  static final Expr EMPTY = I64.of(Tag.EMPTY.over(0));

  private Words() {}

  public static ValueType type(Representation representation) {
    return switch (representation) {
      case BOXED -> ValueType.I64;
      case NUMBER -> ValueType.F64;
      case BOOLEAN, SITE -> ValueType.I32;
    };
  }

  public static Slot slot(Local local) {
    return new Slot(local.name(), type(local.representation()));
  }

  public static Expr box(Representation from, Expr value) {
    return switch (from) {
      case BOXED -> value;
      case NUMBER -> Op.of(Opcode.I64_REINTERPRET_F64, value);
      case BOOLEAN -> tagged(Tag.BOOLEAN, value);
      case SITE -> tagged(Tag.SITE, value);
    };
  }

  public static Expr unbox(Representation to, Expr value) {
    return switch (to) {
      case BOXED -> value;
      case NUMBER ->
          isBoxedNumber(value)
              ? ((Op) value).operands().head()
              : Op.of(Opcode.F64_REINTERPRET_I64, value);
      case BOOLEAN, SITE -> payload(value);
    };
  }

  static Expr tagged(Tag tag, Expr payload) {
    return Op.of(Opcode.I64_OR, Op.of(Opcode.I64_EXTEND_I32_U, payload), I64.of(tag.over(0)));
  }

  public static Expr payload(Expr value) {
    return Op.of(Opcode.I32_WRAP_I64, value);
  }

  /** The word at {@code index} in the object that {@code value} refers to. */
  static Expr field(Expr value, int index) {
    return Load.of(Access.I64, index * BYTES, payload(value));
  }

  public static Expr hasType(Type type, Expr value) {
    return switch (type) {
      case ANY -> I32.of(1);
      case NUMBER -> Op.of(Opcode.I32_LT_U, tag(value), I32.of(Tag.LOWEST.code));
      default -> hasTag(Tag.valueOf(type.name()), value);
    };
  }

  static Expr hasTag(Tag tag, Expr value) {
    return Op.of(Opcode.I32_EQ, tag(value), I32.of(tag.code));
  }

  static Expr fieldHasTag(Tag tag, Expr value, int index) {
    return Op.of(
        Opcode.I32_EQ,
        Load.of(Access.I32, index * BYTES + BYTES / 2, payload(value)),
        I32.of(tag.code));
  }

  public static Expr isReference(Expr value) {
    return Op.of(Opcode.I32_GE_U, tag(value), I32.of(Tag.CELL.code));
  }

  private static Expr tag(Expr value) {
    return payload(Op.of(Opcode.I64_SHR_U, value, I64.of(32)));
  }

  // What the very form of an operand shows.

  static boolean isBoxedNumber(Expr operand) {
    return operand instanceof Op op && op.opcode() == Opcode.I64_REINTERPRET_F64;
  }

  static boolean isLiteral(Tag tag, Expr operand) {
    return operand instanceof I64 known && known.value() >> 32 == tag.code;
  }

  /** Whether it is a literal, or was just boxed. */
  static boolean isOffHeap(Expr operand) {
    return operand instanceof I64 || operand instanceof Op;
  }
}
