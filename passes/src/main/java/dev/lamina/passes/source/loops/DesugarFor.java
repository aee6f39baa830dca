package dev.lamina.passes.source.loops;

import dev.lamina.ir.Register;
import dev.lamina.ir.Rule;
import dev.lamina.ir.Translates;
import dev.lamina.languages.source.LabelledToWhileOnly;

/**
 * Rewrites {@code for (start; test; step) body} to {@code start; while (test) { body; step; }}. If
 * the loop declares a variable, the body sees a constant copy, so that a closure that it makes
 * keeps the value of its own round.
 */
@Register
@Translates(LabelledToWhileOnly.class)
@Rule(
    """
    (for (let ,i ,first) ,test ,step ,body)
    => (block
         (let ,i ,first)
         (while ,test (block (const copy ,i) (block (const ,i copy) ,body) (evaluate ,step))))
    """)
@Rule(
    "(for ,start ,test ,step ,body) => (block ,start (while ,test (block ,body (evaluate ,step))))")
public class DesugarFor extends DesugarForRules {}
