package dev.lamina.frontend.source.internal.types;

import dev.lamina.frontend.source.internal.types.StaticType.Arrow;
import dev.lamina.frontend.source.internal.types.StaticType.Basic;
import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.ir.Position;
import dev.lamina.ir.syntax.Problems;
import dev.lamina.languages.source.Parameter;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import java.util.ArrayList;

/**
 * Derives the type of each expression in one module by the rules of the definition, and reports
 * those that cannot have a value of the type that their place needs.
 */
public final class TypeChecker extends CommonRules {
  private record Returned(StaticType type, Position position) {}

  /** What is known so far about the body of a function. */
  private static final class Body {
    final StaticType declared;
    final ArrayList<Returned> returns = new ArrayList<>();
    boolean isReachable = true;

    Body(StaticType declared) {
      this.declared = declared;
    }
  }

  private final TypeRules rules;
  private TypeScope types;

  /** The names in scope, apart from the predeclared ones. */
  private Map<Name, StaticType> names = HashMap.empty();

  private Body current = new Body(Basic.ANY);

  public TypeChecker(Problems problems) {
    this.rules = new TypeRules(new Clashes(problems));
    this.types = new TypeScope(rules.clashes());
  }

  public void check(List<Name> imported, List<Stmt> module) {
    imported.forEach(name -> names = names.put(name, Basic.ANY));
    block(Block.of(module));
  }

  // Statements. Their types matter only as those of a function's results, which Body gathers.

  @Override
  public StaticType block(Block s) {
    Map<Name, StaticType> outerNames = names;
    TypeScope outerTypes = types;
    types = types.enter(s.body());
    names = declare(names, s.body(), types::resolve);
    var liveAndDead = s.body().splitAtInclusive(Return.class::isInstance);
    liveAndDead._1().forEach(this::stmt);
    rules.clashes().tolerate(() -> liveAndDead._2().forEach(this::stmt));
    names = outerNames;
    types = outerTypes;
    return Basic.UNDEFINED;
  }

  @Override
  public StaticType typeAlias(TypeAlias s) {
    types.checkNames(s.type(), s.parameters());
    return Basic.UNDEFINED;
  }

  private StaticType written(TypeExpr type) {
    types.checkNames(type, List.empty());
    return types.resolve(type);
  }

  @Override
  public StaticType typedDeclaration(TypedDeclaration s) {
    StaticType type = written(s.type());
    if (s.declaration() instanceof Const constant) {
      expect(constant.value(), type, s, "the value of " + Problems.quote(constant.name().text()));
    } else if (s.declaration() instanceof FunctionDeclaration function) {
      function((Arrow) type, function.parameters(), function.body(), s);
    } else if (s.declaration() instanceof DirectFunction function) {
      function((Arrow) type, function.parameters().map(Parameter::name), function.body(), s);
    }
    return Basic.UNDEFINED;
  }

  @Override
  public StaticType functionDeclaration(FunctionDeclaration s) {
    function(unannotated(s.parameters()), s.parameters(), s.body(), s);
    return Basic.UNDEFINED;
  }

  @Override
  public StaticType directFunction(DirectFunction s) {
    List<Name> parameters = s.parameters().map(Parameter::name);
    function(unannotated(parameters), parameters, s.body(), s);
    return Basic.UNDEFINED;
  }

  @Override
  public StaticType returnStmt(Return s) {
    StaticType type = expr(s.value());
    Position at = TypeRules.blame(s.position(), s.value().position());
    if (current.isReachable) {
      current.returns.add(new Returned(type, at));
    } else {
      rules.clashes().tolerate(() -> rules.require(type, current.declared, at, "the result"));
    }
    current.isReachable = false;
    return type;
  }

  @Override
  public StaticType ifElse(IfElse s) {
    expect(s.test(), Basic.BOOLEAN, s, "the condition");
    boolean isEntered = current.isReachable;
    stmt(s.then());
    boolean thenEnds = current.isReachable;
    current.isReachable = isEntered;
    stmt(s.otherwise());
    current.isReachable |= thenEnds;
    return Basic.UNDEFINED;
  }

  // Functions

  @Override
  public StaticType lambda(Lambda e) {
    return function(unannotated(e.parameters()), e.parameters(), e.body(), e);
  }

  @Override
  public StaticType typedLambda(TypedLambda e) {
    return function((Arrow) written(e.type()), e.lambda().parameters(), e.lambda().body(), e);
  }

  private Arrow function(Arrow type, List<Name> parameters, Stmt body, Node whole) {
    Map<Name, StaticType> outerNames = names;
    Body outer = current;
    parameters.zip(type.parameters()).forEach(parameter -> names = names.put(parameter));
    current = new Body(type.result());
    if (body instanceof Return expressionBody) {
      expect(expressionBody.value(), type.result(), whole, "the result");
    } else {
      stmt(body);
      checkResults(current, whole.position());
    }
    names = outerNames;
    current = outer;
    return type;
  }

  /** A body has the union of the types that it returns, with undefined if it can reach its end. */
  private void checkResults(Body body, Position function) {
    List<Returned> returns = List.ofAll(body.returns);
    List<Returned> clashing =
        returns.filter(each -> !rules.overlap(each.type(), body.declared, each.position()));
    if (clashing.size() < returns.size()
        || (body.isReachable && rules.overlap(Basic.UNDEFINED, body.declared, function))) {
      return;
    }
    clashing.forEach(
        each -> rules.require(each.type(), body.declared, each.position(), "the result"));
    if (returns.isEmpty()) {
      rules.report(function, TypeRules.missingReturn(body.declared));
    }
  }

  @Override
  public StaticType call(Call e) {
    CallRules call = new CallRules(rules, e, e.arguments().map(this::expr));
    return e.callee() instanceof Variable callee && !names.containsKey(callee.name())
        ? call.ofPredeclared(callee.name().text())
        : call.ofValue(expr(e.callee()));
  }

  // Other expressions

  @Override
  public StaticType variable(Variable e) {
    return names.get(e.name()).getOrElse(() -> LibraryTypes.of(e.name().text()));
  }

  @Override
  public StaticType binary(Binary e) {
    return rules.binary(e, expr(e.left()), expr(e.right()));
  }

  @Override
  public StaticType as(As e) {
    StaticType original = expr(e.value());
    StaticType target = written(e.type());
    if (!rules.overlap(target, original, e.position())) {
      rules.report(e.position(), TypeRules.badCast(original, target) + ": no value has both types");
    }
    return target;
  }

  @Override
  protected StaticType either(StaticType first, StaticType second, Node whole) {
    return StaticType.join(List.of(first, second));
  }

  @Override
  protected void expect(Expr part, StaticType expected, Node whole, String what) {
    rules.require(expr(part), expected, TypeRules.blame(whole.position(), part.position()), what);
  }
}
