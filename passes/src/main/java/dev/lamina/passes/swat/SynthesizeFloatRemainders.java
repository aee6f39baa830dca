package dev.lamina.passes.swat;

import dev.lamina.ir.Register;
import dev.lamina.ir.Rule;
import dev.lamina.ir.Translates;
import dev.lamina.languages.swat.SwatRewriter;

/**
 * Rewrites {@code rem} on floats to long division in binary, which is exact.
 *
 * <p>No subtraction rounds, since {@code r} is then between {@code m} and twice {@code m}. The
 * shorter {@code (- a (* b (trunc (div a b))))} is wrong once the quotient needs rounding.
 */
@Register
@Translates(SwatRewriter.class)
@Rule(
    """
    (synthesize float-rem ,t ,a ,b) =>
      (let [(x ,t ,a)]
        (let [(d ,t (apply abs ,t ,b))]
          (let [(r ,t (apply abs ,t x))]
            (let [(m ,t d)]
              (if (and (apply less ,t r ,t.literal(+inf)) (apply greater ,t d ,t.literal(0)))
                  (begin
                    (while (apply at-most ,t (apply add ,t m m) r) (assign m (apply add ,t m m)))
                    (while (apply at-least ,t r d)
                      (begin
                        (if (apply at-least ,t r m) (assign r (apply subtract ,t r m)) (begin))
                        (assign m (apply multiply ,t m ,t.literal(0.5)))))
                    (apply copysign ,t r x))
                  ,t.literal(+nan))))))""")
public final class SynthesizeFloatRemainders extends SynthesizeFloatRemaindersRules {}
