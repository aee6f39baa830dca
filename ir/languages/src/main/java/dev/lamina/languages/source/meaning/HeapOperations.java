package dev.lamina.languages.source.meaning;

import dev.lamina.languages.source.Faults;
import dev.lamina.languages.source.Operation;
import dev.lamina.languages.source.Origin;
import dev.lamina.languages.source.Type;
import dev.lamina.languages.source.meaning.Values.Array;
import dev.lamina.languages.source.meaning.Values.Cell;
import dev.lamina.languages.source.meaning.Values.Constant;
import io.vavr.collection.List;

/** The meaning of arrays and of each {@link Operation}. */
public enum HeapOperations {
  /** Source's rule: a pair is an array of two elements, and the other way round. */
  PAIRS_ARE_ARRAYS,
  /** The two are different types. */
  PAIRS_APART;

  private static final double LAST_INDEX = 0xFFFFFFFEL;
  private static final int LONGEST_ARRAY = 100_000;

  private static final FunctionValue SPREADER =
      new FunctionValue() {
        @Override
        public Origin origin() {
          return new Origin(-1, "", Origin.Blame.CALLER, "");
        }

        @Override
        public int arity() {
          return 2;
        }

        @Override
        public Object call(Frame caller, Site site, List<Object> arguments) {
          if (arguments.size() != 2 || !(arguments.last() instanceof Array array)) {
            throw caller.stuck("the spreader is not given a function and an array");
          }
          Object callee = caller.check(site, Type.FUNCTION, arguments.head(), Faults.CALLEE);
          return caller.call(site, callee, array.elements());
        }
      };

  public Array array(List<Object> items) {
    return new Array(items.toJavaArray(), this == PAIRS_ARE_ARRAYS);
  }

  public Object apply(Frame frame, Operation operation, List<Object> operands) {
    Operations.assumeAll(frame, operation, operation.operands(), operands);
    Object a = operands.isEmpty() ? Constant.UNDEFINED : operands.head();
    Object z = operands.isEmpty() ? Constant.UNDEFINED : operands.last();
    return switch (operation) {
      case MAKE_CELL -> new Cell(a);
      case GET -> ((Cell) a).read(frame);
      case SET -> ((Cell) z).write(a);
      case REPLACE_HEAD -> ((Array) a).set(0, z);
      case REPLACE_TAIL -> ((Array) a).set(1, z);
      case IS_ARRAY -> isArray(frame, a);
      case IS_INDEX -> isIndex(a);
      case ARRAY_LENGTH -> (double) assumeArray(frame, a).length();
      case ELEMENT -> assumeArray(frame, a).get(assumeIndex(frame, z));
      case SET_ELEMENT -> set(frame, assumeArray(frame, a), assumeIndex(frame, operands.get(1)), z);
      case ELEMENT_WITHIN -> assumeArray(frame, a).get(assumeWithin(frame, a, z));
      case SET_ELEMENT_WITHIN ->
          assumeArray(frame, a).set(assumeWithin(frame, a, operands.get(1)), z);
      case APPEND_ALL -> appendAll(frame, assumeArray(frame, a), assumeArray(frame, z));
      case ARRAY_OF_LIST -> array(Values.items(a));
      case SPREADER -> SPREADER;
    };
  }

  /** An operation on an array and an index, which the production {@code rule} checks first. */
  public static Object checked(
      Frame frame, Object rule, Operation operation, List<Object> operands) {
    requireArray(frame, rule, operands.head(), Faults.NO_ARRAY);
    if (!isIndex(operands.get(1))) {
      throw frame.fail(frame.site(rule), Faults.NO_INDEX, operands.get(1));
    }
    return PAIRS_ARE_ARRAYS.apply(frame, operation, operands);
  }

  public static Object requireArray(Frame frame, Object rule, Object value, String message) {
    if (!PAIRS_ARE_ARRAYS.isArray(frame, value)) {
      throw frame.fail(frame.site(rule), message, value);
    }
    return value;
  }

  /** The function that hands {@code fixed} its last arguments as one array. */
  public static FunctionValue withRest(FunctionValue fixed) {
    int least = fixed.arity() - 1;
    return new FunctionValue() {
      @Override
      public Origin origin() {
        return fixed.origin();
      }

      @Override
      public int arity() {
        return least;
      }

      @Override
      public boolean isVariadic() {
        return true;
      }

      @Override
      public Object call(Frame caller, Site site, List<Object> arguments) {
        if (arguments.size() < least) {
          throw caller.fail(
              site, Faults.tooFew(origin(), least, arguments.size()), Constant.UNDEFINED);
        }
        Array rest = PAIRS_ARE_ARRAYS.array(arguments.drop(least));
        return fixed.call(caller, site, arguments.take(least).append(rest));
      }
    };
  }

  /** No program sees a cell, so compiled code need not tell one from an array. */
  private boolean isArray(Frame frame, Object value) {
    if (value instanceof Cell) {
      throw frame.stuck("a cell is used as a value of the program");
    }
    return value instanceof Array && (this == PAIRS_ARE_ARRAYS || !(value instanceof Values.Pair));
  }

  public static boolean isIndex(Object value) {
    return value instanceof Double n && n >= 0 && n <= LAST_INDEX && n == Math.rint(n);
  }

  private Array assumeArray(Frame frame, Object value) {
    if (!isArray(frame, value)) {
      throw frame.stuck(Values.typeOf(value).phrase() + " is used, unchecked, as an array");
    }
    return (Array) value;
  }

  /** An index that is too large for an int is past the end of any array here, as the largest is. */
  private static int assumeIndex(Frame frame, Object value) {
    if (!isIndex(value)) {
      throw frame.stuck(value + " is used, unchecked, as an index");
    }
    return ((Double) value).intValue();
  }

  private int assumeWithin(Frame frame, Object array, Object index) {
    if (assumeIndex(frame, index) >= assumeArray(frame, array).length()) {
      throw frame.stuck(index + " is used, unchecked, as an index below the length");
    }
    return assumeIndex(frame, index);
  }

  private static Object set(Frame frame, Array array, int index, Object value) {
    if (index >= LONGEST_ARRAY) {
      throw frame.machine.execution.inconclusive("an array grew too long for the interpreter");
    }
    return array.set(index, value);
  }

  private static Array appendAll(Frame frame, Array array, Array more) {
    more.elements().forEach(each -> set(frame, array, array.length(), each));
    return array;
  }
}
