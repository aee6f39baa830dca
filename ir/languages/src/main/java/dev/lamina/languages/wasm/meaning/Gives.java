package dev.lamina.languages.wasm.meaning;

import dev.lamina.languages.wasm.ValueType;
import io.vavr.collection.List;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** The type of an expression: the values that it gives, unless it never finishes. */
public record Gives(List<ValueType> values, boolean finishes) {
  public static final Gives NOTHING = of(List.empty());

  /** Fits wherever it stands. An ill-formed expression gets it too, so one slip is one report. */
  public static final Gives NEVER = new Gives(List.empty(), false);

  /** Shared, so that comparing two is mostly a matter of identity. */
  private static final Map<ValueType, Gives> SINGLES =
      new EnumMap<>(List.of(ValueType.values()).toMap(t -> t, t -> of(List.of(t))).toJavaMap());

  public static Gives of(ValueType value) {
    return Objects.requireNonNull(SINGLES.get(value));
  }

  public static Gives of(List<ValueType> values) {
    return new Gives(values, true);
  }

  public boolean fits(Gives expected) {
    return !finishes || !expected.finishes || values.equals(expected.values);
  }

  /** The type of running this and then {@code next}. */
  public Gives then(Gives next) {
    return finishes ? next : NEVER;
  }

  /** The type of running either this or {@code other}, which fits it. */
  public Gives or(Gives other) {
    return finishes ? this : other;
  }

  @Override
  public String toString() {
    return values.isEmpty() ? "nothing" : values.mkString(" ").toLowerCase(Locale.ROOT);
  }
}
