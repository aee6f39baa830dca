package dev.lamina.frontend.source.internal.parsing;

import dev.lamina.ir.Node;
import dev.lamina.languages.source.Typed;
import io.vavr.collection.List;

/**
 * Copies what the parser has built into the language of its dialect. The parser has already refused
 * the constructs that this language lacks.
 */
public final class Narrowing {
  private Narrowing() {}

  public static Node of(Parsed.Program program, Dialect dialect) {
    if (dialect.hasTypes()) {
      return new ToTyped().run(program);
    }
    return dialect.hasState() ? new ToImperative().run(program) : new ToSurface().run(program);
  }

  public static List<Typed.Stmt> typed(List<Parsed.Stmt> body) {
    return body.map(new ToTyped()::statement);
  }

  private static IllegalStateException refused(Node node) {
    return new IllegalStateException("the parser accepted what its dialect lacks: " + node);
  }

  private static final class ToSurface extends ParsedToSurface {
    @Override
    protected Stmt typeAlias(Parsed.TypeAlias node) {
      throw refused(node);
    }

    @Override
    protected Stmt typedDeclaration(Parsed.TypedDeclaration node) {
      throw refused(node);
    }

    @Override
    protected Expr typedLambda(Parsed.TypedLambda node) {
      throw refused(node);
    }

    @Override
    protected Expr as(Parsed.As node) {
      throw refused(node);
    }

    @Override
    protected Expr typeof(Parsed.Typeof node) {
      throw refused(node);
    }

    @Override
    protected Stmt let(Parsed.Let node) {
      throw refused(node);
    }

    @Override
    protected Expr assign(Parsed.Assign node) {
      throw refused(node);
    }

    @Override
    protected Stmt whileStmt(Parsed.While node) {
      throw refused(node);
    }

    @Override
    protected Stmt forStmt(Parsed.For node) {
      throw refused(node);
    }

    @Override
    protected Stmt breakStmt(Parsed.Break node) {
      throw refused(node);
    }

    @Override
    protected Stmt continueStmt(Parsed.Continue node) {
      throw refused(node);
    }

    @Override
    protected Expr restLambda(Parsed.RestLambda node) {
      throw refused(node);
    }

    @Override
    protected Expr spreadCall(Parsed.SpreadCall node) {
      throw refused(node);
    }
  }

  private static final class ToTyped extends ParsedToTyped {
    Stmt statement(Parsed.Stmt node) {
      return stmt(node);
    }

    @Override
    protected Stmt let(Parsed.Let node) {
      throw refused(node);
    }

    @Override
    protected Expr assign(Parsed.Assign node) {
      throw refused(node);
    }

    @Override
    protected Stmt whileStmt(Parsed.While node) {
      throw refused(node);
    }

    @Override
    protected Stmt forStmt(Parsed.For node) {
      throw refused(node);
    }

    @Override
    protected Stmt breakStmt(Parsed.Break node) {
      throw refused(node);
    }

    @Override
    protected Stmt continueStmt(Parsed.Continue node) {
      throw refused(node);
    }

    @Override
    protected Expr restLambda(Parsed.RestLambda node) {
      throw refused(node);
    }

    @Override
    protected Expr spreadCall(Parsed.SpreadCall node) {
      throw refused(node);
    }
  }

  private static final class ToImperative extends ParsedToImperative {
    @Override
    protected Stmt typeAlias(Parsed.TypeAlias node) {
      throw refused(node);
    }

    @Override
    protected Stmt typedDeclaration(Parsed.TypedDeclaration node) {
      throw refused(node);
    }

    @Override
    protected Expr typedLambda(Parsed.TypedLambda node) {
      throw refused(node);
    }

    @Override
    protected Expr as(Parsed.As node) {
      throw refused(node);
    }

    @Override
    protected Expr typeof(Parsed.Typeof node) {
      throw refused(node);
    }
  }
}
