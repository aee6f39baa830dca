package dev.lamina.frontend.swat;

import dev.lamina.ir.Name;
import dev.lamina.ir.syntax.Datum;
import dev.lamina.ir.syntax.Datum.Form;
import dev.lamina.ir.syntax.Problems;
import dev.lamina.languages.swat.Swat;
import dev.lamina.languages.swat.Type;
import dev.lamina.languages.wasm.Slot;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayList;

/** Checks one module: first what each definition declares, and then the bodies of its functions. */
final class DefmoduleChecker {
  /** WebAssembly engines take no more. */
  private static final int MOST_PARAMETERS = 1000;

  private record Header(
      TopLevelForm definition, List<Datum.Symbol> names, Denotation.Callee callee) {}

  private final Problems problems;
  private Environment scope = Environment.BUILT_IN;

  DefmoduleChecker(Problems problems) {
    this.problems = problems;
  }

  Swat.Unit unit(Form form, List<Swat.Line> js) {
    List<Datum> parts = form.operands(1, Form.MANY, "(defmodule NAME DEFINITION...)");
    String name = parts.head().asName().text();
    List<TopLevelForm> all = each(parts.tail(), datum -> reserve(TopLevelForm.of(datum)));
    scope = TypeDefinitions.declare(all.filter(each -> each.is("deftype")), scope, problems);
    var variables =
        all.filter(each -> each.is("defvar") || each.is("defconst"))
            .partition(TopLevelForm::isImported);
    List<Swat.ImportedGlobal> importedGlobals = each(variables._1(), this::importedGlobal);
    List<Swat.Global> globals = each(variables._2(), it -> global(it, variables._1()));
    var headers =
        each(all.filter(each -> each.is("defun")), this::header)
            .partition(each -> each.definition().isImported());
    return Swat.Unit.of(
            name,
            importedGlobals,
            each(headers._1(), DefmoduleChecker::importedFunction),
            globals,
            each(headers._2(), this::function),
            js)
        .at(form.position());
  }

  private <T, R> List<R> each(List<T> items, java.util.function.Function<T, R> check) {
    return items.flatMap(item -> problems.attempt(() -> check.apply(item)));
  }

  /** Uses of the name stay unchecked if its definition turns out to have a mistake. */
  private TopLevelForm reserve(TopLevelForm definition) {
    Datum.Symbol name = definition.name();
    if (Environment.isReserved(name.text())) {
      throw name.error(name.text() + " is built in, and cannot be defined again");
    } else if (scope.names().get(name.text()).exists(Denotation.Unchecked.class::isInstance)) {
      throw name.error(name.text() + " is defined twice");
    }
    scope = scope.with(name, new Denotation.Unchecked(/* isType= */ definition.is("deftype")));
    return definition;
  }

  private Swat.ImportedGlobal importedGlobal(TopLevelForm it) {
    String shape = "(" + it.keyword() + "- NAME TYPE), without a value";
    Type type = scope.valueType(it.form().operands(2, 2, shape).last());
    scope =
        scope.with(
            it.name(), new Denotation.Variable(it.irName(), type, it.is("defvar"), Option.none()));
    return Swat.ImportedGlobal.of(it.irName(), type.valueType(), it.is("defvar"))
        .at(it.form().position());
  }

