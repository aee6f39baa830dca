package dev.lamina.languages.wrought;

import dev.lamina.languages.wasm.Access;
import dev.lamina.languages.wasm.ExportedFunction;
import dev.lamina.languages.wasm.Numerics;
import dev.lamina.languages.wasm.Opcode;
import dev.lamina.languages.wasm.ValueType;
import dev.lamina.languages.wrought.internal.Opcodes;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.util.Locale;

/** Wrought's number types and {@code bool}. Those narrower than 32 bits exist only in memory. */
public enum Scalar {
  I8(Access.I32_S8),
  S8(Access.I32_S8),
  U8(Access.I32_U8),
  I16(Access.I32_S16),
  S16(Access.I32_S16),
  U16(Access.I32_U16),
  I32(Access.I32),
  S32(Access.I32),
  U32(Access.I32),
  I64(Access.I64),
  S64(Access.I64),
  U64(Access.I64),
  F32(Access.F32),
  F64(Access.F64),
  BOOL(Access.I32_U8);

  private static final Map<String, Scalar> BY_KEYWORD =
      List.of(values()).toMap(Scalar::toString, scalar -> scalar);

  private final Access access;

  Scalar(Access access) {
    this.access = access;
  }

  public static Option<Scalar> named(String keyword) {
    return BY_KEYWORD.get(keyword);
  }

  /** How it is loaded and stored. */
  public Access access() {
    return access;
  }

  public ValueType valueType() {
    return access.type();
  }

  /** How a host reads and prints it. */
  public ExportedFunction.Type exported() {
    return ExportedFunction.Type.valueOf(widened().name());
  }

  public boolean isFloat() {
    return this == F32 || this == F64;
  }

  /** Whether division, comparison and widening read it as unsigned. A signless type is not. */
  public boolean isUnsigned() {
    return this == U8 || this == U16 || this == U32 || this == U64 || this == BOOL;
  }

  /** The type of the value that a load gives. */
  public Scalar widened() {
    return switch (this) {
      case I8, I16 -> I32;
      case S8, S16 -> S32;
      case U8, U16 -> U32;
      default -> this;
    };
  }

  /** What is left of a value's bits after a store and a load. Only the narrow types lose any. */
  public long truncated(long bits) {
    return switch (this) {
      case I8, S8 -> (byte) bits;
      case I16, S16 -> (short) bits;
      case U8 -> bits & 0xFF;
      case U16 -> bits & 0xFFFF;
      default -> bits;
    };
  }

  /** The instruction that converts it, unless WebAssembly has the same type for both. */
  public Option<Opcode> conversionTo(Scalar other) {
    return Opcodes.conversion(this, other);
  }

  /** The bits of {@code number} in this float type. */
  public long bitsOf(double number) {
    return Numerics.bits(valueType(), number);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
