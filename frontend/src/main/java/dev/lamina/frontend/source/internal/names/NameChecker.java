package dev.lamina.frontend.source.internal.names;

import dev.lamina.frontend.source.internal.parsing.Dialect;
import dev.lamina.frontend.source.internal.parsing.Parsed.Assign;
import dev.lamina.frontend.source.internal.parsing.Parsed.For;
import dev.lamina.frontend.source.internal.parsing.Parsed.Let;
import dev.lamina.frontend.source.internal.parsing.Parsed.RestLambda;
import dev.lamina.frontend.source.internal.parsing.ParsedFold;
import dev.lamina.frontend.source.internal.parsing.TypeAnnotations;
import dev.lamina.frontend.source.internal.tokens.SourceTokens;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.Name;
import dev.lamina.ir.Position;
import dev.lamina.ir.syntax.Nesting;
import dev.lamina.ir.syntax.Problems;
import dev.lamina.languages.source.Limits;
import dev.lamina.languages.source.Parameter;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.BiConsumer;

/** Checks each declaration and each use of a name in the body of a module. */
final class NameChecker extends ParsedFold<NameChecker.Checked> {
  /** The fold is run for the errors that it reports. */
  enum Checked {
    DONE
  }

  private final Dialect dialect;
  private final Scopes scopes;
  private final Predeclared predeclared;
  private final Problems problems;
  private final Nesting nesting;
  private final Set<String> undeclared = new HashSet<>();

  /** The level of the parameters of the nearest direct function; 0 outside any. */
  private int directLevel;

  NameChecker(Dialect dialect, Scopes scopes, Predeclared predeclared, Problems problems) {
    super(Checked.DONE, (first, second) -> second);
    this.dialect = dialect;
    this.scopes = scopes;
    this.predeclared = predeclared;
    this.problems = problems;
    this.nesting = new Nesting(problems, SourceTokens.DEEPEST);
  }

  /** Declares in the current scope what {@code body} declares, and then checks it. */
  void sequence(List<Stmt> body) {
    for (Stmt statement : body.map(TypeAnnotations::without)) {
      if (statement instanceof DirectFunction function) {
        scopes.declare(function);
      } else if (statement instanceof FunctionDeclaration function) {
        scopes.declare(function.name(), NameKind.FUNCTION, function.position());
      } else if (statement instanceof Const constant) {
        scopes.declare(constant.name(), NameKind.CONSTANT, constant.position());
      } else if (statement instanceof Let variable) {
        scopes.declare(variable.name(), NameKind.VARIABLE, variable.position());
      }
    }
    body.forEach(this::stmt);
  }

  /** Checks a use of {@code name}. */
  NameKind use(Name name, Position position) {
    Option<Scopes.Binding> nearest = scopes.lookUp(name.text());
    if (nearest.isEmpty()) {
      return predeclared
          .use(name, position)
          .getOrElse(() -> reportUndeclared(name.text(), position));
    }
    Scopes.Binding binding = nearest.get();
    if (!binding.meaning().canOverload() && binding.level() > 0 && binding.level() < directLevel) {
      problems.report(
          position,
          "a direct function cannot capture "
              + Problems.quote(name.text())
              + ", which is not declared at the top level",
          "pass it as an argument");
    }
    return binding.extendsPredeclared()
        ? binding.meaning().join(predeclared.use(name, position).getOrElse(NameKind.DIRECT))
        : binding.meaning();
  }

  private NameKind reportUndeclared(String name, Position position) {
    String message =
        Problems.quote(name)
            + " is not declared"
            + Predeclared.later(name).map(needs -> ": " + needs).getOrElse("");
    if (undeclared.add(name)) {
      problems.report(new Diagnostic(position, message, predeclared.hint(name, scopes.names())));
    } else if (dialect.hasTypes()) {
      problems.reportBeyondLimit(new Diagnostic(position, message));
    }
    return NameKind.UNKNOWN;
  }

