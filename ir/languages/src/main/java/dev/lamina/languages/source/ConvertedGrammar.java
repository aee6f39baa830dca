package dev.lamina.languages.source;

import dev.lamina.ir.Language;

/** Marked, where no function captures a variable that is assigned. */
@Language(removing = MarkedGrammar.Shared.class)
public interface ConvertedGrammar extends MarkedGrammar {}
