package dev.lamina.frontend.source.internal.parsing;

import dev.lamina.ir.Name;
import dev.lamina.languages.source.Typed.FunctionType;
import dev.lamina.languages.source.Typed.NamedType;
import dev.lamina.languages.source.Typed.Stmt;
import dev.lamina.languages.source.Typed.TypeExpr;
import dev.lamina.languages.source.Typed.TypedDeclaration;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** Annotations are optional: one that is left out stands for {@code any}. */
public final class TypeAnnotations {
  private TypeAnnotations() {}

  static TypeExpr any() {
    return NamedType.of(Name.of("any"));
  }

  /** A result that is not written has no position but that of its function. */
  public static boolean hasResult(FunctionType type) {
    return !type.result().position().equals(type.position());
  }

  public static FunctionType function(List<Option<TypeExpr>> parameters, Option<TypeExpr> result) {
    return FunctionType.of(
        parameters.map(type -> type.getOrElse(TypeAnnotations::any)),
        result.getOrElse(TypeAnnotations::any));
  }

  public static Stmt without(Stmt statement) {
    return statement instanceof TypedDeclaration typed ? typed.declaration() : statement;
  }
}
