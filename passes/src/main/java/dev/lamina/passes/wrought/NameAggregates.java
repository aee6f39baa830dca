package dev.lamina.passes.wrought;

import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.languages.wrought.Scattered;
import dev.lamina.languages.wrought.ScatteredToNamed;
import dev.lamina.languages.wrought.Type;
import dev.lamina.languages.wrought.Variable;
import io.vavr.Function1;
import io.vavr.collection.List;

/**
 * Rewrites {@code f().x} to {@code let whole = f(); whole.x}, and {@code g(a, f())} to {@code let
 * operand1 = a; let operand2 = f(); g(operand1, operand2)}, where {@code f} gives a struct or
 * slice. WebAssembly can take several values apart only by putting them in locals.
 */
@Register
public final class NameAggregates extends ScatteredToNamed {
  @Override
  protected Place part(Scattered.Part target) {
    return Part.of(target.owner(), target.field(), place((Scattered.Place) target.whole()));
  }

  @Override
  protected Expr expr(Scattered.Expr e) {
    return e instanceof Scattered.Part part ? read(part).at(e.position()) : super.expr(e);
  }

  private Expr read(Scattered.Part e) {
    Expr whole = expr(e.whole());
    if (whole instanceof Place place) {
      return Part.of(e.owner(), e.field(), place);
    }
    Name name = fresh("whole");
    return Block.of(Let.of(name, e.owner(), whole), Part.of(e.owner(), e.field(), Use.of(name)));
  }

  @Override
  protected Expr call(Scattered.Call e) {
    return named(exprs(e.arguments()), parameters(e.function()), all -> Call.of(e.function(), all));
  }

  private List<Type> parameters(Name function) {
    return definition(Scattered.Function.class, function)
        .map(f -> f.parameters().map(Variable::type))
        .getOrElse(() -> definition(Scattered.FunctionImport.class, function).get().parameters());
  }

  @Override
  protected Expr values(Scattered.Values e) {
    return named(exprs(e.parts()), e.types(), all -> Values.of(e.types(), all));
  }

  /** If one operand needs a name then all get one, which keeps them in order. */
  private Expr named(List<Expr> operands, List<Type> types, Function1<List<Expr>, Expr> use) {
    if (!types.zipWith(operands, NameAggregates::needsName).contains(true)) {
      return use.apply(operands);
    }
    List<Let> lets = types.zipWith(operands, (type, it) -> Let.of(fresh("operand"), type, it));
    return Block.of(List.<Expr>narrow(lets).append(use.apply(lets.map(let -> Use.of(let.name())))));
  }

  private static boolean needsName(Type type, Expr operand) {
    return type.isAggregate() && !(operand instanceof Place || operand instanceof Values);
  }
}
