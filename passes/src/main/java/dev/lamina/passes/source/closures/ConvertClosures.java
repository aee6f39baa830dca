package dev.lamina.passes.source.closures;

import dev.lamina.ir.Binders;
import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.ir.Up;
import dev.lamina.languages.source.Hoisted;
import dev.lamina.languages.source.HoistedToClosed;
import io.vavr.collection.List;

/**
 * Closure conversion: splits {@code y => x + y} into closed code, {@code code [x] (y) x + y}, and a
 * closure that pairs the code with the value of {@code x}. Variables never change, so a closure can
 * hold copies.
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
    List<Name> captured = Binders.free(e);
    Name name = fresh(e.origin().name().isEmpty() ? "lambda" : e.origin().name());
    codes.add(
        Code.of(name, e.origin(), captured, e.caller(), e.parameters(), body).at(e.position()));
    return Closure.of(name, captured.map(Variable::of));
  }
}
