package dev.lamina.passes.source.types;

import dev.lamina.ir.Register;
import dev.lamina.ir.Rule;
import dev.lamina.ir.Translates;
import dev.lamina.languages.source.Origin;
import dev.lamina.languages.source.Primitive;
import dev.lamina.languages.source.Type;
import dev.lamina.languages.source.Typed;
import dev.lamina.languages.source.TypedToSurface;
import io.vavr.collection.List;
import java.util.Locale;

/**
 * Type erasure: drops annotations, aliases and {@code as}, and rewrites {@code typeof x} to {@code
 * is_number(x) ? "number" : ... : "object"}. Success types promise nothing about the values that
 * arrive, so no later pass could rely on them.
 */
@Register
@Translates(TypedToSurface.class)
@Rule("(type-alias _...)                  => (block)")
@Rule("(typed-declaration _ ,declaration) => ,declaration")
@Rule("(typed-lambda _ ,lambda)           => ,lambda")
@Rule("(as ,value _)                      => ,value")
public class EraseTypes extends EraseTypesRules {
  @Rule("(typeof ,x@(variable _))")
  Expr nameOfType(Typed.Variable x) {
    return List.of(Type.NUMBER, Type.STRING, Type.BOOLEAN, Type.FUNCTION, Type.UNDEFINED)
        .<Expr>foldRight(Text.of("object"), (type, other) -> ifType(expr(x), type, other));
  }

  /** Any other operand is passed to a lambda, so that it is evaluated once. */
  @Rule("(typeof ,operand)")
  Expr ofOperand(Typed.Expr operand) {
    Typed.Variable x = Typed.Variable.of(fresh("value"));
    // The functions of the text count upwards, so these count down.
    Origin origin = new Origin(-1 - x.name().number(), "typeof", Origin.Blame.SELF, "typeof");
    return Call.of(Lambda.of(origin, List.of(x.name()), Return.of(nameOfType(x))), expr(operand));
  }

  private static Expr ifType(Expr value, Type type, Expr otherwise) {
    Expr name = Text.of(type.name().toLowerCase(Locale.ROOT));
    return If.of(Apply.of(Primitive.testFor(type), value), name, otherwise);
  }
}
