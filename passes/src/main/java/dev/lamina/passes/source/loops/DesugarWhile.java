package dev.lamina.passes.source.loops;

import dev.lamina.ir.Register;
import dev.lamina.ir.Rule;
import dev.lamina.ir.Translates;
import dev.lamina.languages.source.WhileOnlyToLooping;

/**
 * Rewrites {@code while (c) b} to {@code done: forever if (c) b else leave done}. The test is then
 * part of the body, where other statements can go before it.
 */
@Register
@Translates(WhileOnlyToLooping.class)
@Rule("(while ,test ,body) => (label done (forever (if-else ,test ,body (leave done))))")
public class DesugarWhile extends DesugarWhileRules {}
