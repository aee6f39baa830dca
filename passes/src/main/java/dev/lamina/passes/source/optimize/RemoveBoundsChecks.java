package dev.lamina.passes.source.optimize;

import dev.lamina.ir.Register;
import dev.lamina.ir.Rule;
import dev.lamina.ir.Translates;
import dev.lamina.languages.source.CoreRewriter;
import dev.lamina.passes.source.optimize.internal.TypeFlow;
import java.util.function.Supplier;

/**
 * Bounds-check elimination: rewrites {@code a[2]} to a read that does not look at the length, where
 * every array that can reach {@code a} was made with at least three elements. An array never gets
 * shorter. It does the same for {@code a[2] = x}.
 */
@Register
@Translates(CoreRewriter.class)
public class RemoveBoundsChecks extends RemoveBoundsChecksRules {
  private final Supplier<TypeFlow> types = analysis(TypeFlow::new);

  @Rule("(operate element ,a ,i@(num _))        => (operate element-within ,a ,i)")
  @Rule("(operate set-element ,a ,i@(num _) ,x) => (operate set-element-within ,a ,i ,x)")
  boolean isWithin(Expr a, Num i) {
    return types.get().isWithin(a, i)
        ? did(a, "the array surely has an element %s, so its length is not checked", i)
        : declined(a, "kept the check of the length: the array may be too short for %s", i);
  }
}
