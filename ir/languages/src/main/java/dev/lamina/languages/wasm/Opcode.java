package dev.lamina.languages.wasm;

import static dev.lamina.ir.Effect.MAY_FAIL;
import static dev.lamina.languages.wasm.ValueType.F32;
import static dev.lamina.languages.wasm.ValueType.F64;
import static dev.lamina.languages.wasm.ValueType.I32;
import static dev.lamina.languages.wasm.ValueType.I64;

import dev.lamina.ir.Effect;
import dev.lamina.ir.Effectful;
import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import java.util.Locale;

/** WebAssembly's numeric instructions, each with its result type and then its operand types. */
@SuppressWarnings("ImmutableEnumChecker") // Vavr's lists are immutable.
public enum Opcode implements Effectful {
  I32_CLZ(I32, I32),
  I32_CTZ(I32, I32),
  I32_POPCNT(I32, I32),
  I32_EXTEND8_S(I32, I32),
  I32_EXTEND16_S(I32, I32),
  I32_EQZ(I32, I32),
  I32_ADD(I32, I32, I32),
  I32_SUB(I32, I32, I32),
  I32_MUL(I32, I32, I32),
  I32_DIV_S(I32, I32, I32),
  I32_DIV_U(I32, I32, I32),
  I32_REM_S(I32, I32, I32),
  I32_REM_U(I32, I32, I32),
  I32_AND(I32, I32, I32),
  I32_OR(I32, I32, I32),
  I32_XOR(I32, I32, I32),
  I32_SHL(I32, I32, I32),
  I32_SHR_S(I32, I32, I32),
  I32_SHR_U(I32, I32, I32),
  I32_ROTL(I32, I32, I32),
  I32_ROTR(I32, I32, I32),
  I32_EQ(I32, I32, I32),
  I32_NE(I32, I32, I32),
  I32_LT_S(I32, I32, I32),
  I32_LT_U(I32, I32, I32),
  I32_LE_S(I32, I32, I32),
  I32_LE_U(I32, I32, I32),
  I32_GT_S(I32, I32, I32),
  I32_GT_U(I32, I32, I32),
  I32_GE_S(I32, I32, I32),
  I32_GE_U(I32, I32, I32),
  I32_TRUNC_F32_S(I32, F32),
  I32_TRUNC_F32_U(I32, F32),
  I32_TRUNC_SAT_F32_S(I32, F32),
  I32_TRUNC_SAT_F32_U(I32, F32),
  I32_TRUNC_F64_S(I32, F64),
  I32_TRUNC_F64_U(I32, F64),
  I32_TRUNC_SAT_F64_S(I32, F64),
  I32_TRUNC_SAT_F64_U(I32, F64),
  I32_WRAP_I64(I32, I64),
  I32_REINTERPRET_F32(I32, F32),
  I64_CLZ(I64, I64),
  I64_CTZ(I64, I64),
  I64_POPCNT(I64, I64),
  I64_EXTEND8_S(I64, I64),
  I64_EXTEND16_S(I64, I64),
  I64_EXTEND32_S(I64, I64),
  I64_EQZ(I32, I64),
  I64_ADD(I64, I64, I64),
  I64_SUB(I64, I64, I64),
  I64_MUL(I64, I64, I64),
  I64_DIV_S(I64, I64, I64),
  I64_DIV_U(I64, I64, I64),
  I64_REM_S(I64, I64, I64),
  I64_REM_U(I64, I64, I64),
  I64_AND(I64, I64, I64),
  I64_OR(I64, I64, I64),
  I64_XOR(I64, I64, I64),
  I64_SHL(I64, I64, I64),
  I64_SHR_S(I64, I64, I64),
  I64_SHR_U(I64, I64, I64),
  I64_ROTL(I64, I64, I64),
  I64_ROTR(I64, I64, I64),
  I64_EQ(I32, I64, I64),
  I64_NE(I32, I64, I64),
  I64_LT_S(I32, I64, I64),
  I64_LT_U(I32, I64, I64),
  I64_LE_S(I32, I64, I64),
  I64_LE_U(I32, I64, I64),
  I64_GT_S(I32, I64, I64),
  I64_GT_U(I32, I64, I64),
  I64_GE_S(I32, I64, I64),
  I64_GE_U(I32, I64, I64),
  I64_TRUNC_F32_S(I64, F32),
  I64_TRUNC_F32_U(I64, F32),
  I64_TRUNC_SAT_F32_S(I64, F32),
  I64_TRUNC_SAT_F32_U(I64, F32),
  I64_TRUNC_F64_S(I64, F64),
  I64_TRUNC_F64_U(I64, F64),
  I64_TRUNC_SAT_F64_S(I64, F64),
  I64_TRUNC_SAT_F64_U(I64, F64),
  I64_EXTEND_I32_S(I64, I32),
  I64_EXTEND_I32_U(I64, I32),
  I64_REINTERPRET_F64(I64, F64),
  F32_ABS(F32, F32),
  F32_NEG(F32, F32),
  F32_CEIL(F32, F32),
  F32_FLOOR(F32, F32),
  F32_TRUNC(F32, F32),
  F32_NEAREST(F32, F32),
  F32_SQRT(F32, F32),
  F32_ADD(F32, F32, F32),
  F32_SUB(F32, F32, F32),
  F32_MUL(F32, F32, F32),
  F32_DIV(F32, F32, F32),
  F32_MIN(F32, F32, F32),
  F32_MAX(F32, F32, F32),
  F32_COPYSIGN(F32, F32, F32),
  F32_EQ(I32, F32, F32),
  F32_NE(I32, F32, F32),
  F32_LT(I32, F32, F32),
  F32_LE(I32, F32, F32),
  F32_GT(I32, F32, F32),
  F32_GE(I32, F32, F32),
  F32_CONVERT_I32_S(F32, I32),
  F32_CONVERT_I32_U(F32, I32),
  F32_CONVERT_I64_S(F32, I64),
  F32_CONVERT_I64_U(F32, I64),
  F32_DEMOTE_F64(F32, F64),
  F32_REINTERPRET_I32(F32, I32),
  F64_ABS(F64, F64),
  F64_NEG(F64, F64),
  F64_CEIL(F64, F64),
  F64_FLOOR(F64, F64),
  F64_TRUNC(F64, F64),
  F64_NEAREST(F64, F64),
  F64_SQRT(F64, F64),
  F64_ADD(F64, F64, F64),
  F64_SUB(F64, F64, F64),
  F64_MUL(F64, F64, F64),
  F64_DIV(F64, F64, F64),
  F64_MIN(F64, F64, F64),
  F64_MAX(F64, F64, F64),
  F64_COPYSIGN(F64, F64, F64),
  F64_EQ(I32, F64, F64),
  F64_NE(I32, F64, F64),
  F64_LT(I32, F64, F64),
  F64_LE(I32, F64, F64),
  F64_GT(I32, F64, F64),
  F64_GE(I32, F64, F64),
  F64_CONVERT_I32_S(F64, I32),
  F64_CONVERT_I32_U(F64, I32),
  F64_CONVERT_I64_S(F64, I64),
  F64_CONVERT_I64_U(F64, I64),
  F64_PROMOTE_F32(F64, F32),
  F64_REINTERPRET_I64(F64, I64);

  private final ValueType result;
  private final List<ValueType> operands;

  Opcode(ValueType result, ValueType... operands) {
    this.result = result;
    this.operands = List.of(operands);
  }

  public ValueType result() {
    return result;
  }

  public List<ValueType> operands() {
    return operands;
  }

  /** As in the text format: {@code i32.lt_s}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replaceFirst("_", ".");
  }

  @Override
  public Set<Effect> effects() {
    boolean mayTrap = name().matches("I.._(DIV|REM|TRUNC_F).*");
    return mayTrap ? HashSet.of(MAY_FAIL) : HashSet.empty();
  }
}
