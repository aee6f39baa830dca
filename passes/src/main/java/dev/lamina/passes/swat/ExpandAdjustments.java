package dev.lamina.passes.swat;

import dev.lamina.ir.Register;
import dev.lamina.ir.Rule;
import dev.lamina.ir.Translates;
import dev.lamina.languages.swat.SwatRewriter;

/**
 * Rewrites {@code (inc! x a)} to {@code (set! x (+ x a))}, and {@code (dec! x a)} to {@code (set! x
 * (- x a))}.
 */
@Register
@Translates(SwatRewriter.class)
@Rule("(adjust ,x ,type false ,a) => (assign ,x (apply add ,type ,x ,a))")
@Rule("(adjust ,x ,type true ,a) => (assign ,x (apply subtract ,type ,x ,a))")
public final class ExpandAdjustments extends ExpandAdjustmentsRules {}