  private Swat.Global global(TopLevelForm it, List<TopLevelForm> imports) {
    String shape = "(%s NAME TYPE VALUE) or (%s NAME VALUE)".formatted(it.keyword(), it.keyword());
    List<Datum> parts = it.form().operands(2, 3, shape);
    if (parts.size() == 2 && isType(parts.last())) {
      throw it.form().error("expected " + shape);
    }
    List<Type> allowed =
        parts.size() == 3 ? List.of(scope.valueType(parts.get(1))) : TypedExpr.NUMBERS;
    TypedExpr value = initializer(parts.last(), imports);
    if (value.expr() instanceof Swat.Use use && !allowed.contains(value.type())) {
      throw parts
          .last()
          .error(
              "%s is an %s, which a global cannot convert to %s"
                  .formatted(use.name(), value.type(), allowed.head()));
    }
    TypedExpr initial = value.among(allowed, "the value of " + it.name().text());
    Option<TypedExpr> constant =
        Option.when(it.is("defconst") && parts.last() instanceof Datum.Numeral, initial);
    Type type = initial.type();
    scope =
        scope.with(
            it.name(), new Denotation.Variable(it.irName(), type, it.is("defvar"), constant));
    return Swat.Global.of(
            it.irName(), type.valueType(), it.is("defvar"), it.isExported(), initial.expr())
        .at(it.form().position());
  }

  private boolean isType(Datum datum) {
    return datum instanceof Datum.Symbol name
        && scope.names().get(name.text()).exists(Denotation.TypeName.class::isInstance);
  }

  /** WebAssembly runs no code to initialize a global. */
  private TypedExpr initializer(Datum datum, List<TopLevelForm> imports) {
    boolean isAllowed =
        datum instanceof Datum.Symbol name
            ? !scope.names().containsKey(name.text())
                || imports.exists(it -> it.is("defconst") && it.name().is(name.text()))
            : datum instanceof Datum.Numeral;
    if (!isAllowed) {
      throw datum.error("a global must start with a number, or a constant that defconst- imports");
    }
    return new ExprChecker(scope, problems).check(datum);
  }

  private Header header(TopLevelForm it) {
    Form signature = it.form().items().get(1).asForm(TopLevelForm.SIGNATURE);
    var parts = signature.items().tail().span(each -> !each.is("->"));
    if (parts._2().nonEmpty() && parts._2().size() != 2) {
      throw parts._2().head().error("expected one type after ->");
    } else if (parts._1().size() > MOST_PARAMETERS) {
      throw it.name().error("a function can have at most " + MOST_PARAMETERS + " parameters");
    }
    List<Form> parameters = parts._1().map(each -> each.asForm("(PARAMETER TYPE), as in (n i32)"));
    List<Type> declared =
        problems.all(
            parameters, each -> scope.valueType(each.operands(1, 1, "(PARAMETER TYPE)").head()));
    List<Datum.Symbol> names = parameters.map(each -> each.items().head().asName());
    new ExprChecker(scope, problems).requireDistinct(names);
    Type result = parts._2().isEmpty() ? Type.VOID : scope.resultType(parts._2().last());
    Denotation.Callee callee = new Denotation.Callee(it.irName(), declared, result);
    scope = scope.with(it.name(), callee);
    return new Header(it, names, callee);
  }

  private static Swat.ImportedFunction importedFunction(Header header) {
    Form form = header.definition().form();
    if (form.items().size() > 2) {
      throw form.items().get(2).error("an imported function has no body");
    }
    Denotation.Callee callee = header.callee();
    return Swat.ImportedFunction.of(
            callee.name(), callee.parameters().map(Type::valueType), callee.result())
        .at(form.position());
  }

  private Swat.Function function(Header header) {
    Form form = header.definition().form();
    Denotation.Callee callee = header.callee();
    ExprChecker in = new ExprChecker(scope, problems);
    ArrayList<Slot> slots = new ArrayList<>();
    for (var parameter : header.names().zip(callee.parameters())) {
      Name name = in.unique(parameter._1());
      in = in.withVariable(parameter._1(), name, parameter._2());
      slots.add(new Slot(name, parameter._2().valueType()));
    }
    TypedExpr body = in.sequence(form.items().drop(2));
    Swat.Expr code =
        callee.result() == Type.VOID
            ? body.dropped()
            : body.within(body.expr().at(form.position()))
                .as(callee.result(), "the result of " + callee.name());
    return Swat.Function.of(
            callee.name(),
            List.ofAll(slots),
            callee.result(),
            header.definition().isExported(),
            code)
        .at(form.position());
  }
}
