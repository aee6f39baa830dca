package dev.lamina.languages.swat;

import dev.lamina.ir.Effect;
import dev.lamina.ir.Effectful;
import dev.lamina.ir.Notation;
import dev.lamina.languages.wasm.Opcode;
import io.vavr.collection.List;
import io.vavr.collection.Set;

/**
 * The operators that are one WebAssembly instruction: each with its spelling in Swat, and its
 * instructions, one for each type of operand that it takes.
 */
@SuppressWarnings("ImmutableEnumChecker") // Vavr's lists are immutable.
public enum Operator implements Effectful {
  @Notation("+")
  ADD("+", "ADD"),
  @Notation("-")
  SUBTRACT("-", "SUB"),
  @Notation("*")
  MULTIPLY("*", "MUL"),
  DIV("div", "DIV", "DIV_S"),
  DIVU("divu", "DIV_U"),
  REM("rem", "REM_S"),
  REMU("remu", "REM_U"),
  @Notation("=")
  EQUAL("=", "EQ"),
  @Notation("!=")
  UNEQUAL("!=", "NE"),
  @Notation("<")
  LESS("<", "LT", "LT_S"),
  @Notation("<=")
  AT_MOST("<=", "LE", "LE_S"),
  @Notation(">")
  GREATER(">", "GT", "GT_S"),
  @Notation(">=")
  AT_LEAST(">=", "GE", "GE_S"),
  @Notation("<u")
  LESS_UNSIGNED("<u", "LT_U"),
  @Notation("<=u")
  AT_MOST_UNSIGNED("<=u", "LE_U"),
  @Notation(">u")
  GREATER_UNSIGNED(">u", "GT_U"),
  @Notation(">=u")
  AT_LEAST_UNSIGNED(">=u", "GE_U"),
  BITAND("bitand", "AND"),
  BITOR("bitor", "OR"),
  BITXOR("bitxor", "XOR"),
  SHL("shl", "SHL"),
  SHR("shr", "SHR_S"),
  SHRU("shru", "SHR_U"),
  ROTL("rotl", "ROTL"),
  ROTR("rotr", "ROTR"),
  CLZ("clz", "CLZ"),
  CTZ("ctz", "CTZ"),
  POPCNT("popcnt", "POPCNT"),
  EXTEND8("extend8", "EXTEND8_S"),
  EXTEND16("extend16", "EXTEND16_S"),
  EXTEND32("extend32", "EXTEND32_S"),
  MAX("max", "MAX"),
  MIN("min", "MIN"),
  NEG("neg", "NEG"),
  ABS("abs", "ABS"),
  SQRT("sqrt", "SQRT"),
  CEIL("ceil", "CEIL"),
  FLOOR("floor", "FLOOR"),
  COPYSIGN("copysign", "COPYSIGN"),
  NEAREST("nearest", "NEAREST"),
  TRUNC("trunc", "TRUNC"),
  I32_TO_I64("i32->i64", Opcode.I64_EXTEND_I32_S),
  U32_TO_I64("u32->i64", Opcode.I64_EXTEND_I32_U),
  I64_TO_I32("i64->i32", Opcode.I32_WRAP_I64),
  F32_TO_F64("f32->f64", Opcode.F64_PROMOTE_F32),
  F64_TO_F32("f64->f32", Opcode.F32_DEMOTE_F64),
  F64_TO_I32("f64->i32", Opcode.I32_TRUNC_F64_S),
  F64_TO_I64("f64->i64", Opcode.I64_TRUNC_F64_S),
  I32_TO_F64("i32->f64", Opcode.F64_CONVERT_I32_S),
  I64_TO_F64("i64->f64", Opcode.F64_CONVERT_I64_S),
  F32_TO_I32("f32->i32", Opcode.I32_TRUNC_F32_S),
  F32_TO_I64("f32->i64", Opcode.I64_TRUNC_F32_S),
  I32_TO_F32("i32->f32", Opcode.F32_CONVERT_I32_S),
  I64_TO_F32("i64->f32", Opcode.F32_CONVERT_I64_S),
  F32_TO_BITS("f32->bits", Opcode.I32_REINTERPRET_F32),
  BITS_TO_F32("bits->f32", Opcode.F32_REINTERPRET_I32),
  F64_TO_BITS("f64->bits", Opcode.I64_REINTERPRET_F64),
  BITS_TO_F64("bits->f64", Opcode.F64_REINTERPRET_I64);

  private final String spelling;
  private final List<Opcode> opcodes;

  /** {@code operations} are the names of opcodes without their type. */
  Operator(String spelling, String... operations) {
    List<String> names = List.of(operations);
    this.spelling = spelling;
    this.opcodes =
        List.of(Opcode.values())
            .filter(opcode -> names.contains(opcode.name().substring("I32_".length())));
  }

  Operator(String spelling, Opcode conversion) {
    this.spelling = spelling;
    this.opcodes = List.of(conversion);
  }

  public String spelling() {
    return spelling;
  }

  public int arity() {
    return opcodes.head().operands().size();
  }

  public List<Type> operandTypes() {
    return opcodes.map(opcode -> Type.of(opcode.operands().head()));
  }

  /** The instruction for operands of one of the {@link #operandTypes}. */
  public Opcode on(Type operands) {
    return opcodes.find(opcode -> opcode.operands().head() == operands.valueType()).get();
  }

  @Override
  public Set<Effect> effects() {
    return opcodes.flatMap(Opcode::effects).toSet();
  }
}
