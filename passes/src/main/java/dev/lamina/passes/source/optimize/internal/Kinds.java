package dev.lamina.passes.source.optimize.internal;

import dev.lamina.languages.source.Type;

/**
 * A set of the kinds of value that an expression may give: the types, with the two booleans apart,
 * and arrays.
 */
public record Kinds(int bits) {
  static final Kinds NONE = new Kinds(0);
  static final Kinds TRUE = new Kinds(1);
  static final Kinds FALSE = new Kinds(2);
  static final Kinds ARRAY = new Kinds(1 << 10);
  static final Kinds ALL = new Kinds((1 << 11) - 1);

  public static Kinds of(boolean value) {
    return value ? TRUE : FALSE;
  }

  public static Kinds of(Type type) {
    return new Kinds(
        switch (type) {
          case NOTHING -> 0;
          case BOOLEAN -> TRUE.bits | FALSE.bits;
          case UNDEFINED -> 1 << 2;
          case NULL -> 1 << 3;
          case NUMBER -> 1 << 4;
          case STRING -> 1 << 5;
          case PAIR -> 1 << 6;
          case FUNCTION -> 1 << 7;
          case CELL -> 1 << 8;
          case SITE -> 1 << 9;
          case ANY -> ALL.bits;
        });
  }

  Kinds or(Kinds other) {
    return new Kinds(bits | other.bits);
  }

  Kinds and(Kinds other) {
    return new Kinds(bits & other.bits);
  }

  Kinds without(Kinds other) {
    return new Kinds(bits & ~other.bits);
  }

  public boolean isEmpty() {
    return bits == 0;
  }

  boolean includes(Kinds other) {
    return (other.bits & ~bits) == 0;
  }

  /** Whether there is a value, and it surely has this type. */
  public boolean isSurely(Type type) {
    return !isEmpty() && of(type).includes(this);
  }
}
