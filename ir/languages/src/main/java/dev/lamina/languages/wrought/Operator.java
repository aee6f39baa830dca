package dev.lamina.languages.wrought;

import static dev.lamina.ir.Effect.MAY_FAIL;

import dev.lamina.ir.Effect;
import dev.lamina.ir.Effectful;
import dev.lamina.languages.wasm.Opcode;
import dev.lamina.languages.wrought.internal.Opcodes;
import io.vavr.collection.HashSet;
import io.vavr.collection.Set;
import io.vavr.control.Option;

/** What Wrought computes from scalars alone: its operators, its prelude and its float functions. */
public enum Operator implements Effectful {
  ADD("+"),
  SUBTRACT("-"),
  MULTIPLY("*"),
  DIVIDE("/"),
  REMAINDER("%"),
  SHIFT_LEFT("<<"),
  SHIFT_RIGHT(">>"),
  SHIFT_RIGHT_LOGICAL(">>>"),
  BIT_AND("&"),
  BIT_OR("|"),
  BIT_XOR("^"),
  LESS("<"),
  LESS_OR_EQUAL("<="),
  GREATER(">"),
  GREATER_OR_EQUAL(">="),
  EQUAL("=="),
  NOT_EQUAL("!="),
  NEGATE("neg"),
  NOT("!"),
  ROTL("rotl"),
  ROTR("rotr"),
  ROUND("round"),
  MIN("min"),
  MAX("max"),
  ABS("abs"),
  TRUNC("trunc"),
  FLOOR("floor"),
  CEIL("ceil"),
  SQRT("sqrt"),
  COPYSIGN("copysign"),
  FROM_BITS("from_bits"),
  TO_BITS("to_bits");

  private final String spelling;

  Operator(String spelling) {
    this.spelling = spelling;
  }

  /** The instruction for operands of this type, where WebAssembly has one. */
  public Option<Opcode> on(Scalar type) {
    return Opcodes.of(this, type);
  }

  @Override
  public String toString() {
    return spelling;
  }

  @Override
  public Set<Effect> effects() {
    return this == DIVIDE || this == REMAINDER ? HashSet.of(MAY_FAIL) : HashSet.empty();
  }
}
