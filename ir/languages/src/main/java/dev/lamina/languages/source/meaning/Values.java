package dev.lamina.languages.source.meaning;

import dev.lamina.languages.source.Type;
import io.vavr.Tuple;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Source's values in an interpreter. Numbers, booleans and strings are Java's own, and a function
 * is a {@link FunctionValue}.
 */
public final class Values {
  /** The two values that are alone in their type. */
  public enum Constant {
    NULL,
    UNDEFINED
  }

  /** Equal only to itself. */
  public static class Array {
    private final boolean mayBePair;
    private Object[] elements;
    private int length;

    Array(Object[] elements, boolean mayBePair) {
      this.elements = elements;
      this.length = elements.length;
      this.mayBePair = mayBePair;
    }

    public int length() {
      return length;
    }

    public List<Object> elements() {
      return List.tabulate(length, this::get);
    }

    Object get(int index) {
      return index < length ? elements[index] : Constant.UNDEFINED;
    }

    /** Lengthens the array with undefined if need be. Gives undefined. */
    public Object set(int index, Object value) {
      if (index >= elements.length) {
        elements = Arrays.copyOf(elements, 2 * index + 1);
        Arrays.fill(elements, length, elements.length, Constant.UNDEFINED);
      }
      elements[index] = value;
      length = Math.max(length, index + 1);
      return Constant.UNDEFINED;
    }

    /** Whether this is a pair, or was one before it grew. */
    boolean hasHeadAndTail() {
      return mayBePair && length >= 2;
    }
  }

  /** An array that was made as a pair. It stops being one if it grows. */
  public static final class Pair extends Array {
    public Pair(Object head, Object tail) {
      super(new Object[] {head, tail}, true);
    }

    public Object head() {
      return get(0);
    }

    public Object tail() {
      return get(1);
    }
  }

  static final class Cell {
    @Nullable Object content;

    Cell(@Nullable Object content) {
      this.content = content;
    }

    Object read(Frame frame) {
      return Option.of(content).getOrElseThrow(() -> frame.stuck("an empty cell is read"));
    }

    Object write(Object value) {
      content = value;
      return value;
    }
  }

  private Values() {}

  /** An array that is no pair has no narrower type than {@code ANY}. */
  public static Type typeOf(Object value) {
    if (value instanceof Constant) {
      return value == Constant.NULL ? Type.NULL : Type.UNDEFINED;
    } else if (value instanceof Array array) {
      return array.mayBePair && array.length == 2 ? Type.PAIR : Type.ANY;
    }
    return value instanceof Double
        ? Type.NUMBER
        : value instanceof Boolean
            ? Type.BOOLEAN
            : value instanceof String
                ? Type.STRING
                : value instanceof Cell
                    ? Type.CELL
                    : value instanceof Site ? Type.SITE : Type.FUNCTION;
  }

  public static Object list(List<Object> items) {
    return items.<Object>foldRight(Constant.NULL, Pair::new);
  }

  /** The items of a list, whose links are pairs or arrays of two. It must not be circular. */
  public static List<Object> items(Object list) {
    return List.unfoldRight(
        list,
        rest ->
            rest instanceof Array link && link.length == 2
                ? Option.some(Tuple.of(link.get(0), link.get(1)))
                : Option.none());
  }

  static boolean isOnHeap(Object value) {
    return value instanceof String
        || value instanceof Array
        || value instanceof Cell
        || value instanceof FunctionValue;
  }
}
