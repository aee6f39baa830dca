package dev.lamina.languages.source;

import dev.lamina.ir.Language;
import dev.lamina.ir.Subset;

/** Closed, where operands are atoms: they have no effect and cost next to nothing. */
@Language
public interface FlatGrammar extends ClosedGrammar {
  @Subset(
      members = {
        Num.class,
        Bool.class,
        Text.class,
        Null.class,
        Undefined.class,
        Here.class,
        Variable.class,
        Global.class
      },
      requiredBy = {
        Apply.class,
        Within.class,
        Check.class,
        Fail.class,
        Foreign.class,
        Call.class,
        Invoke.class,
        Closure.class,
        ArrayLiteral.class,
        Operate.class,
        PutResult.class
      })
  interface Atom extends Expr {}
}
