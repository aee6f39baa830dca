package dev.lamina.frontend.source.internal.jsslang;

import dev.lamina.frontend.source.internal.parsing.JsSlangWarnings;
import dev.lamina.frontend.source.internal.types.CommonRules;
import dev.lamina.frontend.source.internal.types.StaticType;
import dev.lamina.frontend.source.internal.types.StaticType.Arrow;
import dev.lamina.frontend.source.internal.types.StaticType.Basic;
import dev.lamina.frontend.source.internal.types.StaticType.Literal;
import dev.lamina.frontend.source.internal.types.StaticType.Union;
import dev.lamina.frontend.source.internal.types.TypeRules;
import dev.lamina.ir.Down;
import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.ir.syntax.Problems;
import dev.lamina.languages.source.Type;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;

/**
 * Derives types a second time, as js-slang does, to warn on the lines that it reports. The type of
 * a statement is that of its function's result if it returns, and otherwise {@code void}.
 */
public final class JsSlangChecker extends CommonRules {
  private static final StaticType ADDABLE = new Union(List.of(Basic.NUMBER, Basic.STRING));

  private final JsSlangWarnings jsSlang;
  private final JsSlangTypes types;
  private final Down<Map<Name, StaticType>> names = new Down<>(HashMap.empty());
  private final Down<StaticType> result = new Down<>(Basic.ANY);

  public JsSlangChecker(Problems problems) {
    this.jsSlang = new JsSlangWarnings(problems);
    this.types = new JsSlangTypes(jsSlang);
  }

  public void check(List<Name> imported, List<Stmt> module) {
    try {
      module.filter(TypeAlias.class::isInstance).map(TypeAlias.class::cast).forEach(types::declare);
      names.with(imported.toMap(name -> name, name -> Basic.ANY), () -> sequence(module));
    } catch (CheckerStops expected) {
      // The warnings so far are all that js-slang gives.
    }
  }

  @Override
  public StaticType block(Block s) {
    for (Stmt alias : s.body().find(TypeAlias.class::isInstance)) {
      jsSlang.refuses(
          alias.position(), "a type alias must be at the top level", "move it out of the block");
      throw new CheckerStops();
    }
    return sequence(s.body());
  }

  /** The first {@code return} or the last {@code if} gives the type; a nested block does not. */
  private StaticType sequence(List<Stmt> body) {
    return names.with(
        declare(names.get(), body, types::written),
        () ->
            body.splitAtInclusive(Return.class::isInstance)
                ._1()
                .<StaticType>foldLeft(
                    Basic.VOID,
                    (type, statement) -> {
                      StaticType own = stmt(statement);
                      return statement instanceof Return || statement instanceof IfElse
                          ? own
                          : type;
                    }));
  }

  @Override
  public StaticType typedDeclaration(TypedDeclaration s) {
    StaticType type = types.written(s.type());
    if (s.declaration() instanceof Const constant) {
      expect(constant.value(), type, s, "the value of " + Problems.quote(constant.name().text()));
    } else if (s.declaration() instanceof FunctionDeclaration function) {
      function((Arrow) type, function.parameters(), function.body(), s);
    }
    return Basic.VOID;
  }

  @Override
  public StaticType functionDeclaration(FunctionDeclaration s) {
    return function(unannotated(s.parameters()), s.parameters(), s.body(), s);
  }

  /** js-slang has no attributes, so such a module is not meant for it. */
  @Override
  public StaticType directFunction(DirectFunction s) {
    return Basic.VOID;
  }

  @Override
  public StaticType returnStmt(Return s) {
    expect(s.value(), result.get(), s, "the result");
    return result.get();
  }

  @Override
  public StaticType ifElse(IfElse s) {
    expect(s.test(), Basic.BOOLEAN, s, "the condition");
    return either(stmt(s.then()), stmt(s.otherwise()), s);
  }

  /** Without an annotation, a lambda's result has the type of its body. */
  @Override
  public StaticType lambda(Lambda e) {
    Arrow type = unannotated(e.parameters());
    return new Arrow(type.parameters(), function(type, e.parameters(), e.body(), e));
  }

  @Override
  public StaticType typedLambda(TypedLambda e) {
    Arrow type = (Arrow) types.written(e.type());
    StaticType body = function(type, e.lambda().parameters(), e.lambda().body(), e);
    // A result that is not written has no position but that of its function.
    boolean hasResult = !e.type().result().position().equals(e.type().position());
    return hasResult ? type : new Arrow(type.parameters(), body);
  }

  /** Gives the type of the body. */
  private StaticType function(Arrow type, List<Name> parameters, Stmt body, Node whole) {
    StaticType declared = type.result();
    StaticType given =
        names.with(
            parameters.zip(type.parameters()).foldLeft(names.get(), Map::put),
            () ->
                result.with(
                    declared, () -> body instanceof Return only ? expr(only.value()) : stmt(body)));
    if (given == Basic.VOID && declared != Basic.ANY && declared != Basic.VOID) {
      jsSlang.refuses(
          whole.position(),
          TypeRules.missingReturn(declared),
          "it looks for 'return' only in the body itself, and in the body's last 'if'");
    } else {
      at(whole).require(given, declared, "the result");
    }
    return given;
  }

  @Override
  public StaticType call(Call e) {
    return new JsSlangCall(types, e, this::expr).result();
  }

  @Override
  public StaticType variable(Variable e) {
    return names.get().get(e.name()).getOrElse(() -> types.predeclared(e.name().text()));
  }

  /** The operand that decides between numbers and strings lends its very type: 1 + 2 has type 1. */
  @Override
  public StaticType binary(Binary e) {
    StaticType left = expr(e.left());
    StaticType right = expr(e.right());
    Option<StaticType> decider =
        List.of(left, right).find(type -> e.operator().takesStrings() && isPlain(type));
    StaticType operands = decider.getOrElse(e.operator().takesStrings() ? ADDABLE : Basic.NUMBER);
    at(e).require(left, operands, "the left operand of '" + e.operator() + "'");
    at(e).require(right, operands, "the right operand of '" + e.operator() + "'");
    return e.operator().onNumbers().result() == Type.BOOLEAN ? Basic.BOOLEAN : operands;
  }

  private static boolean isPlain(StaticType type) {
    return ADDABLE
        .members()
        .exists(
            base ->
                type.members()
                    .forAll(
                        each ->
                            each == base
                                || (each instanceof Literal literal
                                    && !literal.isWritten()
                                    && literal.base() == base)));
  }

  @Override
  public StaticType as(As e) {
    StaticType original = expr(e.value());
    StaticType target = types.written(e.type());
    if (!at(e).fits(target, original)) {
      jsSlang.refuses(e.position(), TypeRules.badCast(original, target));
    }
    return target;
  }

  private JsSlangFit at(Node place) {
    return new JsSlangFit(types, place.position());
  }

  @Override
  protected StaticType either(StaticType first, StaticType second, Node whole) {
    return at(whole).merge(List.of(first, second));
  }

  @Override
  protected void expect(Expr part, StaticType expected, Node whole, String what) {
    at(whole).require(expr(part), expected, what);
  }
}
