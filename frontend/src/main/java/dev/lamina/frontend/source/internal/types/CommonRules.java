package dev.lamina.frontend.source.internal.types;

import dev.lamina.frontend.source.internal.types.StaticType.Arrow;
import dev.lamina.frontend.source.internal.types.StaticType.Basic;
import dev.lamina.frontend.source.internal.types.StaticType.Literal;
import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.languages.source.TypedFold;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import java.util.function.Function;

/** The typing rules in which the definition and js-slang agree. */
public abstract class CommonRules extends TypedFold<StaticType> {
  public CommonRules() {
    super(Basic.ANY, (first, second) -> Basic.ANY);
  }

  /** Checks that {@code part} of {@code whole}, which messages call {@code what}, fits. */
  protected abstract void expect(Expr part, StaticType expected, Node whole, String what);

  protected abstract StaticType either(StaticType first, StaticType second, Node whole);

  public static Arrow unannotated(List<Name> parameters) {
    return new Arrow(parameters.map(name -> Basic.ANY), Basic.ANY);
  }

  /** Adds the names that {@code body} declares. A direct function may have other overloads. */
  public static Map<Name, StaticType> declare(
      Map<Name, StaticType> outer, List<Stmt> body, Function<TypeExpr, StaticType> resolve) {
    Map<Name, StaticType> names = outer;
    for (Stmt statement : body) {
      Stmt declaration =
          statement instanceof TypedDeclaration annotated ? annotated.declaration() : statement;
      for (Name name : declaration.definedName()) {
        StaticType type = Basic.ANY;
        if (statement instanceof TypedDeclaration typed
            && !(declaration instanceof DirectFunction)) {
          type = resolve.apply(typed.type());
        } else if (declaration instanceof FunctionDeclaration function) {
          type = unannotated(function.parameters());
        }
        names = names.put(name, type);
      }
    }
    return names;
  }

  @Override
  public StaticType num(Num e) {
    return new Literal(Basic.NUMBER, e.value(), false);
  }

  @Override
  public StaticType text(Text e) {
    return new Literal(Basic.STRING, e.value(), false);
  }

  @Override
  public StaticType bool(Bool e) {
    return new Literal(Basic.BOOLEAN, e.value(), false);
  }

  @Override
  public StaticType nullExpr(Null e) {
    return Basic.NULL;
  }

  @Override
  public StaticType negate(Negate e) {
    expect(e.operand(), Basic.NUMBER, e, "the operand of '-'");
    return Basic.NUMBER;
  }

  @Override
  public StaticType not(Not e) {
    expect(e.operand(), Basic.BOOLEAN, e, "the operand of '!'");
    return Basic.BOOLEAN;
  }

  @Override
  public StaticType typeof(Typeof e) {
    expr(e.operand());
    return Basic.STRING;
  }

  @Override
  public StaticType and(And e) {
    expect(e.left(), Basic.BOOLEAN, e, "the left operand of '&&'");
    return either(Basic.BOOLEAN, expr(e.right()), e);
  }

  @Override
  public StaticType or(Or e) {
    expect(e.left(), Basic.BOOLEAN, e, "the left operand of '||'");
    return either(Basic.BOOLEAN, expr(e.right()), e);
  }

  @Override
  public StaticType ifExpr(If e) {
    expect(e.test(), Basic.BOOLEAN, e, "the condition");
    return either(expr(e.then()), expr(e.otherwise()), e);
  }
}
