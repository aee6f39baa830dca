package dev.lamina.passes.wrought;

import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.languages.wrought.Bounded;
import dev.lamina.languages.wrought.BoundedToOrdered;
import dev.lamina.languages.wrought.Layouts;
import dev.lamina.languages.wrought.Type;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import java.util.function.Supplier;

/**
 * Rewrites {@code Point { x: a, y: b }} to the values {@code (a, b)}. Fields out of order keep the
 * order of their effects: {@code Point { y: b, x: a }} becomes {@code let y = b; let x = a; (x,
 * y)}.
 */
@Register
public final class OrderFields extends BoundedToOrdered {
  private final Supplier<Layouts> layouts = analysis(program -> new Layouts(program.structs()));

  @Override
  protected Expr construct(Bounded.Construct e) {
    Map<Name, Type> types = layouts.get().members(e.type()).mapValues(it -> it.type().widened());
    List<Name> declared = types.keySet().toList();
    if (e.fields().map(Bounded.Initializer::field).equals(declared)) {
      return Values.of(types.values().toList(), e.fields().map(it -> expr(it.value())));
    }
    Map<Name, Name> locals = declared.toMap(field -> field, field -> fresh(field));
    List<Expr> lets = e.fields().map(it -> named(it, locals, types));
    List<Expr> uses = declared.map(field -> Use.of(locals.get(field).get()));
    return Block.of(lets.append(Values.of(types.values().toList(), uses)));
  }

  private Expr named(Bounded.Initializer it, Map<Name, Name> locals, Map<Name, Type> types) {
    return Let.of(locals.get(it.field()).get(), types.get(it.field()).get(), expr(it.value()));
  }
}
