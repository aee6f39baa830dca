package dev.lamina.frontend.source.internal.loading;

import dev.lamina.languages.source.Typed;
import dev.lamina.languages.source.TypedToSurface;

/**
 * One parser serves all dialects, and builds the widest language. This copies a program of a
 * dialect without types, whose type syntax has been refused already, into the language that it
 * belongs to.
 */
public final class Untyped extends TypedToSurface {
  @Override
  protected Stmt typeAlias(Typed.TypeAlias s) {
    throw refused();
  }

  @Override
  protected Stmt typedDeclaration(Typed.TypedDeclaration s) {
    throw refused();
  }

  @Override
  protected Expr typedLambda(Typed.TypedLambda e) {
    throw refused();
  }

  @Override
  protected Expr as(Typed.As e) {
    throw refused();
  }

  @Override
  protected Expr typeof(Typed.Typeof e) {
    throw refused();
  }

  private static IllegalStateException refused() {
    return new IllegalStateException("the parser accepted type syntax in a dialect without types");
  }
}
