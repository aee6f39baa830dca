package dev.lamina.frontend.source.internal.types;

import dev.lamina.frontend.source.internal.types.StaticType.Basic;
import dev.lamina.frontend.source.internal.types.StaticType.Literal;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.Position;
import dev.lamina.languages.source.Operator;
import dev.lamina.languages.source.Type;
import dev.lamina.languages.source.Typed.Binary;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** What it takes for a type to fit, and the rules of the binary operators. */
public record TypeRules(Clashes clashes) {
  private static final List<StaticType> ADDABLE = List.of(Basic.NUMBER, Basic.STRING);

  /** An error is on the first line of its construct, and there at the faulty part if it can be. */
  static Position blame(Position construct, Position part) {
    return part.line() == construct.line() ? part : construct;
  }

  static String count(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  boolean overlap(StaticType actual, StaticType expected, Position use) {
    return new Overlap(use).test(actual, expected);
  }

  List<StaticType> alternatives(StaticType type, Position use) {
    return new Overlap(use).alternatives(type);
  }

  void report(Position position, String message) {
    clashes.report(new Diagnostic(position, message));
  }

  /** Reports {@code what} unless its type may be the expected one, and says whether it may. */
  public boolean require(StaticType actual, StaticType expected, Position position, String what) {
    if (overlap(actual, expected, position)) {
      return true;
    }
    StaticType wide = StaticType.union(actual.members().map(StaticType::widened));
    report(position, mismatch(what, expected, overlap(wide, expected, position) ? actual : wide));
    return false;
  }

  public static String mismatch(String what, StaticType expected, StaticType actual) {
    return what
        + " must have type "
        + TypeText.quote(expected)
        + ", but has type "
        + TypeText.quote(actual);
  }

  public static String missingReturn(StaticType result) {
    return "this function must return a value of type "
        + TypeText.quote(result)
        + ", but ends without 'return'";
  }

  public static String badCast(StaticType original, StaticType target) {
    return "cannot cast " + TypeText.quote(original) + " to " + TypeText.quote(target);
  }

  /** Where strings will do too, the first operand that is plainly one or a number decides. */
  public StaticType binary(Binary e, StaticType left, StaticType right) {
    Operator operator = e.operator();
    Position at = e.position();
    Option<StaticType> decided =
        operator.takesStrings()
            ? plainly(left, at).orElse(() -> plainly(right, at))
            : Option.some(Basic.NUMBER);
    StaticType operands = decided.getOrElse(() -> StaticType.union(ADDABLE));
    String role = " operand of '" + operator + "'";
    boolean leftFits = require(left, operands, at, "the left" + role);
    boolean rightFits =
        require(right, operands, blame(at, e.right().position()), "the right" + role);
    if (operator.onNumbers().result() != Type.BOOLEAN) {
      return operands;
    }
    if (leftFits
        && rightFits
        && !ADDABLE.exists(both -> overlap(left, both, at) && overlap(right, both, at))) {
      report(
          at,
          "'"
              + operator
              + "' compares two numbers or two strings, not "
              + TypeText.quote(left)
              + " and "
              + TypeText.quote(right));
    }
    return Basic.BOOLEAN;
  }

  /** The definition's rules for + pass over a union of literals, such as 1 | 2. */
  private Option<StaticType> plainly(StaticType type, Position use) {
    List<StaticType> all = alternatives(type, use);
    boolean isEnumeration =
        all.forAll(Literal.class::isInstance)
            && all.distinctBy(each -> ((Literal) each).value()).size() > 1;
    return ADDABLE.find(base -> !isEnumeration && all.forAll(each -> each.widened() == base));
  }
}