  // The parser reads a chain such as 1 + 2 + 3 in a loop, so only here is its depth known.
  @Override
  public Checked expr(Expr node) {
    return nesting.deeper(node.position(), () -> super.expr(node));
  }

  @Override
  public Checked variable(Variable node) {
    use(node.name(), node.position());
    return Checked.DONE;
  }

  @Override
  public Checked assign(Assign node) {
    String name = Problems.quote(node.name().text());
    NameKind kind = use(node.name(), node.position());
    Option<Scopes.Binding> binding = scopes.lookUp(node.name().text());
    String own = "declare a variable of your own with 'let'";
    BiConsumer<String, String> refuse =
        (what, hint) ->
            problems.report(
                node.position(), "cannot assign to " + name + ", which is " + what, hint);
    switch (kind) {
      case VARIABLE, UNKNOWN -> {}
      case COUNTER ->
          refuse.accept(
              "the variable of a 'for' loop", "only the loop's third part may; or use 'while'");
      case CONSTANT ->
          refuse.accept(
              "a constant", "declare it with 'let', on line " + binding.get().position().line());
      case IMPORTED -> refuse.accept(binding.isEmpty() ? "predeclared" : "imported", own);
      case FUNCTION, DIRECT, VARIADIC ->
          refuse.accept(binding.isEmpty() ? "predeclared" : "a function", own);
    }
    return expr(node.value());
  }

  @Override
  public Checked forStmt(For node) {
    if (!(node.start() instanceof Let counter)) {
      return super.forStmt(node);
    }
    scopes.enter();
    scopes.declare(counter.name(), NameKind.COUNTER, counter.position());
    expr(counter.value());
    expr(node.test());
    expr(
        node.step() instanceof Assign step && step.name().equals(counter.name())
            ? step.value()
            : node.step());
    stmt(node.body());
    scopes.leave();
    return Checked.DONE;
  }

  @Override
  public Checked call(Call node) {
    if (node.arguments().size() > Limits.PARAMETERS && !mayBeVariadic(node.callee())) {
      problems.report(
          node.position(),
          "a call can have at most " + Limits.PARAMETERS + " arguments",
          "pass a list; list(...) itself takes any number");
    }
    return super.call(node);
  }

  private boolean mayBeVariadic(Expr callee) {
    NameKind meaning =
        callee instanceof Variable named ? use(named.name(), named.position()) : NameKind.CONSTANT;
    return meaning == NameKind.VARIADIC || meaning == NameKind.UNKNOWN;
  }

  @Override
  public Checked block(Block node) {
    scopes.enter();
    sequence(node.body());
    scopes.leave();
    return Checked.DONE;
  }

  @Override
  public Checked lambda(Lambda node) {
    return function(node.parameters(), node.body(), node.position());
  }

  @Override
  public Checked restLambda(RestLambda node) {
    return function(node.parameters(), node.body(), node.position());
  }

  @Override
  public Checked functionDeclaration(FunctionDeclaration node) {
    return function(node.parameters(), node.body(), node.position());
  }

  @Override
  public Checked directFunction(DirectFunction node) {
    int outer = directLevel;
    directLevel = scopes.level() + 1;
    function(node.parameters().map(Parameter::name), node.body(), node.position());
    directLevel = outer;
    return Checked.DONE;
  }

  /** The parameters and the declarations of the body share one scope. */
  private Checked function(List<Name> parameters, Stmt body, Position position) {
    if (parameters.size() > Limits.PARAMETERS) {
      problems.report(position, "a function can have at most " + Limits.PARAMETERS + " parameters");
    }
    scopes.enter();
    // The parser has reported repeated parameters, at their own positions.
    new LinkedHashSet<>(parameters.asJava())
        .forEach(name -> scopes.declare(name, NameKind.VARIABLE, position));
    sequence(body instanceof Block block ? block.body() : List.of(body));
    scopes.leave();
    return Checked.DONE;
  }
}
