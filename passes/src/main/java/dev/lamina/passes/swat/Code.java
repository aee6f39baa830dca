package dev.lamina.passes.swat;

import dev.lamina.ir.Name;
import dev.lamina.languages.swat.Operator;
import dev.lamina.languages.swat.Swat;
import dev.lamina.languages.swat.Type;
import io.vavr.collection.List;

/** Writes Swat expressions on numbers of one type. */
record Code(Type type) implements Swat {
  Expr number(double value) {
    return switch (type) {
      case I64 -> I64.of((long) value);
      case F32 -> F32.of((float) value);
      case F64 -> F64.of(value);
      default -> I32.of((int) value);
    };
  }

  Expr apply(Operator operator, Expr... operands) {
    return Apply.of(operator, type, operands);
  }

  /** Evaluates {@code value} once, however often {@code body} uses it. */
  Expr let(Name name, Expr value, java.util.function.Function<Use, Expr> body) {
    return Let.of(List.of(Binding.of(name, type, value)), body.apply(Use.of(name)));
  }
}
