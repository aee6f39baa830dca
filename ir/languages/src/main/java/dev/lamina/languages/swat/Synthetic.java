package dev.lamina.languages.swat;

import io.vavr.collection.List;

/** The operators that WebAssembly lacks, or has only for other types. */
public enum Synthetic {
  INTEGER_MIN("min", 2),
  INTEGER_MAX("max", 2),
  INTEGER_NEG("neg", 1),
  INTEGER_ABS("abs", 1),
  FLOAT_REM("rem", 2),
  IS_NAN("nan?", 1),
  IS_FINITE("finite?", 1),
  IS_INFINITE("infinite?", 1);

  private final String spelling;
  private final int arity;

  Synthetic(String spelling, int arity) {
    this.spelling = spelling;
    this.arity = arity;
  }

  public String spelling() {
    return spelling;
  }

  public int arity() {
    return arity;
  }

  public List<Type> operandTypes() {
    return name().startsWith("INTEGER_")
        ? List.of(Type.I32, Type.I64)
        : List.of(Type.F32, Type.F64);
  }

  public Type result(Type operands) {
    return spelling.endsWith("?") ? Type.I32 : operands;
  }
}
