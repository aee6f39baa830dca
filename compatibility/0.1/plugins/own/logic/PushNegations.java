package logic;

import dev.lamina.ir.Register;

/** Moves each {@code not} down to a variable, by De Morgan's laws. */
@Register
public class PushNegations extends BasicRewriter {
  @Override
  protected Formula not(Not f) {
    if (f.operand() instanceof Not inner) {
      return formula(inner.operand());
    } else if (f.operand() instanceof And and) {
      return Or.of(negated(and.left()), negated(and.right()));
    } else if (f.operand() instanceof Or or) {
      return And.of(negated(or.left()), negated(or.right()));
    }
    return f;
  }

  private Formula negated(Formula f) {
    return formula(Not.of(f));
  }
}
