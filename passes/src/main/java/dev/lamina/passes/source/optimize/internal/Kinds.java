package dev.lamina.passes.source.optimize.internal;

import dev.lamina.languages.source.Type;
import io.vavr.collection.List;
import io.vavr.control.Option;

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

  /** As a remark says it: "null or a pair". */
  @Override
  public String toString() {
    List<String> phrases =
        List.of(Type.values())
            .filter(type -> type != Type.ANY && !and(of(type)).isEmpty())
            .map(Type::phrase)
            .appendAll(Option.when(includes(ARRAY), "an array"));
    return phrases.size() > 4 ? "any value" : phrases.mkString(" or ");
  }

  /** Whether there is a value, and it surely has this type. */
  public boolean isSurely(Type type) {
    return !isEmpty() && of(type).includes(this);
  }
}
