package dev.lamina.languages.source;

import dev.lamina.ir.Language;

/** Labelled, without {@code for}. */
@Language(removing = LabelledGrammar.For.class)
public interface WhileOnlyGrammar extends LabelledGrammar {}
