package dev.lamina.languages.swat;

import dev.lamina.languages.wasm.ValueType;
import io.vavr.collection.List;
import java.util.Locale;

/** The type of a Swat expression. Only an expression or a function's result can be void. */
public enum Type {
  I32,
  I64,
  F32,
  F64,
  VOID;

  public static Type of(ValueType type) {
    return valueOf(type.name());
  }

  public boolean isInteger() {
    return this == I32 || this == I64;
  }

  /** Not for {@link #VOID}. */
  public ValueType valueType() {
    return ValueType.valueOf(name());
  }

  /** The results of a WebAssembly function that gives this type. */
  public List<ValueType> results() {
    return this == VOID ? List.empty() : List.of(valueType());
  }

  /** The literal of this type for {@code value}. Not for {@link #VOID}. */
  public Swat.Expr literal(double value) {
    return switch (valueType()) {
      case I32 -> Swat.I32.of((int) value);
      case I64 -> Swat.I64.of((long) value);
      case F32 -> Swat.F32.of((float) value);
      case F64 -> Swat.F64.of(value);
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
