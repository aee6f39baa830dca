package dev.lamina.passes.source.optimize;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.languages.source.CoreRewriter;
import dev.lamina.passes.source.optimize.internal.Trees;
import dev.lamina.passes.source.optimize.internal.Written;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Rewrites {@code let h = a, t = b in pair(h, t)} to {@code pair(a, b)}: values that are used once,
 * as operands, and in the order in which they were bound, need no names. Inlining {@code pair}
 * leaves this form, in which a recursive call in the tail could not be recognized.
 */
@Register
public class SinkLets extends CoreRewriter {
  private final Supplier<Map<Name, Long>> uses =
      analysis(p -> p.descendants(Variable.class).collect(groupingBy(Variable::name, counting())));

  /** Only atoms may be overtaken, since they have no effect. */
  @Override
  protected Expr let(Let e) {
    Expr value = expr(e.value());
    Expr body = expr(e.body());
    Variable use = Variable.of(e.name());
    return body instanceof Apply apply
            && apply.operands().takeWhile(Trees::isAtom).contains(use)
            && uses.get().getOrDefault(e.name(), 0L) == 1
            && (!Written.names(e, e.name())
                || did(e, "moved the value of %s to its only use", e.name()))
        ? apply.withOperands(apply.operands().replace(use, value))
        : Let.of(e.name(), value, body);
  }
}
