package dev.lamina.passes.source.closures;

import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.ir.Up;
import dev.lamina.languages.source.Hoisted;
import dev.lamina.languages.source.HoistedToClosed;
import io.vavr.collection.List;

/**
 * Splits {@code y => x + y} into closed code, {@code code [x] (y) x + y}, and a closure that pairs
 * the code with the value of {@code x}. Variables never change, so a closure can hold copies.
 */
@Register
public class ConvertClosures extends HoistedToClosed {
  private final Up<Code> codes = new Up<>();

  @Override
  protected Program program(Hoisted.Program p) {
    var converted =
        codes.collect(() -> Program.of(procedures(p.procedures()), List.empty(), expr(p.body())));
    return converted.value().withCodes(converted.results());
  }

  @Override
  protected Expr lambda(Hoisted.Lambda e) {
    Expr body = expr(e.body());
    List<Name> captured = freeVariables(body).removeAll(e.parameters()).remove(e.caller());
    Name name = fresh(e.origin().name().isEmpty() ? "lambda" : e.origin().name());
    codes.add(
        Code.of(name, e.origin(), captured, e.caller(), e.parameters(), body).at(e.position()));
    return Closure.of(name, captured.map(Variable::of));
  }

  /** Names are distinct and inner lambdas are gone: what is used and not bound by a let is free. */
  private static List<Name> freeVariables(Expr body) {
    return body.descendants(Variable.class)
        .map(Variable::name)
        .distinct()
        .removeAll(body.descendants(Let.class).map(Let::name));
  }
}
