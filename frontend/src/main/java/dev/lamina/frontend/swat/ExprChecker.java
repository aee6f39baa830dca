package dev.lamina.frontend.swat;

import dev.lamina.frontend.internal.Problems;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.Name;
import dev.lamina.languages.swat.Swat;
import dev.lamina.languages.swat.Type;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** Checks expressions in one scope. The rules for built-in forms come from that scope. */
final class ExprChecker {
  final Scope scope;
  final Problems problems;

  /** How many variables and labels of each spelling the function in hand has had. */
  private final java.util.Map<String, Integer> counts;

  private final Scope topLevel;

  /** A checker for one function. */
  ExprChecker(Scope topLevel, Problems problems) {
    this(topLevel, topLevel, problems, new java.util.HashMap<>());
  }

  private ExprChecker(
      Scope topLevel, Scope scope, Problems problems, java.util.Map<String, Integer> counts) {
    this.topLevel = topLevel;
    this.scope = scope;
    this.problems = problems;
    this.counts = counts;
  }

  ExprChecker with(Datum.Symbol name, Meaning meaning) {
    return new ExprChecker(topLevel, scope.with(name, meaning), problems, counts);
  }

  ExprChecker withVariable(Datum.Symbol symbol, Name name, Type type) {
    return with(symbol, new Meaning.Variable(name, type, /* isMutable= */ true, Option.none()));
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
            name -> problems.add(new Diagnostic(name.position(), name.text() + " is bound twice")));
  }

  Typed check(Datum datum) {
    Typed typed;
    if (datum instanceof Datum.Numeral numeral) {
      typed = Numerals.literal(numeral);
    } else if (datum instanceof Datum.Symbol) {
      Meaning.Variable variable = scope.find(datum, Meaning.Variable.class, "a variable");
      typed = new Typed(Swat.Use.of(variable.name()), variable.type());
    } else if (datum instanceof Datum.Form form && form.items().nonEmpty()) {
      typed = form(form);
    } else {
      throw datum.error("expected an expression");
    }
    return new Typed(typed.expr().at(datum.position()), typed.type());
  }

  List<Typed> checkAll(List<Datum> data) {
    return problems.all(data, this::check);
  }

  /** Steps in order, with the value of the last. A mistake in an earlier one spoils no more. */
  Typed sequence(List<Datum> steps) {
    if (steps.isEmpty()) {
      return Typed.NOTHING;
    }
    List<Swat.Expr> effects =
        steps.init().flatMap(step -> problems.attempt(() -> check(step).dropped()));
    Typed last = check(steps.last());
    return effects.isEmpty()
        ? last
        : new Typed(
            Swat.Begin.of(effects.append(last.expr())).at(steps.last().position()), last.type());
  }

  /** A mistake in a test spoils nothing around it. */
  Swat.Expr test(Datum datum, String role) {
    return problems.attempt(() -> check(datum).as(Type.I32, role)).getOrElse(Swat.I32.of(0));
  }

  /** The operands of an operator or function, of which there must be {@code count}. */
  List<Typed> operands(Datum.Form form, int count) {
    int given = form.items().size() - 1;
    if (given != count) {
      throw form.error(
          form.items().head().asName().text()
              + " takes "
              + count
              + (count == 1 ? " operand" : " operands")
              + ", but got "
              + given);
    }
    return checkAll(form.items().tail());
  }

  private Typed form(Datum.Form form) {
    Datum head = form.items().head();
    if (head instanceof Datum.Symbol name
        && scope.names().get(name.text()).getOrNull() instanceof Meaning.BuiltIn builtIn) {
      return builtIn.rule().apply(this, form);
    }
    Meaning.Callee callee = scope.find(head, Meaning.Callee.class, "a function");
    List<Swat.Expr> arguments =
        problems.all(
            operands(form, callee.parameters().size()).zip(callee.parameters()),
            each -> each._1().as(each._2(), "this argument of " + callee.name()));
    return new Typed(Swat.Call.of(callee.name(), arguments), callee.result());
  }
}
