package dev.lamina.languages.source;

import static dev.lamina.languages.source.Type.ANY;
import static dev.lamina.languages.source.Type.BOOLEAN;
import static dev.lamina.languages.source.Type.CELL;
import static dev.lamina.languages.source.Type.FUNCTION;
import static dev.lamina.languages.source.Type.NUMBER;
import static dev.lamina.languages.source.Type.STRING;
import static dev.lamina.languages.source.Type.UNDEFINED;

import dev.lamina.ir.Effect;
import dev.lamina.ir.Effectful;
import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import io.vavr.control.Option;

/**
 * Operations that check nothing, each with its result type and then its operand types. A bundled
 * module writes {@code STRING_LENGTH} as {@code __string_length(s)}.
 */
@SuppressWarnings("ImmutableEnumChecker") // Vavr's lists are immutable.
public enum Primitive implements Effectful {
  ADD(NUMBER, NUMBER, NUMBER),
  SUBTRACT(NUMBER, NUMBER, NUMBER),
  MULTIPLY(NUMBER, NUMBER, NUMBER),
  DIVIDE(NUMBER, NUMBER, NUMBER),
  REMAINDER(NUMBER, NUMBER, NUMBER),
  MIN(NUMBER, NUMBER, NUMBER),
  MAX(NUMBER, NUMBER, NUMBER),
  /** Gives its operand, and so says that it is a number. */
  AS_NUMBER(NUMBER, NUMBER),
  NEGATE(NUMBER, NUMBER),
  ABS(NUMBER, NUMBER),
  SQRT(NUMBER, NUMBER),
  FLOOR(NUMBER, NUMBER),
  CEIL(NUMBER, NUMBER),
  TRUNC(NUMBER, NUMBER),
  EQUAL(BOOLEAN, NUMBER, NUMBER),
  NOT_EQUAL(BOOLEAN, NUMBER, NUMBER),
  LESS(BOOLEAN, NUMBER, NUMBER),
  LESS_OR_EQUAL(BOOLEAN, NUMBER, NUMBER),
  GREATER(BOOLEAN, NUMBER, NUMBER),
  GREATER_OR_EQUAL(BOOLEAN, NUMBER, NUMBER),
  NOT(BOOLEAN, BOOLEAN),

  IS_UNDEFINED(BOOLEAN, ANY),
  IS_NULL(BOOLEAN, ANY),
  IS_BOOLEAN(BOOLEAN, ANY),
  IS_NUMBER(BOOLEAN, ANY),
  IS_STRING(BOOLEAN, ANY),
  IS_PAIR(BOOLEAN, ANY),
  IS_FUNCTION(BOOLEAN, ANY),
  /** JavaScript's {@code ===}. {@link Origin} says when two functions are identical. */
  IDENTICAL(BOOLEAN, ANY, ANY),

  CONCAT(STRING, STRING, STRING),
  STRING_EQUAL(BOOLEAN, STRING, STRING),
  /** Gives -1, 0 or 1. */
  STRING_COMPARE(NUMBER, STRING, STRING),
  STRING_LENGTH(NUMBER, STRING),
  /** The index must be a whole number within the string. */
  CHAR_AT(STRING, STRING, NUMBER),

  PAIR(Type.PAIR, ANY, ANY),
  HEAD(ANY, Type.PAIR),
  TAIL(ANY, Type.PAIR),
  /** A pair whose tail is null for now. Nothing else may see it until its tail is final. */
  OPEN_PAIR(Type.PAIR, ANY),
  /** Gives an open pair its tail. */
  SET_TAIL(UNDEFINED, Type.PAIR, ANY),

  /** The fewest arguments that a function takes. */
  ARITY(NUMBER, FUNCTION),
  /** From an arity to report and a function of one list, a function of any number of arguments. */
  VARIADIC(FUNCTION, NUMBER, FUNCTION),
  /** The length of a list of arguments. */
  COUNT(NUMBER, ANY),
  /** A list of two values, for an error message. It needs no room, since the program then ends. */
  CULPRITS(ANY, ANY, ANY),

  NEW_CELL(CELL),
  /** At most once for a cell. */
  FILL(UNDEFINED, CELL, ANY),
  IS_FILLED(BOOLEAN, CELL),
  CONTENTS(ANY, CELL);

  private final Type result;
  private final Option<Type> testedType;
  private final List<Type> operands;
  private final Set<Effect> effects;

  Primitive(Type result, Type... operands) {
    this.result = result;
    this.testedType = List.of(Type.values()).find(type -> name().equals("IS_" + type.name()));
    this.operands = List.of(operands);
    this.effects =
        switch (name()) {
          case "CONCAT", "CHAR_AT", "PAIR", "OPEN_PAIR", "VARIADIC", "NEW_CELL" ->
              HashSet.of(Effect.ALLOCATES);
          case "FILL", "SET_TAIL" -> HashSet.of(Effect.WRITES_HEAP);
          case "HEAD", "TAIL", "COUNT", "IS_FILLED", "CONTENTS" -> HashSet.of(Effect.READS_HEAP);
          default -> HashSet.empty();
        };
  }

  /**
   * The primitive that asks whether a value has {@code type}, one that Source programs can name.
   */
  public static Primitive testFor(Type type) {
    return valueOf("IS_" + type.name());
  }

  public Type result() {
    return result;
  }

  public List<Type> operands() {
    return operands;
  }

  /** The type that this asks about, if it is a type test. */
  public Option<Type> testedType() {
    return testedType;
  }

  @Override
  public Set<Effect> effects() {
    return effects;
  }

  /** Whether this makes an object on the heap. */
  public boolean allocates() {
    return effects.contains(Effect.ALLOCATES);
  }

  /** Whether this changes an object, and so matters even if its result is unused. */
  public boolean hasEffect() {
    return effects.contains(Effect.WRITES_HEAP);
  }
}
