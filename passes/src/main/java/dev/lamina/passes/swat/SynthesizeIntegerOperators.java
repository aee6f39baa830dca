package dev.lamina.passes.swat;

import dev.lamina.ir.Register;
import dev.lamina.ir.Rule;
import dev.lamina.ir.Translates;
import dev.lamina.languages.swat.SwatRewriter;

/**
 * Rewrites {@code min}, {@code max}, {@code neg} and {@code abs} on integers, which WebAssembly has
 * only for floats, to comparisons and subtractions.
 */
@Register
@Translates(SwatRewriter.class)
@Rule(
    """
    (synthesize integer-min ,t ,a ,b) =>
      (let [(x ,t ,a)] (let [(y ,t ,b)] (select (apply less ,t x y) x y)))""")
@Rule(
    """
    (synthesize integer-max ,t ,a ,b) =>
      (let [(x ,t ,a)] (let [(y ,t ,b)] (select (apply greater ,t x y) x y)))""")
@Rule("(synthesize integer-neg ,t ,a) => (apply subtract ,t ,t.literal(0) ,a)")
@Rule(
    """
    (synthesize integer-abs ,t ,a) =>
      (let [(x ,t ,a)]
        (select (apply less ,t x ,t.literal(0)) (apply subtract ,t ,t.literal(0) x) x))""")
public final class SynthesizeIntegerOperators extends SynthesizeIntegerOperatorsRules {}
