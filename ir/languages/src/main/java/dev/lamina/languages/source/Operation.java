package dev.lamina.languages.source;

import static dev.lamina.ir.Effect.ALLOCATES;
import static dev.lamina.ir.Effect.READS_HEAP;
import static dev.lamina.ir.Effect.WRITES_HEAP;
import static dev.lamina.languages.source.Type.ANY;
import static dev.lamina.languages.source.Type.BOOLEAN;
import static dev.lamina.languages.source.Type.CELL;
import static dev.lamina.languages.source.Type.FUNCTION;
import static dev.lamina.languages.source.Type.NUMBER;
import static dev.lamina.languages.source.Type.PAIR;
import static dev.lamina.languages.source.Type.UNDEFINED;

import dev.lamina.ir.Effect;
import dev.lamina.ir.Effectful;
import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import io.vavr.collection.Set;

/**
 * What Source §3 adds to the {@link Primitive}s: the operations on data that can change. They too
 * check nothing. Each has its effects, its result type and its operand types, where an array counts
 * as any value. A bundled module writes {@code ARRAY_LENGTH} as {@code __array_length(a)}.
 */
@SuppressWarnings("ImmutableEnumChecker") // Vavr's collections are immutable.
public enum Operation implements Effectful {
  /** Makes the cell of a variable that is assigned, with its first value. */
  MAKE_CELL(HashSet.of(ALLOCATES), CELL, ANY),
  GET(HashSet.of(READS_HEAP), ANY, CELL),
  /** Takes the value first, since an assignment evaluates that first. Gives the value. */
  SET(HashSet.of(WRITES_HEAP), ANY, ANY, CELL),

  REPLACE_HEAD(HashSet.of(WRITES_HEAP), UNDEFINED, PAIR, ANY),
  REPLACE_TAIL(HashSet.of(WRITES_HEAP), UNDEFINED, PAIR, ANY),

  IS_ARRAY(HashSet.empty(), BOOLEAN, ANY),
  /** Whether this is a whole number from 0 to 2^32 - 2. */
  IS_INDEX(HashSet.empty(), BOOLEAN, ANY),
  ARRAY_LENGTH(HashSet.of(READS_HEAP), NUMBER, ANY),
  /** Gives undefined past the end. */
  ELEMENT(HashSet.of(READS_HEAP), ANY, ANY, NUMBER),
  /** Past the end, it first lengthens the array with undefined. */
  SET_ELEMENT(HashSet.of(WRITES_HEAP), UNDEFINED, ANY, NUMBER, ANY),
  /** The index must be below the length. */
  ELEMENT_WITHIN(HashSet.of(READS_HEAP), ANY, ANY, NUMBER),
  /** The index must be below the length. */
  SET_ELEMENT_WITHIN(HashSet.of(WRITES_HEAP), UNDEFINED, ANY, NUMBER, ANY),
  /** Lengthens the first array with the elements of the second, and gives the first. */
  APPEND_ALL(HashSet.of(READS_HEAP, WRITES_HEAP), ANY, ANY, ANY),
  /** A new array of the items of a list of arguments. */
  ARRAY_OF_LIST(HashSet.of(READS_HEAP, ALLOCATES), ANY, ANY),
  /** The function {@code (f, array) => f(...array)}. It checks {@code f}, but not the array. */
  SPREADER(HashSet.empty(), FUNCTION);

  private final Set<Effect> effects;
  private final Type result;
  private final List<Type> operands;

  Operation(Set<Effect> effects, Type result, Type... operands) {
    this.effects = effects;
    this.result = result;
    this.operands = List.of(operands);
  }

  public Type result() {
    return result;
  }

  public List<Type> operands() {
    return operands;
  }

  @Override
  public Set<Effect> effects() {
    return effects;
  }
}
