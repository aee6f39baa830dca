package dev.lamina.languages.source;

import dev.lamina.ir.Bare;
import dev.lamina.ir.Delayed;
import dev.lamina.ir.Language;
import dev.lamina.ir.Name;
import dev.lamina.ir.Notation;
import dev.lamina.ir.Pure;
import dev.lamina.ir.Verbatim;
import dev.lamina.languages.source.meaning.Completion;
import dev.lamina.languages.source.meaning.Frame;
import dev.lamina.languages.source.meaning.Scope;
import dev.lamina.languages.source.meaning.Values;
import io.vavr.collection.List;

/** Surface, with what Source §2 Typed adds. No type has any effect on a running program. */
@Language(lowersToParent = true)
public interface TypedGrammar extends SurfaceGrammar {
  /** A type as written. One that is left out is {@code any}. */
  interface TypeExpr {}

  /** A basic type, {@code Pair}, {@code List}, an alias, or a parameter of the alias around it. */
  @Pure
  @Notation("$name~<$arguments>~")
  record NamedType(@Verbatim Name name, List<TypeExpr> arguments) implements TypeExpr {}

  @Bare
  record NumberType(double value) implements TypeExpr {}

  @Bare
  record StringType(String value) implements TypeExpr {}

  @Bare
  record BooleanType(boolean value) implements TypeExpr {}

  @Notation("($parameters) => $result")
  record FunctionType(List<TypeExpr> parameters, TypeExpr result) implements TypeExpr {}

  @Notation("$members | ...")
  record UnionType(List<TypeExpr> members) implements TypeExpr {}

  @Pure
  @Notation("type $name~<$parameters>~ = $type")
  record TypeAlias(@Verbatim Name name, @Verbatim List<Name> parameters, @Delayed TypeExpr type)
      implements Stmt {
    @Override
    public Completion run(Frame frame) {
      return Completion.EMPTY;
    }

    @Override
    public void check(Scope scope) {}
  }

  /** A constant or a function, with the type of the name that it declares. */
  @Pure
  @Notation("typed<$type> $declaration")
  record TypedDeclaration(@Delayed TypeExpr type, Stmt declaration) implements Stmt {
    @Override
    public List<Name> declared() {
      return declaration.declared();
    }

    @Override
    public Scope declare(Scope scope) {
      return declaration.declare(scope);
    }

    @Override
    public void hoist(Frame frame, Frame outer) {
      declaration.hoist(frame, outer);
    }

    @Override
    public Completion run(Frame frame) {
      return frame.run(declaration);
    }

    @Override
    public void check(Scope scope) {
      scope.require(!declared().isEmpty(), () -> "only a declaration can have a type");
      scope.last(declaration);
    }
  }

  @Pure
  @Notation("typed<$type> $lambda")
  record TypedLambda(@Delayed FunctionType type, Lambda lambda) implements Expr {
    @Override
    public Object eval(Frame frame) {
      return frame.tail(lambda);
    }

    @Override
    public Type check(Scope scope) {
      scope.require(
          type.parameters().size() == lambda.parameters().size(),
          () -> "each parameter has one type");
      return scope.tail(lambda);
    }
  }

  @Pure
  @Notation("$value as $type")
  record As(Expr value, @Delayed TypeExpr type) implements Expr {
    @Override
    public Object eval(Frame frame) {
      return frame.tail(value);
    }

    @Override
    public Type check(Scope scope) {
      return scope.tail(value);
    }
  }

  @Pure
  @Notation("typeof $operand")
  record Typeof(Expr operand) implements Expr {
    @Override
    public Object eval(Frame frame) {
      return switch (Values.typeOf(frame.value(operand))) {
        case NUMBER -> "number";
        case STRING -> "string";
        case BOOLEAN -> "boolean";
        case FUNCTION -> "function";
        case UNDEFINED -> "undefined";
        default -> "object";
      };
    }

    @Override
    public Type check(Scope scope) {
      scope.expect(Type.ANY, operand);
      return Type.STRING;
    }
  }
}
