package dev.lamina.frontend.source.internal.parsing;

import dev.lamina.frontend.source.internal.parsing.Parsed.FunctionType;
import dev.lamina.frontend.source.internal.parsing.Parsed.NamedType;
import dev.lamina.frontend.source.internal.parsing.Parsed.Stmt;
import dev.lamina.frontend.source.internal.parsing.Parsed.TypeExpr;
import dev.lamina.frontend.source.internal.parsing.Parsed.TypedDeclaration;
import dev.lamina.ir.Name;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** Annotations are optional: one that is left out stands for {@code any}. */
public final class TypeAnnotations {
  private TypeAnnotations() {}

  static TypeExpr any() {
    return NamedType.of(Name.of("any"));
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
