package dev.lamina.passes.swat;

import dev.lamina.ir.Register;
import dev.lamina.ir.Rule;
import dev.lamina.ir.Translates;
import dev.lamina.languages.swat.SwatRewriter;

/**
 * Rewrites a {@code while} that a {@code break} or {@code continue} names as {@code L} to {@code
 * (loop L (if test body (break L)))}. Continuing that loop evaluates the test again.
 */
@Register
@Translates(SwatRewriter.class)
@Rule("(labelled-while ,l ,test ,body) => (loop ,l void (if ,test ,body (break ,l #none)))")
public final class ExpandLabelledWhiles extends ExpandLabelledWhilesRules {}
