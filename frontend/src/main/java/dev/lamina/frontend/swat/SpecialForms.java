package dev.lamina.frontend.swat;

import static dev.lamina.ir.syntax.Datum.Form.MANY;

import dev.lamina.ir.Name;
import dev.lamina.ir.syntax.Datum;
import dev.lamina.ir.syntax.Datum.Form;
import dev.lamina.languages.swat.Swat;
import dev.lamina.languages.swat.Type;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;

/** The rules that check each special form. */
final class SpecialForms {
  static final Map<String, BiFunction<ExprChecker, Form, TypedExpr>> RULES =
      HashMap.<String, BiFunction<ExprChecker, Form, TypedExpr>>empty()
          .put("begin", (in, form) -> in.sequence(form.operands(1, MANY, "(begin EXPR EXPR...)")))
          .put("if", SpecialForms::conditional)
          .put("set!", SpecialForms::assignment)
          .put("inc!", (in, form) -> increment(in, form, 1))
          .put("dec!", (in, form) -> increment(in, form, -1))
          .put("let", SpecialForms::let)
          .put("let*", SpecialForms::let)
          .put("loop", Loops::loop)
          .put("break", Loops::leave)
          .put("continue", Loops::repeat)
          .put("while", Loops::whileLoop)
          .put("case", Cases::check)
          .put("and", (in, form) -> connective(in, form, "and", Swat.And::of))
          .put("or", (in, form) -> connective(in, form, "or", Swat.Or::of))
          .put("trap", SpecialForms::trap);

  private SpecialForms() {}

  private static TypedExpr conditional(ExprChecker in, Form form) {
    List<Datum> parts = form.operands(2, 3, "(if TEST THEN) or (if TEST THEN ELSE)");
    Swat.Expr test = in.test(parts.head(), "the test of if");
    List<TypedExpr> arms = in.checkAll(parts.tail());
    TypedExpr then = arms.head();
    if (arms.size() == 1) {
      return TypedExpr.ofVoid(Swat.If.of(test, then.dropped(), TypedExpr.NOTHING.expr()));
    }
    List<Type> types = TypedExpr.common(arms);
    List<Swat.Expr> code =
        arms.map(arm -> arm.like(types.head(), "like the first, the second arm of if"));
    return new TypedExpr(Swat.If.of(test, code.head(), code.last()), types);
  }

  private static TypedExpr assignment(ExprChecker in, Form form) {
    List<Datum> parts = form.operands(2, 2, "(set! NAME EXPR)");
    Denotation.Variable variable = mutable(in, parts.head());
    Swat.Expr value =
        in.check(parts.last()).as(variable.type(), "a value for " + variable.name().text());
    return TypedExpr.ofVoid(Swat.Assign.of(variable.name(), value));
  }

  private static TypedExpr increment(ExprChecker in, Form form, int sign) {
    String word = sign > 0 ? "inc!" : "dec!";
    List<Datum> parts = form.operands(1, 2, "(%s NAME) or (%s NAME EXPR)".formatted(word, word));
    Denotation.Variable variable = mutable(in, parts.head());
    Type type = variable.type();
    if (parts.size() == 1) {
      return TypedExpr.ofVoid(Swat.Increment.of(variable.name(), type, sign));
    }
    TypedExpr amount = in.check(parts.last());
    Swat.Expr code =
        Widening.promotes(amount.type(), type)
            ? Widening.widened(amount.expr(), amount.type(), type)
            : amount.as(type, "the operand of " + word);
    return TypedExpr.ofVoid(Swat.Adjust.of(variable.name(), type, sign < 0, code));
  }

  private static Denotation.Variable mutable(ExprChecker in, Datum name) {
    Denotation.Variable variable = in.scope.find(name, Denotation.Variable.class, "a variable");
    if (!variable.isMutable()) {
      throw name.error(
          variable.name() + " is a constant, and cannot be changed",
          Option.some("define it with defvar"));
    }
    return variable;
  }

  private static TypedExpr let(ExprChecker outer, Form form) {
    boolean isSequential = form.startsWith("let*");
    String shape = "(" + (isSequential ? "let*" : "let") + " ((NAME EXPR)...) EXPR EXPR...)";
    List<Datum> parts = form.operands(2, MANY, shape);
    if (parts.head() instanceof Datum.Symbol && parts.size() > 2) {
      throw parts
          .head()
          .error(
              "expected " + shape,
              Option.some(
                  "Swat has no named let; use (loop EXPR...) with set! and break, or a defun"));
    }
    List<Form> clauses =
        parts
            .head()
            .asForm(shape)
            .items()
            .map(each -> each.asForm("(NAME EXPR), as in (let ((x 1)) x)"));
    ExprChecker inner = outer;
    ArrayList<Swat.Binding> bindings = new ArrayList<>();
    for (Form clause : clauses) {
      Datum initializer = clause.operands(1, 1, "(NAME EXPR), without a type").head();
      Datum.Symbol symbol = clause.items().head().asName();
      Name name = outer.unique(symbol);
      ExprChecker seen = isSequential ? inner : outer;
      Option<TypedExpr> value =
          outer.problems.attempt(
              () -> seen.check(initializer).number("the value of " + symbol.text()));
      value.forEach(
          each ->
              bindings.add(Swat.Binding.of(name, each.type(), each.expr()).at(clause.position())));
      inner =
          value.isDefined()
              ? inner.withVariable(symbol, name, value.get().type())
              : inner.with(symbol, new Denotation.Unchecked(/* isType= */ false));
    }
    if (!isSequential) {
      outer.requireDistinct(clauses.map(clause -> clause.items().head().asName()));
    }
    TypedExpr body = inner.sequence(parts.tail());
    return body.within(
        isSequential
            ? Swat.LetStar.of(List.ofAll(bindings), body.expr())
            : Swat.Let.of(List.ofAll(bindings), body.expr()));
  }

  private static TypedExpr connective(
      ExprChecker in, Form form, String word, BinaryOperator<Swat.Expr> make) {
    List<Swat.Expr> operands =
        in.problems.all(in.operands(form, 2), each -> each.asTest("an operand of " + word));
    return new TypedExpr(make.apply(operands.head(), operands.last()), Type.I32);
  }

  private static TypedExpr trap(ExprChecker in, Form form) {
    List<Type> declared = form.operands(0, 1, "(trap) or (trap TYPE)").map(in.scope::resultType);
    List<Type> types = declared.isEmpty() ? TypedExpr.ANY : declared;
    return new TypedExpr(Swat.Trap.of(types.head()), types);
  }
}
