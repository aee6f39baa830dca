package dev.lamina.passes.source.closures;

import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.ir.Rule;
import dev.lamina.ir.Translates;
import dev.lamina.languages.source.CoreToPromoted;
import dev.lamina.passes.source.closures.internal.LastingConstants;
import io.vavr.collection.Set;
import java.util.function.Supplier;

/**
 * Turns the constants that top-level functions use into globals. Each gets its value just once, so
 * a function can read it from a fixed place and need not capture it. A global is never dropped, so
 * what only a temporary, a lambda or a finished block needs stays a variable: see {@link
 * LastingConstants}.
 */
@Register
@Translates(CoreToPromoted.class)
public class PromoteGlobals extends PromoteGlobalsRules {
  private final Supplier<Set<Name>> globals = analysis(LastingConstants::of);

  @Rule("(let ,x ,value ,body) => (define ,x ,value ,body)")
  @Rule("(variable ,x)         => (global ,x)")
  boolean isGlobal(Name x) {
    return globals.get().contains(x);
  }
}
