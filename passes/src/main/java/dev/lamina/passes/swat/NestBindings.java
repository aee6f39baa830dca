package dev.lamina.passes.swat;

import dev.lamina.ir.Register;
import dev.lamina.languages.swat.SwatRewriter;
import io.vavr.collection.List;

/**
 * Rewrites {@code (let* ((x a) (y b)) body)} to {@code (let ((x a)) (let ((y b)) body))}, in which
 * each initializer sees the variables before it.
 */
@Register
public final class NestBindings extends SwatRewriter {
  @Override
  protected Expr letStar(LetStar e) {
    return bindings(e.bindings())
        .foldRight(expr(e.body()), (binding, body) -> Let.of(List.of(binding), body));
  }
}
