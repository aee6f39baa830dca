package dev.lamina.languages.source;

import dev.lamina.ir.Language;

/** Valued, where each call and each function has a fixed number of arguments. */
@Language(removing = {ValuedGrammar.RestLambda.class, ValuedGrammar.SpreadCall.class})
public interface PositionalGrammar extends ValuedGrammar {}
