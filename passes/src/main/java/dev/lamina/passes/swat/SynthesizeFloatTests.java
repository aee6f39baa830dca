package dev.lamina.passes.swat;

import dev.lamina.ir.Register;
import dev.lamina.ir.Rule;
import dev.lamina.ir.Translates;
import dev.lamina.languages.swat.SwatRewriter;

/**
 * Rewrites {@code nan?}, {@code finite?} and {@code infinite?} to comparisons. A NaN is unequal to
 * every number, itself included, and less than none.
 */
@Register
@Translates(SwatRewriter.class)
@Rule("(synthesize is-nan ,t ,a) => (let [(x ,t ,a)] (apply unequal ,t x x))")
@Rule("(synthesize is-finite ,t ,a) => (apply less ,t (apply abs ,t ,a) ,t.literal(+inf))")
@Rule("(synthesize is-infinite ,t ,a) => (apply equal ,t (apply abs ,t ,a) ,t.literal(+inf))")
public final class SynthesizeFloatTests extends SynthesizeFloatTestsRules {}
