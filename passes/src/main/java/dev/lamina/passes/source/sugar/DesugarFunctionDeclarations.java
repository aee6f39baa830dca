package dev.lamina.passes.source.sugar;

import dev.lamina.ir.Register;
import dev.lamina.ir.Rule;
import dev.lamina.ir.Translates;
import dev.lamina.languages.source.LinkedToAnonymous;

/**
 * Rewrites {@code function f(x) {...}} to {@code const f = x => {...};}. Source does not hoist
 * declarations, so the two mean the same.
 */
@Register
@Translates(LinkedToAnonymous.class)
@Rule("(function-declaration ,f ,origin ,xs ,body) => (const ,f (lambda ,origin ,xs ,body))")
public class DesugarFunctionDeclarations extends DesugarFunctionDeclarationsRules {}
