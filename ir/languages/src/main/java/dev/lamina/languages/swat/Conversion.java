package dev.lamina.languages.swat;

import dev.lamina.ir.Effect;
import dev.lamina.ir.Effectful;
import dev.lamina.languages.wasm.Opcode;
import io.vavr.collection.Set;
import java.util.Locale;

/**
 * The unsigned and the saturating conversions, each of which is one instruction. The others are
 * among the {@link Operator}s.
 */
public enum Conversion implements Effectful {
  U32_TO_F32(Opcode.F32_CONVERT_I32_U),
  U32_TO_F64(Opcode.F64_CONVERT_I32_U),
  U64_TO_F32(Opcode.F32_CONVERT_I64_U),
  U64_TO_F64(Opcode.F64_CONVERT_I64_U),
  F32_TO_U32(Opcode.I32_TRUNC_F32_U),
  F32_TO_U64(Opcode.I64_TRUNC_F32_U),
  F64_TO_U32(Opcode.I32_TRUNC_F64_U),
  F64_TO_U64(Opcode.I64_TRUNC_F64_U),
  F32_TO_I32_SAT(Opcode.I32_TRUNC_SAT_F32_S),
  F32_TO_I64_SAT(Opcode.I64_TRUNC_SAT_F32_S),
  F32_TO_U32_SAT(Opcode.I32_TRUNC_SAT_F32_U),
  F32_TO_U64_SAT(Opcode.I64_TRUNC_SAT_F32_U),
  F64_TO_I32_SAT(Opcode.I32_TRUNC_SAT_F64_S),
  F64_TO_I64_SAT(Opcode.I64_TRUNC_SAT_F64_S),
  F64_TO_U32_SAT(Opcode.I32_TRUNC_SAT_F64_U),
  F64_TO_U64_SAT(Opcode.I64_TRUNC_SAT_F64_U);

  private final Opcode opcode;

  Conversion(Opcode opcode) {
    this.opcode = opcode;
  }

  /** Such as {@code u32->f64} or {@code f64->i32-sat}. */
  public String spelling() {
    return name().toLowerCase(Locale.ROOT).replace("_to_", "->").replace('_', '-');
  }

  public Opcode opcode() {
    return opcode;
  }

  public Type operand() {
    return Type.of(opcode.operands().head());
  }

  public Type result() {
    return Type.of(opcode.result());
  }

  @Override
  public Set<Effect> effects() {
    return opcode.effects();
  }
}
