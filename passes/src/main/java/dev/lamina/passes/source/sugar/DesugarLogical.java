package dev.lamina.passes.source.sugar;

import dev.lamina.ir.Register;
import dev.lamina.ir.Rule;
import dev.lamina.ir.Translates;
import dev.lamina.languages.source.AnonymousToBranching;

/** Rewrites {@code a && b} to {@code a ? b : false}, and {@code a || b} to {@code a ? true : b}. */
@Register
@Translates(AnonymousToBranching.class)
@Rule("(and ,a ,b) => (if ,a ,b false)")
@Rule("(or ,a ,b)  => (if ,a true ,b)")
public class DesugarLogical extends DesugarLogicalRules {}
