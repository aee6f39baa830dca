package dev.lamina.languages.blocks;

import static dev.lamina.languages.blocks.Type.Kind.BOOL;
import static dev.lamina.languages.blocks.Type.Kind.CHAR;
import static dev.lamina.languages.blocks.Type.Kind.FLOAT;
import static dev.lamina.languages.blocks.Type.Kind.INT;
import static dev.lamina.languages.blocks.Type.Kind.POINTER;
import static dev.lamina.languages.blocks.Type.Kind.UNKNOWN;
import static java.lang.Double.doubleToRawLongBits;
import static java.lang.Double.longBitsToDouble;

import dev.lamina.ir.Effect;
import dev.lamina.ir.Effectful;
import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import io.vavr.control.Option;
import java.util.Locale;

/**
 * The operations, under Bril's names. A value is its bits in a {@code long}: a boolean is 0 or 1,
 * and a character is its code point.
 */
@SuppressWarnings("ImmutableEnumChecker") // Types and Vavr's lists are immutable.
public enum Operator implements Effectful {
  ADD(Type.INT, INT, INT),
  SUB(Type.INT, INT, INT),
  MUL(Type.INT, INT, INT),
  /** Rounds towards zero, and fails for a divisor of 0. */
  DIV(Type.INT, INT, INT),
  EQ(Type.BOOL, INT, INT),
  LT(Type.BOOL, INT, INT),
  GT(Type.BOOL, INT, INT),
  LE(Type.BOOL, INT, INT),
  GE(Type.BOOL, INT, INT),
  NOT(Type.BOOL, BOOL),
  AND(Type.BOOL, BOOL, BOOL),
  OR(Type.BOOL, BOOL, BOOL),
  FADD(Type.FLOAT, FLOAT, FLOAT),
  FSUB(Type.FLOAT, FLOAT, FLOAT),
  FMUL(Type.FLOAT, FLOAT, FLOAT),
  FDIV(Type.FLOAT, FLOAT, FLOAT),
  FEQ(Type.BOOL, FLOAT, FLOAT),
  FLT(Type.BOOL, FLOAT, FLOAT),
  FGT(Type.BOOL, FLOAT, FLOAT),
  FLE(Type.BOOL, FLOAT, FLOAT),
  FGE(Type.BOOL, FLOAT, FLOAT),
  CEQ(Type.BOOL, CHAR, CHAR),
  CLT(Type.BOOL, CHAR, CHAR),
  CGT(Type.BOOL, CHAR, CHAR),
  CLE(Type.BOOL, CHAR, CHAR),
  CGE(Type.BOOL, CHAR, CHAR),
  CHAR2INT(Type.INT, CHAR),
  /** Has no meaning for a number that is no character's. */
  INT2CHAR(Type.CHAR, INT),
  FLOAT2BITS(Type.INT, FLOAT),
  BITS2FLOAT(Type.FLOAT, INT),
  /** Gives a pointer to so many new cells, of the type that it is assigned as. */
  ALLOC(Type.UNKNOWN, INT),
  PTRADD(Type.UNKNOWN, POINTER, INT),
  LOAD(Type.UNKNOWN, POINTER),
  STORE(Type.UNKNOWN, POINTER, UNKNOWN),
  FREE(Type.UNKNOWN, POINTER),
  /** Prints any number of values on one line. */
  PRINT(Type.UNKNOWN);

  private final Type result;

  private final List<Type.Kind> operands;

  Operator(Type result, Type.Kind... operands) {
    this.result = result;
    this.operands = List.of(operands);
  }

  public boolean takes(int count) {
    return this == PRINT || count == operands.size();
  }

  /** What it needs each of {@code count} operands to be; {@code UNKNOWN} for anything. */
  public List<Type.Kind> operands(int count) {
    return operands.padTo(count, UNKNOWN);
  }

  public boolean hasResult() {
    return this != STORE && this != FREE && this != PRINT;
  }

  /** The type of the result, given the first operand's and the one that it is assigned as. */
  public Type result(Type first, Type declared) {
    return switch (this) {
      case ALLOC -> declared.kind() == POINTER ? declared : Type.UNKNOWN;
      case PTRADD -> first;
      case LOAD -> declared.fits(first.element()) ? declared : first.element();
      default -> result;
    };
  }

  public boolean isCommutative() {
    return switch (this) {
      case ADD, MUL, EQ, AND, OR, FEQ, CEQ -> true;
      default -> false;
    };
  }

  /** Whether it has a value on any operands, which depends on nothing else. */
  public boolean isTotal() {
    return this == PTRADD || (result.isKnown() && this != DIV && this != INT2CHAR);
  }

  /** The result for these operands, if they decide it. An operator of one ignores {@code b}. */
  public Option<Long> fold(long a, long b) {
    boolean isDefined = this == DIV ? b != 0 : this == INT2CHAR ? isCharacter(a) : result.isKnown();
    return Option.when(isDefined, () -> apply(a, b));
  }

  /** The result, for operands on which it has one. */
  public long apply(long a, long b) {
    return switch (this) {
      case ADD -> a + b;
      case SUB -> a - b;
      case MUL -> a * b;
      case DIV -> a / b;
      case EQ, CEQ -> bit(a == b);
      case LT, CLT -> bit(a < b);
      case GT, CGT -> bit(a > b);
      case LE, CLE -> bit(a <= b);
      case GE, CGE -> bit(a >= b);
      case NOT -> a ^ 1;
      case AND -> a & b;
      case OR -> a | b;
      case FADD -> doubleToRawLongBits(longBitsToDouble(a) + longBitsToDouble(b));
      case FSUB -> doubleToRawLongBits(longBitsToDouble(a) - longBitsToDouble(b));
      case FMUL -> doubleToRawLongBits(longBitsToDouble(a) * longBitsToDouble(b));
      case FDIV -> doubleToRawLongBits(longBitsToDouble(a) / longBitsToDouble(b));
      case FEQ -> bit(longBitsToDouble(a) == longBitsToDouble(b));
      case FLT -> bit(longBitsToDouble(a) < longBitsToDouble(b));
      case FGT -> bit(longBitsToDouble(a) > longBitsToDouble(b));
      case FLE -> bit(longBitsToDouble(a) <= longBitsToDouble(b));
      case FGE -> bit(longBitsToDouble(a) >= longBitsToDouble(b));
      case CHAR2INT, INT2CHAR, FLOAT2BITS, BITS2FLOAT -> a;
      case ALLOC, PTRADD, LOAD, STORE, FREE, PRINT ->
          throw new IllegalStateException(this + " is no arithmetic");
    };
  }

  /** Whether {@code code} is a Unicode scalar value. */
  public static boolean isCharacter(long code) {
    return code >= 0
        && code <= Character.MAX_CODE_POINT
        && (code < Character.MIN_SURROGATE || code > Character.MAX_SURROGATE);
  }

  private static long bit(boolean holds) {
    return holds ? 1 : 0;
  }

  /** A bad access has no meaning, so it is no effect that a pass must keep. */
  @Override
  public Set<Effect> effects() {
    return switch (this) {
      case DIV -> HashSet.of(Effect.MAY_FAIL);
      case ALLOC -> HashSet.of(Effect.ALLOCATES);
      case LOAD -> HashSet.of(Effect.READS_HEAP);
      case STORE, FREE -> HashSet.of(Effect.WRITES_HEAP);
      case PRINT -> HashSet.of(Effect.INPUT_OUTPUT);
      default -> HashSet.empty();
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
