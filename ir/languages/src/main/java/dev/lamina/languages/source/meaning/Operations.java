package dev.lamina.languages.source.meaning;

import dev.lamina.languages.source.Faults;
import dev.lamina.languages.source.Operator;
import dev.lamina.languages.source.Origin;
import dev.lamina.languages.source.Primitive;
import dev.lamina.languages.source.Type;
import dev.lamina.languages.source.meaning.Values.Cell;
import dev.lamina.languages.source.meaning.Values.Constant;
import dev.lamina.languages.source.meaning.Values.Pair;
import io.vavr.collection.List;

/** The meaning of the operators and the primitives. */
public final class Operations {
  // Java's strings have no ropes, so a program that builds long ones would take quadratic time.
  private static final int LONGEST_STRING = 100_000;

  private record Variadic(int arity, FunctionValue ofList) implements FunctionValue {
    @Override
    public Origin origin() {
      return ofList.origin();
    }

    @Override
    public boolean isVariadic() {
      return true;
    }

    @Override
    public List<Object> retained() {
      return ofList.retained();
    }

    @Override
    public Object call(Frame caller, Site site, List<Object> arguments) {
      return ofList.call(caller, site, List.of(Values.list(arguments)));
    }
  }

  private Operations() {}

  public static Object binary(
      Frame frame, Site site, Operator operator, Object left, Object right) {
    if (left instanceof Double a && right instanceof Double b) {
      return arithmetic(operator.onNumbers(), a, b);
    } else if (!operator.takesStrings()) {
      frame.check(site, Type.NUMBER, left, Faults.leftOf(operator));
      throw frame.fail(site, Faults.mismatch(Type.NUMBER, Faults.rightOf(operator)), right);
    } else if (left instanceof String a && right instanceof String b) {
      return operator == Operator.PLUS
          ? concat(frame, a, b)
          : arithmetic(operator.onNumbers(), a.compareTo(b), 0);
    }
    throw frame.fail(site, Faults.mixedOperands(operator), Values.list(List.of(left, right)));
  }

  public static Object apply(Frame frame, Primitive primitive, List<Object> operands) {
    assumeAll(frame, primitive, primitive.operands(), operands);
    Object a = operands.isEmpty() ? Constant.UNDEFINED : operands.head();
    Object b = operands.isEmpty() ? Constant.UNDEFINED : operands.last();
    return switch (primitive) {
      case NOT -> !(Boolean) a;
      case IS_UNDEFINED, IS_NULL, IS_BOOLEAN, IS_NUMBER, IS_STRING, IS_PAIR, IS_FUNCTION ->
          primitive.testedType().contains(Values.typeOf(a));
      case IDENTICAL -> identical(frame, a, b);
      case CONCAT -> concat(frame, (String) a, (String) b);
      case STRING_EQUAL -> a.equals(b);
      case STRING_COMPARE -> (double) Integer.signum(((String) a).compareTo((String) b));
      case STRING_LENGTH -> (double) ((String) a).length();
      case CHAR_AT -> charAt(frame, (String) a, (Double) b);
      case PAIR -> new Pair(a, b);
      case OPEN_PAIR -> new Pair(a, Constant.NULL);
      case SET_TAIL -> ((Values.Array) a).set(1, b);
      case HEAD -> ((Values.Array) a).get(0);
      case TAIL -> ((Values.Array) a).get(1);
      case ARITY -> (double) ((FunctionValue) a).arity();
      case VARIADIC -> new Variadic(((Double) a).intValue(), (FunctionValue) b);
      case COUNT -> (double) Values.items(a).size();
      case CULPRITS -> Values.list(operands);
      case NEW_CELL -> new Cell(null);
      case FILL -> fill(frame, (Cell) a, b);
      case IS_FILLED -> ((Cell) a).content != null;
      case CONTENTS -> ((Cell) a).read(frame);
      default -> arithmetic(primitive, (Double) a, (Double) b);
    };
  }

  /** A pair that has grown since it was checked still has its head and its tail. */
  static void assumeAll(Frame frame, Object operation, List<Type> types, List<Object> operands) {
    if (operands.size() != types.size()) {
      throw frame.stuck(operation + " is given " + operands.size() + " operands");
    }
    types.zipWith(
        operands,
        (type, value) ->
            type == Type.PAIR && value instanceof Values.Array array && array.hasHeadAndTail()
                ? value
                : frame.assume(type, value));
  }

  /** A primitive on numbers. One that takes a single number ignores {@code b}. */
  public static Object arithmetic(Primitive primitive, double a, double b) {
    return switch (primitive) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case REMAINDER -> a % b;
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case AS_NUMBER -> a;
      case NEGATE -> -a;
      case ABS -> Math.abs(a);
      case SQRT -> Math.sqrt(a);
      case FLOOR -> Math.floor(a);
      case CEIL -> Math.ceil(a);
      case TRUNC -> a < 0 ? Math.ceil(a) : Math.floor(a);
      case EQUAL -> a == b;
      case NOT_EQUAL -> a != b;
      case LESS -> a < b;
      case LESS_OR_EQUAL -> a <= b;
      case GREATER -> a > b;
      case GREATER_OR_EQUAL -> a >= b;
      default -> throw new IllegalArgumentException(primitive + " is not arithmetic");
    };
  }

  private static boolean identical(Frame frame, Object a, Object b) {
    if (a instanceof FunctionValue f && b instanceof FunctionValue g) {
      return frame.machine.identity.holds(f, g);
    }
    return (a instanceof Double x && b instanceof Double y)
        ? x.doubleValue() == y.doubleValue()
        : a.equals(b);
  }

  private static String concat(Frame frame, String a, String b) {
    if (a.length() + b.length() > LONGEST_STRING) {
      throw frame.machine.execution.inconclusive("a string grew too long for the interpreter");
    }
    return a + b;
  }

  private static String charAt(Frame frame, String text, double index) {
    if (index != (int) index || index < 0 || index >= text.length()) {
      throw frame.stuck("a string has no character at " + index);
    }
    return String.valueOf(text.charAt((int) index));
  }

  private static Object fill(Frame frame, Cell cell, Object content) {
    if (cell.content != null) {
      throw frame.stuck("a cell is filled twice");
    }
    cell.content = content;
    return Constant.UNDEFINED;
  }
}
