package dev.lamina.passes.swat;

import dev.lamina.ir.Register;
import dev.lamina.ir.Rule;
import dev.lamina.ir.Translates;
import dev.lamina.languages.swat.SwatPrimitiveToSwatBranching;

/**
 * Rewrites {@code and}, {@code or} and {@code select} to the conditionals that WebAssembly has.
 *
 * <p>WebAssembly's {@code select}, here {@code pick}, evaluates its test last. Swat's comes first.
 */
@Register
@Translates(SwatPrimitiveToSwatBranching.class)
@Rule("(and ,a ,b) => (if ,a ,b 0)")
@Rule("(or ,a ,b) => (let [(t i32 ,a)] (if t t ,b))")
@Rule("(select ,a ,b ,c) => (let [(t i32 ,a)] (pick ,b ,c t))")
public final class ExpandConditionals extends ExpandConditionalsRules {}
