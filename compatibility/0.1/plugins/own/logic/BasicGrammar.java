package logic;

import dev.lamina.ir.Language;

/** Logic, without implication. */
@Language(removing = LogicGrammar.Implies.class)
public interface BasicGrammar extends LogicGrammar {}
