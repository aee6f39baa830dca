package dev.lamina.check.internal.source;

import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.languages.source.Imperative;
import dev.lamina.languages.source.Surface;
import dev.lamina.languages.source.SurfaceToImperative;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.Function;

/** Copies trees of §2 into §3, which has all their constructs. */
final class Widening extends SurfaceToImperative {
  private final Function<Name, Option<Expr>> holes;

  /** {@code holes} gives an expression of §3 in place of each name that stands for one. */
  Widening(Function<Name, Option<Expr>> holes) {
    this.holes = holes;
  }

  /** A program of either language. */
  static Program of(Node program) {
    return program instanceof Surface.Program narrow
        ? new Widening(name -> Option.none()).run(narrow)
        : Imperative.GRAMMAR.cast(program);
  }

  Expr expression(Surface.Expr e) {
    return expr(e);
  }

  List<Stmt> statements(List<Surface.Stmt> body) {
    return stmts(body);
  }

  @Override
  protected Expr variable(Surface.Variable e) {
    return holes.apply(e.name()).getOrElse(() -> super.variable(e));
  }
}
