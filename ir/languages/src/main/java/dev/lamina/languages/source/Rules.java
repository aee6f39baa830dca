package dev.lamina.languages.source;

import dev.lamina.ir.Effect;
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

  static Type operate(Scope scope, Operation operation, List<SurfaceGrammar.Expr> operands) {
    scope.expect(operation.operands(), operands);
    scope.allocate(operation.effects().contains(Effect.ALLOCATES));
    return operation.result();
  }

  /** Verifies a statement that must end in a jump or a return. */
  static void untilJump(Scope scope, SurfaceGrammar.Stmt body) {
    scope.require(!mayGoOn(body), () -> "this body may end without a jump");
    scope.before(body);
  }

  private static boolean mayGoOn(SurfaceGrammar.Stmt s) {
    if (s instanceof SurfaceGrammar.IfElse choice) {
      return mayGoOn(choice.then()) || mayGoOn(choice.otherwise());
    } else if (s instanceof SurfaceGrammar.Block block) {
      return block.body().forAll(Rules::mayGoOn);
    } else if (s instanceof GuardedGrammar.Block block) {
      return block.body().forAll(Rules::mayGoOn);
    }
    return !(s instanceof SurfaceGrammar.Return
        || s instanceof SurfaceGrammar.JumpTo
        || s instanceof SurfaceGrammar.LoopHeader);
  }
}
