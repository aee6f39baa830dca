package dev.lamina.ir.lisp;

import dev.lamina.ir.Language;

/** Lisp, without {@code or} and {@code let}. */
@Language(removing = {LispGrammar.Or.class, LispGrammar.Let.class, LispGrammar.LetStar.class})
public interface SmallGrammar extends LispGrammar {}
