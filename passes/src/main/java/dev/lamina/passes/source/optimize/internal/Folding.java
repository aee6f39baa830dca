package dev.lamina.passes.source.optimize.internal;

import dev.lamina.languages.source.Core;
import dev.lamina.languages.source.Primitive;
import dev.lamina.languages.source.Type;
import dev.lamina.languages.source.meaning.Operations;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** Works out primitives whose result is plain from their operands. */
public final class Folding implements Core {
  private static final int LONGEST_TEXT = 200;

  private Folding() {}

  public static Option<Expr> of(Primitive primitive, List<Expr> operands) {
    for (Type tested : primitive.testedType()) {
      Type type = operands.head().evidentType();
      return Option.when(
          type != Type.ANY, () -> Trees.after(operands.head(), Bool.of(type == tested)));
    }
    if (primitive == Primitive.IDENTICAL && !(operands.last() instanceof Text)) {
      return identical(operands.head(), operands.last());
    } else if (!operands.isEmpty()
        && operands.head() instanceof Num a
        && operands.last() instanceof Num b
        && primitive.operands().forAll(Type.NUMBER::equals)) {
      Object result = Operations.arithmetic(primitive, a.value(), b.value());
      return Option.some(
          result instanceof Double number ? Num.of(number) : Bool.of((Boolean) result));
    } else if (operands.size() == 2
        && operands.head() instanceof Text a
        && operands.last() instanceof Text b) {
      return onTexts(primitive, a.value(), b.value());
    }
    return primitive == Primitive.NOT && operands.head() instanceof Bool operand
        ? Option.some(Bool.of(!operand.value()))
        : Option.none();
  }

  /** A comparison with null or undefined is a type test, from which later passes learn. */
  private static Option<Expr> identical(Expr a, Expr b) {
    if (b instanceof Null || b instanceof Undefined) {
      return Option.some(Apply.of(Primitive.testFor(b.evidentType()), a));
    }
    return a instanceof Num && b instanceof Num
        ? of(Primitive.EQUAL, List.of(a, b))
        : Option.none();
  }

  private static Option<Expr> onTexts(Primitive primitive, String a, String b) {
    return switch (primitive) {
      case CONCAT -> Option.when(a.length() + b.length() <= LONGEST_TEXT, () -> Text.of(a + b));
      case STRING_EQUAL, IDENTICAL -> Option.some(Bool.of(a.equals(b)));
      case STRING_COMPARE -> Option.some(Num.of(Integer.signum(a.compareTo(b))));
      default -> Option.none();
    };
  }
}
