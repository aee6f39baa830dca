package dev.lamina.languages.source;

import dev.lamina.ir.Chained;
import dev.lamina.ir.Declares;
import dev.lamina.ir.Defines;
import dev.lamina.ir.Language;
import dev.lamina.ir.Name;
import dev.lamina.ir.Notation;
import dev.lamina.ir.Pure;
import dev.lamina.ir.Uses;
import dev.lamina.languages.source.meaning.Frame;
import dev.lamina.languages.source.meaning.Scope;
import io.vavr.collection.List;

/** Core, with global variables, which functions need not capture. */
@Language
public interface PromotedGrammar extends CoreGrammar {
  /** Gives a global its one value. Stands outside any function. */
  @Chained
  @Defines
  @Pure
  @Notation("define $name = $value; $body")
  record Define(@Declares(kind = "global") Name name, Expr value, Expr body) implements Expr {
    @Override
    public Object eval(Frame frame) {
      frame.define(name, frame.value(value));
      return frame.tail(body);
    }

    @Override
    public Type check(Scope scope) {
      return scope.bind(name, Scope.Kind.GLOBAL, scope.value(value), List.empty()).tail(body);
    }
  }

  @Pure
  @Notation("@$name")
  record Global(@Uses(kind = "global") Name name) implements Expr {
    @Override
    public Object eval(Frame frame) {
      return frame.global(name);
    }

    @Override
    public Type check(Scope scope) {
      return scope.typeOf(name, Scope.Kind.GLOBAL);
    }
  }
}
