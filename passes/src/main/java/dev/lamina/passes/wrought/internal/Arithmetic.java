package dev.lamina.passes.wrought.internal;

import dev.lamina.languages.wasm.Opcode;
import dev.lamina.languages.wasm.ValueType;
import dev.lamina.languages.wasm.Wasm;
import dev.lamina.languages.wasm.Wasm.Expr;
import dev.lamina.languages.wrought.Operator;
import dev.lamina.languages.wrought.Scalar;
import io.vavr.collection.List;

/** The instructions for operators and casts, of which some take more than one. */
public final class Arithmetic {
  private Arithmetic() {}

  public static Expr integer(Scalar type, long value) {
    return type.valueType() == ValueType.I64 ? Wasm.I64.of(value) : Wasm.I32.of((int) value);
  }

  public static Expr apply(Operator operator, Scalar type, List<Expr> operands) {
    if (operator == Operator.NEGATE && !type.isFloat()) {
      return apply(Operator.SUBTRACT, type, operands.prepend(integer(type, 0)));
    } else if (operator == Operator.NOT && type != Scalar.BOOL) {
      return apply(Operator.BIT_XOR, type, operands.append(integer(type, -1)));
    }
    return Wasm.Op.of(operator.on(type).get(), operands);
  }

  public static Expr cast(Scalar from, Scalar to, Expr value) {
    return switch (to) {
      case BOOL -> apply(Operator.NOT_EQUAL, from, List.of(value, integer(from, 0)));
      case I8, S8 -> Wasm.Op.of(Opcode.I32_EXTEND8_S, convert(from, to, value));
      case I16, S16 -> Wasm.Op.of(Opcode.I32_EXTEND16_S, convert(from, to, value));
      case U8 -> Wasm.Op.of(Opcode.I32_AND, convert(from, to, value), Wasm.I32.of(0xFF));
      case U16 -> Wasm.Op.of(Opcode.I32_AND, convert(from, to, value), Wasm.I32.of(0xFFFF));
      default -> convert(from, to, value);
    };
  }

  private static Expr convert(Scalar from, Scalar to, Expr value) {
    return from.conversionTo(to).<Expr>map(opcode -> Wasm.Op.of(opcode, value)).getOrElse(value);
  }
}
