package dev.lamina.languages.source;

import dev.lamina.ir.Chained;
import dev.lamina.ir.Language;
import dev.lamina.ir.Name;
import dev.lamina.ir.Notation;
import dev.lamina.ir.Pure;
import dev.lamina.ir.Uses;
import dev.lamina.languages.source.meaning.Frame;
import dev.lamina.languages.source.meaning.Scope;
import io.vavr.collection.List;

/** Polled, where a collection spoils each boxed variable that is not listed as a root. */
@Language
public interface RootedGrammar extends PolledGrammar {
  @Chained
  @Notation("poll [$roots]; $body")
  record Poll(@Uses List<Name> roots, Expr body) implements Expr {
    @Override
    public Object eval(Frame frame) {
      frame.keeping(roots, frame::collect);
      return frame.tail(body);
    }

    @Override
    public Type check(Scope scope) {
      roots.forEach(root -> scope.fit(Type.ANY, scope.typeOf(root, Scope.Kind.VARIABLE)));
      scope.poll();
      return scope.tail(body);
    }
  }

  /**
   * Keeps the roots where the collector can update them, during a call that gives {@code result}.
   */
  @Pure
  @Notation("keep`<$result>` [$roots] across $call")
  record Keep(@Uses List<Name> roots, Representation result, Expr call) implements Expr {
    @Override
    public Object eval(Frame frame) {
      return frame.keeping(roots, () -> frame.value(call));
    }

    @Override
    public Type check(Scope scope) {
      roots.forEach(root -> scope.fit(Type.ANY, scope.typeOf(root, Scope.Kind.VARIABLE)));
      return scope.fit(result.type(), scope.value(call));
    }
  }
}
