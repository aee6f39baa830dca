package dev.lamina.languages.source;

import dev.lamina.languages.source.meaning.Scope;
import io.vavr.collection.List;

/** The rules that productions of several languages share. */
final class Rules {
  private Rules() {}

  /** Verifies a direct function, whose body sees {@code scope}. */
  static Type directFunction(
      Scope scope, List<Parameter> parameters, boolean variadic, SurfaceGrammar.Stmt body) {
    scope.require(
        !variadic || parameters.size() == 1, () -> "a variadic function has one parameter");
    for (Parameter each : parameters) {
      scope.require(
          isConstraint(each.type()),
          () -> each.name() + " cannot be constrained to " + each.type().phrase());
    }
    return scope.function(parameters.map(Parameter::name), body);
  }

  private static boolean isConstraint(Type type) {
    return type == Type.ANY
        || List.of(Primitive.values()).exists(test -> test.testedType().contains(type));
  }

  /** Verifies a check that {@code value} has the type. */
  static Type check(Scope scope, Type type, SurfaceGrammar.Expr value) {
    scope.require(type != Type.NOTHING, () -> "no value passes this check");
    scope.expect(Type.ANY, value);
    return type;
  }
}
