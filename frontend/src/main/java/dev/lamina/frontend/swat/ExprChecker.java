package dev.lamina.frontend.swat;

import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.Name;
import dev.lamina.ir.syntax.Datum;
import dev.lamina.ir.syntax.Problems;
import dev.lamina.languages.swat.Swat;
import dev.lamina.languages.swat.Type;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** Checks expressions in one scope. The rules for built-in forms come from that scope. */
final class ExprChecker {
  static final String CALLS =
      "parentheses always call, and the operator comes first: (+ x 1); begin groups expressions";

  final Environment scope;
  final Problems problems;
  final Option<Loops.Jumps> innermostLoop;

  /** How many variables and labels of each spelling the function in hand has had. */
  private final java.util.Map<String, Integer> counts;

  private final Environment topLevel;

  /** A checker for one function. */
  ExprChecker(Environment topLevel, Problems problems) {
    this(topLevel, topLevel, Option.none(), problems, new java.util.HashMap<>());
  }

  private ExprChecker(
      Environment topLevel,
      Environment scope,
      Option<Loops.Jumps> innermostLoop,
      Problems problems,
      java.util.Map<String, Integer> counts) {
    this.topLevel = topLevel;
    this.scope = scope;
    this.innermostLoop = innermostLoop;
    this.problems = problems;
    this.counts = counts;
  }

  ExprChecker with(Datum.Symbol name, Denotation meaning) {
    return new ExprChecker(topLevel, scope.with(name, meaning), innermostLoop, problems, counts);
  }

  ExprChecker inside(Loops.Jumps loop) {
    return new ExprChecker(topLevel, scope, Option.some(loop), problems, counts);
  }

  ExprChecker withVariable(Datum.Symbol symbol, Name name, Type type) {
    return with(symbol, new Denotation.Variable(name, type, /* isMutable= */ true, Option.none()));
  }

  /** A name that neither the module nor anything else in this function has. */
  Name unique(Datum.Symbol symbol) {
    int count = counts.merge(symbol.text(), 1, Integer::sum);
    return new Name(symbol.text(), topLevel.names().containsKey(symbol.text()) ? count : count - 1);
  }

  /** Reports each name that repeats an earlier one. */
  void requireDistinct(List<Datum.Symbol> names) {
    java.util.Set<String> seen = new java.util.HashSet<>();
    names
        .filter(name -> !seen.add(name.text()))
        .forEach(
            name ->
                problems.report(new Diagnostic(name.position(), name.text() + " is bound twice")));
  }

  TypedExpr check(Datum datum) {
    TypedExpr typed;
    if (datum instanceof Datum.Numeral numeral) {
      typed = Numerals.literal(numeral);
    } else if (datum instanceof Datum.Symbol) {
      Denotation.Variable variable = scope.find(datum, Denotation.Variable.class, "a variable");
      Swat.Expr use = Swat.Use.of(variable.name());
      typed =
          variable
              .constant()
              .map(it -> it.within(use))
              .getOrElse(new TypedExpr(use, variable.type()));
    } else if (datum instanceof Datum.Form form && form.items().nonEmpty()) {
      typed = form(form);
    } else {
      throw datum.error(
          "expected an expression",
          Option.when(
              datum instanceof Datum.Text,
              "Swat's only values are numbers; a string belongs in (js \"...\")"));
    }
    return typed.within(typed.expr().at(datum.position()));
  }

  List<TypedExpr> checkAll(List<Datum> data) {
    return problems.all(data, this::check);
  }

  /** Steps in order, with the value of the last. A mistake in an earlier one spoils no more. */
  TypedExpr sequence(List<Datum> steps) {
    if (steps.isEmpty()) {
      return TypedExpr.NOTHING;
    }
    List<Swat.Expr> effects =
        steps.init().flatMap(step -> problems.attempt(() -> check(step).dropped()));
    TypedExpr last = check(steps.last());
    return effects.isEmpty()
        ? last
        : last.within(Swat.Begin.of(effects.append(last.expr())).at(steps.last().position()));
  }

  /** A mistake in a test spoils nothing around it. */
  Swat.Expr test(Datum datum, String role) {
    return problems.attempt(() -> check(datum).asTest(role)).getOrElse(Swat.I32.of(0));
  }

  /** The operands of an operator or function, of which there must be {@code count}. */
  List<TypedExpr> operands(Datum.Form form, int count) {
    int given = form.items().size() - 1;
    if (given != count) {
      String word = form.items().head().asName().text();
      throw form.error(
          word + " takes " + count + (count == 1 ? " operand" : " operands") + ", but got " + given,
          Habits.operands(word, given));
    }
    return checkAll(form.items().tail());
  }

  private TypedExpr form(Datum.Form form) {
    Datum head = form.items().head();
    if (head instanceof Datum.Symbol name
        && scope.names().get(name.text()).getOrNull() instanceof Denotation.BuiltIn builtIn) {
      return builtIn.rule().apply(this, form);
    }
    if (!(head instanceof Datum.Symbol)) {
      if (head instanceof Datum.Form inner && inner.startsWith("lambda")) {
        return check(inner);
      }
      throw head.error("expected the name of a function", Option.some(CALLS));
    }
    Denotation.Callee callee = scope.find(head, Denotation.Callee.class, "a function");
    List<Swat.Expr> arguments =
        problems.all(
            operands(form, callee.parameters().size()).zip(callee.parameters()),
            each -> each._1().as(each._2(), "this argument of " + callee.name()));
    return new TypedExpr(Swat.Call.of(callee.name(), arguments), callee.result());
  }
}
