package dev.lamina.frontend.swat;

import dev.lamina.ir.syntax.Datum.Form;
import dev.lamina.languages.swat.Conversion;
import dev.lamina.languages.swat.Operator;
import dev.lamina.languages.swat.Swat;
import dev.lamina.languages.swat.Synthetic;
import dev.lamina.languages.swat.Type;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The rules that check each operator. */
final class Operators {
  /** An operator on operands of one type. */
  private record Variant(
      String spelling,
      int arity,
      Type type,
      Type result,
      Function<List<Swat.Expr>, Swat.Expr> make) {}

  private static final List<String> UNSIGNED =
      List.of("divu", "remu", "shru", "<u", "<=u", ">u", ">=u");

  static final Map<String, BiFunction<ExprChecker, Form, TypedExpr>> RULES =
      HashMap.<String, BiFunction<ExprChecker, Form, TypedExpr>>of(
              "not", Operators::not, "select", Operators::select)
          .merge(
              variants()
                  .groupBy(Variant::spelling)
                  .<BiFunction<ExprChecker, Form, TypedExpr>>mapValues(
                      variants -> (in, form) -> apply(variants, in, form)));

  private Operators() {}

  private static List<Variant> variants() {
    return List.of(
            List.of(Operator.values())
                .flatMap(it -> it.operandTypes().map(type -> variant(it, type))),
            List.of(Synthetic.values())
                .flatMap(it -> it.operandTypes().map(type -> variant(it, type))),
            List.of(Conversion.values()).map(Operators::variant),
            TypedExpr.NUMBERS.map(type -> zeroTest("zero?", type)),
            TypedExpr.NUMBERS.map(type -> zeroTest("nonzero?", type)),
            TypedExpr.NUMBERS.filter(Type::isInteger).map(Operators::bitNot))
        .flatMap(group -> group);
  }

  private static Variant variant(Operator it, Type type) {
    Type result = Type.of(it.on(type).result());
    return new Variant(
        it.spelling(), it.arity(), type, result, all -> Swat.Apply.of(it, type, all));
  }

  private static Variant variant(Synthetic it, Type type) {
    return new Variant(
        it.spelling(), it.arity(), type, it.result(type), all -> Swat.Synthesize.of(it, type, all));
  }

  private static Variant variant(Conversion it) {
    return new Variant(
        it.spelling(), 1, it.operand(), it.result(), all -> Swat.Convert.of(it, all.head()));
  }

  private static Variant zeroTest(String spelling, Type type) {
    boolean wantsZero = spelling.equals("zero?");
    return new Variant(
        spelling, 1, type, Type.I32, all -> Swat.ZeroTest.of(wantsZero, type, all.head()));
  }

  private static Variant bitNot(Type type) {
    return new Variant("bitnot", 1, type, type, all -> Swat.BitNot.of(type, all.head()));
  }

  private static TypedExpr apply(List<Variant> variants, ExprChecker in, Form form) {
    String spelling = variants.head().spelling();
    List<TypedExpr> operands = in.operands(form, variants.head().arity());
    Type type = operandType(operands, variants.map(Variant::type), "an operand of " + spelling);
    Variant chosen = variants.find(each -> each.type() == type).get();
    String role = "like the first, the second operand of " + spelling;
    List<Swat.Expr> code =
        operands.map(each -> Widening.promoted(each, type, UNSIGNED.contains(spelling), role));
    return new TypedExpr(chosen.make().apply(code), chosen.result());
  }

  /** If the operands disagree, it is the first one's, so that the second is reported. */
  private static Type operandType(List<TypedExpr> operands, List<Type> allowed, String role) {
    return Widening.ofOperands(operands, allowed)
        .getOrElse(() -> operands.map(each -> each.among(allowed, role)).head().type());
  }

  private static TypedExpr not(ExprChecker in, Form form) {
    TypedExpr operand = in.operands(form, 1).head();
    Swat.Expr code =
        operand.as(Type.I32, "the operand of not", () -> ConversionHints.testing(operand, "zero?"));
    return new TypedExpr(Swat.ZeroTest.of(true, Type.I32, code), Type.I32);
  }

  private static TypedExpr select(ExprChecker in, Form form) {
    List<TypedExpr> operands = in.operands(form, 3);
    Swat.Expr test = operands.head().asTest("the test of select");
    List<TypedExpr> values = operands.tail();
    Type type = operandType(values, TypedExpr.NUMBERS, "a value of select");
    String role = "like the first, the second value of select";
    List<Swat.Expr> code =
        values.map(each -> Widening.promoted(each, type, /* isUnsigned= */ false, role));
    return new TypedExpr(
        Swat.Select.of(test, code.head(), code.last()),
        TypedExpr.NUMBERS
            .dropUntil(type::equals)
            .filter(it -> it == type || values.forAll(each -> each.serves(it))));
  }
}
