package dev.lamina.check.internal.wasm;

import dev.lamina.check.Dice;
import dev.lamina.languages.wasm.Access;
import dev.lamina.languages.wasm.Opcode;
import dev.lamina.languages.wasm.ValueType;
import dev.lamina.languages.wasm.Wasm;
import io.vavr.collection.List;

/**
 * Makes constants, arithmetic and accesses to memory that seldom trap and never show a NaN's bits.
 */
record Operations(Dice dice, Taste taste) implements Wasm {
  private static final List<Long> INTEGERS =
      List.of(0L, 1L, -1L, 7L, 16L, 31L, 32L, 64L, 255L, 65535L, -1L << 31, 1L << 32, -1L << 63);
  private static final List<Double> FLOATS =
      List.of(0.0, -0.0, 1.0, -1.0, 2.0, 0.5, -2.5, 0x1p31, 1e30, 1 / 0.0, Double.NaN);

  /** Gives an operand of the type that is asked for. */
  interface Operands {
    Expr of(ValueType type);
  }

  Expr constant(ValueType type) {
    long whole = dice.percent(50) ? dice.between(1, 8) : dice.oneOf(INTEGERS);
    return switch (type) {
      case I32 -> I32.of((int) whole);
      case I64 -> I64.of(whole);
      case F32 -> F32.of(dice.oneOf(FLOATS).floatValue());
      case F64 -> F64.of(dice.oneOf(FLOATS));
    };
  }

  static boolean isInteger(ValueType type) {
    return type == ValueType.I32 || type == ValueType.I64;
  }

  Expr operator(ValueType type, Operands operands) {
    Opcode opcode = taste.opcode(type, dice.percent(20));
    return completed(opcode, operands.of(opcode.operands().head()), operands);
  }

  /** An operator whose first operand is {@code value}, and whose result has the same type. */
  Expr applied(ValueType type, Expr value, Operands operands) {
    Opcode opcode = taste.opcode(type, false);
    // A comparison hides most faults in its operands, so it must be drawn twice.
    boolean compares = opcode.name().matches("..._(EQ|NE$|[LG][TE]).*");
    return completed(compares ? taste.opcode(type, false) : opcode, value, operands);
  }

  /** Optimizers look for equal operands, and for constant ones. */
  private Expr completed(Opcode opcode, Expr left, Operands operands) {
    ValueType given = opcode.operands().head();
    if (opcode.operands().size() == 1) {
      return Op.of(opcode, left);
    } else if (opcode.name().endsWith("COPYSIGN")) {
      return Op.of(opcode, left, op(given, "CONVERT_I32_S", operands.of(ValueType.I32)));
    }
    Expr right =
        dice.choose(
            Dice.weighing(3, () -> operands.of(given)),
            taste.form("repeated operand", 1, () -> left),
            taste.form("constant operand", 1, () -> constant(given)));
    boolean isGuarded = !opcode.effects().isEmpty() && dice.percent(99);
    return Op.of(opcode, left, isGuarded ? op(given, "OR", right, integer(given, 1)) : right);
  }

  /** The low bits of an integer, in each way that compilers write that. */
  Expr narrowed(ValueType type, Expr value) {
    int bits = taste.narrowBits();
    Expr shift = integer(type, (type == ValueType.I32 ? Integer.SIZE : Long.SIZE) - bits);
    if (dice.percent(50)) {
      return op(type, "EXTEND" + bits + "_S", value);
    }
    return dice.oneOf(
        op(type, "SHR_S", op(type, "SHL", value, shift), shift),
        op(type, "AND", value, integer(type, (1 << bits) - 1)));
  }

  Expr load(ValueType type, Operands operands) {
    return Load.of(access(type), offset(type), address(type, operands));
  }

  Expr store(ValueType type, Operands operands) {
    return Store.of(access(type), offset(type), address(type, operands), operands.of(type));
  }

  Expr bulk(Operands operands) {
    Expr to = address(ValueType.I32, operands);
    Expr other = address(ValueType.I32, operands);
    Expr size = address(ValueType.I32, operands);
    return dice.oneOf(MemoryCopy.of(to, other, size), MemoryFill.of(to, other, size));
  }

  /** An {@code i32} with no bits but those of {@code mask}. */
  Expr masked(int mask, Operands operands) {
    return dice.percent(50)
        ? I32.of(dice.between(0, mask) & mask)
        : Op.of(Opcode.I32_AND, operands.of(ValueType.I32), I32.of(mask));
  }

  private Access access(ValueType type) {
    List<Access> all = List.of(Access.values()).filter(access -> access.type() == type);
    int bytes = taste.narrowBits() / Byte.SIZE;
    return dice.oneOf(
        all.filter(access -> access.bytes() >= Integer.BYTES || access.bytes() == bytes));
  }

  /** Each type of float has memory of its own. */
  private static int offset(ValueType type) {
    return type == ValueType.F32 ? 128 : type == ValueType.F64 ? 256 : 0;
  }

  private Expr address(ValueType type, Operands operands) {
    return masked(offset(type) == 0 ? 15 : 8, operands);
  }

  private static Expr integer(ValueType type, int value) {
    return type == ValueType.I32 ? I32.of(value) : I64.of(value);
  }

  private static Expr op(ValueType type, String name, Expr... operands) {
    return Op.of(Opcode.valueOf(type.name() + "_" + name), operands);
  }
}
