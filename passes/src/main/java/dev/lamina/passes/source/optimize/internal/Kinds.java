package dev.lamina.passes.source.optimize.internal;

import dev.lamina.ir.Threshold;
import dev.lamina.languages.source.Type;
import io.vavr.collection.List;
import io.vavr.control.Option;

/**
 * A set of the kinds of value that an expression may give. The simple kinds are the types, with the
 * two booleans apart. Objects are told apart by the place in the program that makes them: each
 * {@link Sort} has one bit for each such place, and bit 0 for an object from anywhere.
 */
public record Kinds(int simple, long pairs, long arrays, long cells, long functions) {
  /** The objects that hold other values. */
  enum Sort {
    PAIR,
    ARRAY,
    CELL,
    FUNCTION
  }

  static final int ANYWHERE = 0;
  static final int PLACES = Long.SIZE;

  private static final Threshold CROWD = new Threshold(12, 2);

  static final Kinds NONE = simple(0);
  static final Kinds TRUE = simple(1);
  static final Kinds FALSE = simple(2);
  static final Kinds ARRAY = objects(Sort.ARRAY, -1);

  /** Includes every other set. */
  static final Kinds ALL = new Kinds((1 << 7) - 1, -1, -1, -1, -1);

  /** A value of which nothing is known. */
  public static final Kinds UNKNOWN = new Kinds(ALL.simple, 1, 1, 1, 1);

  private static Kinds simple(int bits) {
    return new Kinds(bits, 0, 0, 0, 0);
  }

  private static Kinds objects(Sort sort, long places) {
    return switch (sort) {
      case PAIR -> new Kinds(0, places, 0, 0, 0);
      case ARRAY -> new Kinds(0, 0, places, 0, 0);
      case CELL -> new Kinds(0, 0, 0, places, 0);
      case FUNCTION -> new Kinds(0, 0, 0, 0, places);
    };
  }

  static Kinds madeAt(Sort sort, int place) {
    return objects(sort, 1L << place);
  }

  public static Kinds of(boolean value) {
    return value ? TRUE : FALSE;
  }

  /** Every value of this type. */
  public static Kinds of(Type type) {
    return switch (type) {
      case NOTHING -> NONE;
      case BOOLEAN -> TRUE.or(FALSE);
      case UNDEFINED -> simple(1 << 2);
      case NULL -> simple(1 << 3);
      case NUMBER -> simple(1 << 4);
      case STRING -> simple(1 << 5);
      case SITE -> simple(1 << 6);
      case PAIR -> objects(Sort.PAIR, -1);
      case FUNCTION -> objects(Sort.FUNCTION, -1);
      case CELL -> objects(Sort.CELL, -1);
      case ANY -> ALL;
    };
  }

  /** The places that may have made an object of this sort. */
  List<Integer> places(Sort sort) {
    long rest =
        switch (sort) {
          case PAIR -> pairs;
          case ARRAY -> arrays;
          case CELL -> cells;
          case FUNCTION -> functions;
        };
    List<Integer> found = List.empty();
    for (; rest != 0; rest &= ~Long.highestOneBit(rest)) {
      found = found.prepend(PLACES - 1 - Long.numberOfLeadingZeros(rest));
    }
    return found;
  }

  Kinds or(Kinds b) {
    return includes(b)
        ? this
        : new Kinds(
            simple | b.simple,
            pairs | b.pairs,
            arrays | b.arrays,
            cells | b.cells,
            functions | b.functions);
  }

  public Kinds and(Kinds b) {
    return b.includes(this)
        ? this
        : new Kinds(
            simple & b.simple,
            pairs & b.pairs,
            arrays & b.arrays,
            cells & b.cells,
            functions & b.functions);
  }

  Kinds without(Kinds b) {
    return and(new Kinds(~b.simple, ~b.pairs, ~b.arrays, ~b.cells, ~b.functions));
  }

  /** The pairs and arrays among these that are too many to be worth telling apart. */
  Kinds crowds() {
    return new Kinds(0, crowd(pairs), crowd(arrays), 0, 0);
  }

  private static long crowd(long places) {
    return (places & 1) != 0 || Long.bitCount(places) > CROWD.get() ? places : 0;
  }

  /** With the places of {@code lost} counted as anywhere. */
  Kinds forgetting(Kinds lost) {
    return without(lost).or(new Kinds(0, lost.pairs == 0 ? 0 : 1, lost.arrays == 0 ? 0 : 1, 0, 0));
  }

  public boolean isEmpty() {
    return NONE.includes(this);
  }

  public boolean includes(Kinds b) {
    return ((b.simple & ~simple)
            | (b.pairs & ~pairs)
            | (b.arrays & ~arrays)
            | (b.cells & ~cells)
            | (b.functions & ~functions))
        == 0;
  }

  /** Whether there is a value, and it surely has this type. */
  public boolean isSurely(Type type) {
    return !isEmpty() && of(type).includes(this);
  }

  /** Whether this and {@code other} may be one array. One from anywhere may be any. */
  public boolean mayBeSameArray(Kinds other) {
    return (arrays & other.arrays) != 0 || ((arrays | other.arrays) & 1) != 0;
  }

  /** As a remark says it: "null or a pair". */
  @Override
  public String toString() {
    List<String> phrases =
        List.of(Type.values())
            .filter(type -> type != Type.ANY && !and(of(type)).isEmpty())
            .map(Type::phrase)
            .appendAll(Option.when(arrays != 0, "an array"));
    return phrases.size() > 4 ? "any value" : phrases.mkString(" or ");
  }
}
