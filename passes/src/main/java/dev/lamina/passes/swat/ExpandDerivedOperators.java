package dev.lamina.passes.swat;

import dev.lamina.ir.Register;
import dev.lamina.ir.Rule;
import dev.lamina.ir.Translates;
import dev.lamina.languages.swat.Operator;
import dev.lamina.languages.swat.SwatCoreToSwatPrimitive;

/**
 * Rewrites {@code (zero? a)} to {@code (= a 0)}, {@code (nonzero? a)} to {@code (!= a 0)}, and
 * {@code (bitnot a)} to {@code (bitxor a -1)}. Each operator that is left is one instruction.
 */
@Register
@Translates(SwatCoreToSwatPrimitive.class)
@Rule("(zero-test ,wantsZero i64 ,a) => (apply ,comparison i64 ,a (i64 0))")
@Rule("(zero-test ,wantsZero f32 ,a) => (apply ,comparison f32 ,a (f32 0))")
@Rule("(zero-test ,wantsZero f64 ,a) => (apply ,comparison f64 ,a (f64 0))")
@Rule("(zero-test ,wantsZero _ ,a) => (apply ,comparison i32 ,a 0)")
@Rule("(bit-not i64 ,a) => (apply bitxor i64 ,a (i64 -1))")
@Rule("(bit-not _ ,a) => (apply bitxor i32 ,a -1)")
public final class ExpandDerivedOperators extends ExpandDerivedOperatorsRules {
  static Operator comparison(boolean wantsZero) {
    return wantsZero ? Operator.EQUAL : Operator.UNEQUAL;
  }
}
