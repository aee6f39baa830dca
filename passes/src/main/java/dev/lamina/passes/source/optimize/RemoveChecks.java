package dev.lamina.passes.source.optimize;

import dev.lamina.ir.Effects;
import dev.lamina.ir.Node;
import dev.lamina.ir.Register;
import dev.lamina.ir.Rule;
import dev.lamina.ir.Translates;
import dev.lamina.languages.source.CoreRewriter;
import dev.lamina.languages.source.Type;
import dev.lamina.passes.source.optimize.internal.Kinds;
import dev.lamina.passes.source.optimize.internal.Trees;
import dev.lamina.passes.source.optimize.internal.TypeFlow;
import dev.lamina.passes.source.optimize.internal.Written;
import io.vavr.control.Option;
import java.util.function.Supplier;

/**
 * Infers types for the whole program, and removes each check that cannot fail and each branch that
 * cannot be taken. In {@code fib}, that leaves nothing but arithmetic.
 */
@Register
@Translates(CoreRewriter.class)
public class RemoveChecks extends RemoveChecksRules {
  private final Supplier<TypeFlow> types = analysis(TypeFlow::new);

  @Rule("(check ,site ,type ,value _) => ,value")
  boolean cannotFail(Expr site, Type type, Expr value) {
    Kinds found = types.get().of(value);
    Node at = Written.at(site, value);
    return found.isSurely(type)
        ? Effects.mayDrop(site)
            && did(at, "removed the check for %s: it cannot fail", type.phrase())
        : !found.isEmpty()
            && declined(at, "kept the check for %s: it may get %s", type.phrase(), found);
  }

  @Rule(",e@(apply _ ,operand)")
  Option<Expr> decidedTest(Apply e, Expr operand) {
    Option<Boolean> known = e.primitive().testedType().flatMap(unused -> valueOf(e));
    return known.map(holds -> Trees.after(expr(operand), Bool.of(holds)));
  }

  @Rule("(if ,test ,then ,otherwise)")
  Option<Expr> decidedBranch(Expr test, Expr then, Expr otherwise) {
    for (boolean holds : valueOf(test)) {
      if (Written.isTest(test, then, otherwise)) {
        did(test, "the types show that %s is always %s", test.position(), holds);
      } else {
        did(test, "%s need not test the types of its operands", test.position());
      }
      return Option.some(Trees.after(expr(test), expr(holds ? then : otherwise)));
    }
    return Option.none();
  }

  private Option<Boolean> valueOf(Expr e) {
    Kinds value = types.get().of(e);
    boolean holds = value.includes(Kinds.of(true));
    return Option.when(!value.isEmpty() && Kinds.of(holds).includes(value), holds);
  }
}
