package dev.lamina.frontend.swat;

import dev.lamina.languages.swat.Operator;
import dev.lamina.languages.swat.Swat;
import dev.lamina.languages.swat.Type;
import io.vavr.control.Option;

/**
 * What to do about an expression of the wrong type. Where a conversion loses something, they say.
 */
final class ConversionHints {
  private ConversionHints() {}

  static Option<String> converting(TypedExpr given, Type wanted) {
    if (given.type() == Type.VOID) {
      return whyVoid(given.expr());
    } else if (wanted == Type.VOID) {
      return Option.none();
    } else if (wanted == Type.F32 && isPromotedByLiteral(given.expr())) {
      return Option.some(
          "a number such as 0.5 is an f64, and promotes an f32 beside it; write F.0.5");
    }
    return respelling(given.expr(), wanted)
        .orElse(() -> Option.some(conversion(given.type(), wanted, "it")));
  }

  /** Of two that must agree, it is the narrower or the integer that should be converted. */
  static Option<String> agreeing(TypedExpr given, Type others) {
    Type type = given.type();
    if (type == Type.VOID || others == Type.VOID || type.compareTo(others) < 0) {
      return converting(given, others);
    }
    return respelling(given.expr(), others)
        .orElse(() -> Option.some(conversion(others, type, "the " + others)));
  }

  static Option<String> testing(TypedExpr given, String predicate) {
    return given.type() == Type.VOID
        ? whyVoid(given.expr())
        : Option.some("(" + predicate + " ...) compares a number of any type with zero");
  }

  private static boolean isPromotedByLiteral(Swat.Expr expr) {
    return expr.descendants(Swat.Apply.class)
        .map(Swat.Apply::operands)
        .filter(operands -> operands.exists(Swat.F64.class::isInstance))
        .flatMap(operands -> operands)
        .exists(it -> it instanceof Swat.Apply apply && apply.operator() == Operator.F32_TO_F64);
  }

  private static String conversion(Type from, Type to, String what) {
    String loss;
    if (Widening.promotes(from, to)) {
      loss = from == Type.I32 ? ", and (u32->" + to + " ...) does so for an unsigned one" : "";
    } else if (to.isInteger()) {
      loss = from.isInteger() ? ", but keeps only the low 32 bits" : ", but drops the fraction";
    } else {
      loss = ", but may round";
    }
    return "(" + from + "->" + to + " ...) converts " + what + loss;
  }

  /** The same number as a literal of another type. */
  private static Option<String> respelling(Swat.Expr expr, Type wanted) {
    Option<String> digits = Option.none();
    if (expr instanceof Swat.I64 literal && wanted == Type.I32) {
      long value = literal.value();
      digits = Option.when(value == (int) value || value >>> Integer.SIZE == 0, "I." + value);
    } else if (expr instanceof Swat.F64 literal && wanted == Type.F32) {
      double value = literal.value();
      String special = Double.isNaN(value) ? "+nan.0" : value > 0 ? "+inf.0" : "-inf.0";
      digits =
          Option.when(
              Double.isFinite(value) == Float.isFinite((float) value),
              "F." + (Double.isFinite(value) ? String.valueOf(value) : special));
    } else if (expr instanceof Swat.F64 literal && wanted.isInteger()) {
      int whole = (int) literal.value();
      digits = Option.when(whole == literal.value(), String.valueOf(whole));
    }
    return digits.map(text -> "as an " + wanted + ", this number is written " + text);
  }

  private static Option<String> whyVoid(Swat.Expr expr) {
    if (expr instanceof Swat.Begin begin) {
      return begin.steps().lastOption().flatMap(ConversionHints::whyVoid);
    } else if (expr instanceof Swat.Let let) {
      return whyVoid(let.body());
    } else if (expr instanceof Swat.LetStar let) {
      return whyVoid(let.body());
    } else if (expr instanceof Swat.Call call) {
      return Option.some(call.function() + " gives no value unless its signature ends in -> TYPE");
    } else if (expr instanceof Swat.If conditional) {
      return conditional.otherwise().equals(TypedExpr.NOTHING.expr())
          ? Option.some("an if gives a value only if it has both arms")
          : whyVoid(conditional.then());
    } else if (expr instanceof Swat.While
        || expr instanceof Swat.LabelledWhile
        || expr instanceof Swat.Loop) {
      return Option.some("a loop gives a value by (break VALUE), and a while gives none");
    }
    return Option.when(
        expr instanceof Swat.Assign
            || expr instanceof Swat.Increment
            || expr instanceof Swat.Adjust,
        "set!, inc! and dec! give no value; put the variable after them");
  }
}
