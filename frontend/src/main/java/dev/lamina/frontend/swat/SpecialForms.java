package dev.lamina.frontend.swat;

import static dev.lamina.frontend.swat.Datum.Form.MANY;

import dev.lamina.frontend.internal.Problems;
import dev.lamina.frontend.swat.Datum.Form;
import dev.lamina.ir.Name;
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
  static final Map<String, BiFunction<ExprChecker, Form, Typed>> RULES =
      HashMap.<String, BiFunction<ExprChecker, Form, Typed>>empty()
          .put("begin", (in, form) -> in.sequence(form.operands(1, MANY, "(begin EXPR EXPR...)")))
          .put("if", SpecialForms::conditional)
          .put("set!", SpecialForms::assignment)
          .put("inc!", (in, form) -> increment(in, form.operands(1, 1, "(inc! NAME)").head(), 1))
          .put("dec!", (in, form) -> increment(in, form.operands(1, 1, "(dec! NAME)").head(), -1))
          .put("let", SpecialForms::let)
          .put("loop", SpecialForms::loop)
          .put("break", SpecialForms::leave)
          .put("continue", SpecialForms::repeat)
          .put("while", SpecialForms::whileLoop)
          .put("case", Cases::check)
          .put("and", (in, form) -> connective(in, form, "and", Swat.And::of))
          .put("or", (in, form) -> connective(in, form, "or", Swat.Or::of))
          .put("trap", SpecialForms::trap);

  private SpecialForms() {}

  private static Typed conditional(ExprChecker in, Form form) {
    List<Datum> parts = form.operands(2, 3, "(if TEST THEN) or (if TEST THEN ELSE)");
    Swat.Expr test = in.test(parts.head(), "the test of if");
    List<Typed> arms = in.checkAll(parts.tail());
    Typed then = arms.head();
    if (arms.size() == 1) {
      return Typed.ofVoid(Swat.If.of(test, then.dropped(), Typed.NOTHING.expr()));
    }
    Swat.Expr otherwise = arms.last().as(then.type(), "like the first, the second arm of if");
    return new Typed(Swat.If.of(test, then.expr(), otherwise), then.type());
  }

  private static Typed assignment(ExprChecker in, Form form) {
    List<Datum> parts = form.operands(2, 2, "(set! NAME EXPR)");
    Meaning.Variable variable = mutable(in, parts.head());
    Swat.Expr value =
        in.check(parts.last()).as(variable.type(), "a value for " + variable.name().text());
    return Typed.ofVoid(Swat.Assign.of(variable.name(), value));
  }

  private static Typed increment(ExprChecker in, Datum name, int amount) {
    Meaning.Variable variable = mutable(in, name);
    return Typed.ofVoid(Swat.Increment.of(variable.name(), variable.type(), amount));
  }

  private static Meaning.Variable mutable(ExprChecker in, Datum name) {
    Meaning.Variable variable = in.scope.find(name, Meaning.Variable.class, "a variable");
    if (!variable.isMutable()) {
      throw name.error(
          variable.name() + " is a constant, and cannot be changed",
          Option.some("define it with defvar"));
    }
    return variable;
  }

  private static Typed let(ExprChecker outer, Form form) {
    String shape = "(let ((NAME EXPR)...) EXPR EXPR...)";
    List<Datum> parts = form.operands(2, MANY, shape);
    List<Form> clauses = parts.head().asForm(shape).items().map(each -> each.asForm("(NAME EXPR)"));
    ExprChecker inner = outer;
    ArrayList<Swat.Binding> bindings = new ArrayList<>();
    for (Form clause : clauses) {
      Datum initializer = clause.operands(1, 1, "(NAME EXPR)").head();
      Datum.Symbol symbol = clause.items().head().asName();
      Name name = outer.unique(symbol);
      Option<Typed> value =
          outer.problems.attempt(
              () -> outer.check(initializer).number("the value of " + symbol.text()));
      value.forEach(
          each ->
              bindings.add(Swat.Binding.of(name, each.type(), each.expr()).at(clause.position())));
      inner =
          value.isDefined()
              ? inner.withVariable(symbol, name, value.get().type())
              : inner.with(symbol, new Meaning.Unchecked(/* isType= */ false));
    }
    outer.requireDistinct(clauses.map(clause -> clause.items().head().asName()));
    Typed body = inner.sequence(parts.tail());
    return new Typed(Swat.Let.of(List.ofAll(bindings), body.expr()), body.type());
  }

  private static Typed loop(ExprChecker in, Form form) {
    List<Datum> parts = form.operands(2, MANY, "(loop LABEL EXPR EXPR...)");
    Datum.Symbol symbol = parts.head().asName();
    Meaning.Label label = new Meaning.Label(in.unique(symbol), new ArrayList<>());
    int failures = in.problems.failures();
    Swat.Expr body = in.with(symbol, label).sequence(parts.tail()).dropped();
    if (label.breaks().isEmpty() && in.problems.failures() > failures) {
      // The mistake may have hidden the break that gives the loop its type.
      throw Problems.alreadyReported();
    }
    Type type = label.breaks().isEmpty() ? Type.VOID : label.breaks().get(0);
    return new Typed(Swat.Loop.of(label.name(), type, body), type);
  }

  private static Typed leave(ExprChecker in, Form form) {
    List<Datum> parts = form.operands(1, 2, "(break LABEL) or (break LABEL EXPR)");
    Meaning.Label label = label(in, parts.head());
    Option<Typed> value = parts.tail().headOption().map(in::check);
    Type type = value.map(Typed::type).getOrElse(Type.VOID);
    label.breaks().add(type);
    if (type != label.breaks().get(0)) {
      throw form.error(
          "this break gives "
              + type
              + ", but an earlier one gives "
              + label.name().text()
              + " the type "
              + label.breaks().get(0));
    }
    if (type == Type.VOID && value.isDefined()) {
      return Typed.ofVoid(
          Swat.Begin.of(value.get().expr(), Swat.Break.of(label.name(), Option.none())));
    }
    return Typed.ofVoid(Swat.Break.of(label.name(), value.map(Typed::expr)));
  }

  private static Typed repeat(ExprChecker in, Form form) {
    return Typed.ofVoid(
        Swat.Continue.of(label(in, form.operands(1, 1, "(continue LABEL)").head()).name()));
  }

  private static Meaning.Label label(ExprChecker in, Datum name) {
    return in.scope.find(name, Meaning.Label.class, "an enclosing loop");
  }

  private static Typed whileLoop(ExprChecker in, Form form) {
    List<Datum> parts = form.operands(1, MANY, "(while TEST EXPR...)");
    return Typed.ofVoid(
        Swat.While.of(
            in.test(parts.head(), "the test of while"), in.sequence(parts.tail()).dropped()));
  }

  private static Typed connective(
      ExprChecker in, Form form, String word, BinaryOperator<Swat.Expr> make) {
    List<Swat.Expr> operands =
        in.problems.all(in.operands(form, 2), each -> each.as(Type.I32, "an operand of " + word));
    return new Typed(make.apply(operands.head(), operands.last()), Type.I32);
  }

  private static Typed trap(ExprChecker in, Form form) {
    Type type = in.scope.resultType(form.operands(1, 1, "(trap TYPE)").head());
    return new Typed(Swat.Trap.of(type), type);
  }
}
