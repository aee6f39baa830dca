package dev.lamina.languages.source;

import dev.lamina.ir.Name;

/**
 * The wording of run-time errors, which interpreters and compiled code share. In a message, {@link
 * #CULPRIT} stands for a description of the offending value, and {@link #CULPRITS} for those of the
 * items of a list.
 */
public final class Faults {
  public static final String CULPRIT = "{}";
  public static final String CULPRITS = "{*}";

  public static final String CONDITION = "as the condition";
  public static final String CALLEE = "to call";

  public static final String NO_ARRAY = "expected an array before '[', but got " + CULPRIT;
  public static final String NO_INDEX =
      "expected a whole number from 0 to 4294967294 as the index, but got " + CULPRIT;
  public static final String NOT_SPREADABLE = "expected an array after '...', but got " + CULPRIT;

  private Faults() {}

  public static String mismatch(Type expected, String role) {
    return "expected " + expected.phrase() + " " + role + ", but got " + CULPRIT;
  }

  public static String mixedOperands(Operator operator) {
    return "expected two numbers or two strings for '" + operator + "', but got " + CULPRITS;
  }

  public static String leftOf(Operator operator) {
    return "on the left of '" + operator + "'";
  }

  public static String rightOf(Operator operator) {
    return "on the right of '" + operator + "'";
  }

  public static String after(String operator) {
    return "after '" + operator + "'";
  }

  /** The role of the argument at {@code index}, counted from 0, among {@code count}. */
  public static String argument(Origin function, int index, int count) {
    return (count == 1 ? "as the argument" : "as argument " + (index + 1))
        + " of "
        + function.name();
  }

  public static String wrongCount(Origin function, int expected, int given) {
    return expects(function, "", expected, given);
  }

  /** For a function with a rest parameter. */
  public static String tooFew(Origin function, int least, int given) {
    return expects(function, "at least ", least, given);
  }

  private static String expects(Origin function, String bound, int expected, int given) {
    return (function.name().isEmpty() ? "the function" : function.name())
        + " expects "
        + bound
        + expected
        + (expected == 1 ? " argument" : " arguments")
        + ", but got "
        + given;
  }

  public static String noOverload(Origin function) {
    return "no declaration of " + function.name() + " accepts the arguments (" + CULPRITS + ")";
  }

  public static String earlyRead(Name name) {
    return "cannot read '" + name.text() + "' before its declaration";
  }
}
