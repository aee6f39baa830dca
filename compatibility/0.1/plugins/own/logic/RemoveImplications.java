package logic;

import dev.lamina.ir.Register;

/** Rewrites {@code a implies b} to {@code not a or b}. */
@Register
public class RemoveImplications extends LogicToBasic {
  @Override
  protected Formula implies(Logic.Implies f) {
    return Or.of(Not.of(formula(f.premise())), formula(f.conclusion()));
  }
}
